// The count decides which number is read last, so it has an effect.
#include <stdio.h>

int main(void) {
  int to_skip, offset, wanted;
  if (scanf("%d", &to_skip) != 1)
    return 1;
  if (scanf("%d", &offset) != 1)  // unused: offset
    return 1;
  for (int i = 0; i < to_skip; i++)
    scanf("%*d");
  scanf("%d", &wanted);
  offset += wanted;
  printf("%d\n", wanted);
  return 0;
}

// RUN: %check-marks %s
