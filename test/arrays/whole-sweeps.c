// Every loop but the last covers its array, however it is written.
#include <stdio.h>

int peak(const int *v, int n) {
  int best = v[0];
  for (int i = 1; i < n; i++)
    if (v[i] > best)
      best = v[i];
  return best;
}

int rises(const int *v, int n) {
  int count = 0;
  for (int i = 0; i < n - 1; i++)
    count += v[i] < v[i + 1];
  return count;
}

int backwards(const int *v, unsigned n) {
  int sum = 0;
  while (n--)
    sum += v[n];
  return sum;
}

int walk(const int *p, const int *end) {
  int sum = 0;
  while (p != end)
    sum += *p++;
  return sum;
}

void echo(int argc, char **argv) {
  for (int i = 1; i < argc; i++)
    puts(argv[i]);
}

int stops_early(const int *u,  // unused: u[0]
                int n) {
  int sum = 0;
  for (int i = n - 1; i > 0; i--)
    sum += u[i];
  return sum;
}

// RUN: %check-marks %s
