// The loop raises a copy of the sample in place of the count.
#include <stdio.h>

int main(void) {
  int samples[100], n, high = 0;
  if (scanf("%d", &n) != 1 || n < 1 || n > 100)
    return 1;
  for (int i = 0; i < n; i++)  // may: i
    scanf("%d", &samples[i]);  // unused: samples
  for (int k = 0; k < n; k++) {  // may: k
    int s = samples[k];  // may: s
    if (s >= 4)
      s++;
  }
  printf("%d\n", high);
}

// RUN: %check-marks %s
