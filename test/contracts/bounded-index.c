// A cap in a callee bounds the loop of its caller.
// RUN: %check-marks %s
#include <stdio.h>

static int at_most_15(int n) { return n > 15 ? 15 : n < 0 ? 0 : n; }
static int at_most_20(int n) { return n > 20 ? 20 : n < 0 ? 0 : n; }

int main(void) {
  int capped[20], whole[20], n, sum = 0;
  for (int i = 0; i < 20; i++) {
    scanf("%d", &capped[i]); // unused: capped[15..19]
    scanf("%d", &whole[i]);
  }
  scanf("%d", &n);
  int fewer = at_most_15(n), all = at_most_20(n);
  for (int i = 0; i < fewer; i++)
    sum += capped[i];
  for (int i = 0; i < all; i++)
    sum += whole[i];
  printf("%d\n", sum);
  return 0;
}
