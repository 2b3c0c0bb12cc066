// One series loses its first reading and the other its last.
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int n;
  if (scanf("%d", &n) != 1 || n < 2 || n > 1000)
    return 1;
  double *rain = malloc(n * sizeof *rain), *snow = malloc(n * sizeof *snow);
  if (!rain || !snow)
    return 1;
  for (int i = 0; i < n; i++) {
    scanf("%lf", &rain[i]);  // unused: rain[0]
    scanf("%lf", &snow[i]);  // unused: snow[*-1]
  }
  double total = 0;
  int i = 0;
  while (i < n - 1) {
    total += snow[i];
    i++;
    total += rain[i];
  }
  printf("%g\n", total);
  free(rain);
  free(snow);
}

// RUN: %check-marks %s
