// The count starts at the second sample.
#include <stdio.h>

int main(void) {
  int samples[100], n, high = 0;
  if (scanf("%d", &n) != 1 || n < 1 || n > 100)
    return 1;
  for (int i = 0; i < n; i++)
    scanf("%d", &samples[i]);  // unused: samples[0]
  int k = 1;
  while (k < n) {
    if (samples[k] >= 4)
      high++;
    k++;
  }
  printf("%d\n", high);
}

// RUN: %check-marks %s
