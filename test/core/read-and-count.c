// Three readings come in, and only one of them can change the count.
#include <stdio.h>

int main(void) {
  int heat, noise, dust, alarms = 0;
  if (scanf("%d", &heat) != 1)  // unused: heat
    return 1;
  if (scanf("%d %d", &noise, &dust) != 2)  // unused: dust
    return 1;
  if (heat > 40)
    heat += 1;
  if (noise > 85)
    alarms += 1;
  if (noise > 150)
    alarms += 1;
  printf("%d\n", alarms);
  return 0;
}

// RUN: %check-marks %s
