// Twenty countries are read, and the average covers fifteen.
#include <stdio.h>

enum { COUNTRIES = 20 };

static double mean(const double *values, int n) {
  double sum = 0;
  for (int i = 0; i < n; i++)
    sum += values[i];
  return sum / n;
}

int main(void) {
  double growth[COUNTRIES];
  for (int i = 0; i < COUNTRIES; i++)
    if (scanf("%lf", &growth[i]) != 1)  // unused: growth[15..19]
      return 1;
  printf("%.2f\n", mean(growth, 15));
}

// RUN: %check-marks %s
