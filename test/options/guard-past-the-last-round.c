// RUN: %check-marks %s
// The loop ends one round before the test that would use the input.
#include <stdio.h>
int main(void) {
  int n, total;
  long sum = 0;
  if (scanf("%d %d", &n, &total) != 2) return 2; // unused: total
  for (int i = 0; i < n - 1; i++) {
    if (i == n - 1) sum += total;
    sum += i;
  }
  printf("%ld %d\n", sum, n);
}
