// The loop assigns where it should add, so only the last weight counts.
#include <stdio.h>

int main(void) {
  double weights[12], total = 0;
  for (int i = 0; i < 12; i++)
    if (scanf("%lf", &weights[i]) != 1)  // unused: weights[0..10]
      return 1;
  for (int i = 0; i < 12; i++)
    total = weights[i];
  printf("%g\n", total);
}

// RUN: %check-marks %s
