// Each of these reads everything that it fills, or may.
#include <stdio.h>
#include <stdlib.h>

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int pick(int n);

int spare_capacity(void) {
  int a[100], n = 0, total = 0;
  while (n < 100 && scanf("%d", &a[n]) == 1)  // used: a*
    n++;
  for (int i = 0; i < n; i++)
    total += a[i];
  return total;
}

int counts_from_one(int n) {
  int a[101], total = 0;
  for (int i = 1; i <= n; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 1; i <= n; i++)
    total += a[i];
  return total;
}

int after_a_sort(void) {
  int a[9], total = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  qsort(a, 9, sizeof *a, ascending);
  for (int i = 1; i < 8; i++)
    total += a[i];
  return total;
}

int after_a_reversal(void) {
  int a[9], total = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 0, k = 8; i < k; i++, k--) {
    int held = a[i];
    a[i] = a[k];
    a[k] = held;
  }
  for (int i = 1; i < 9; i++)
    total += a[i];
  return total;
}

int at_an_unknown_index(void) {
  int a[9], total = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 1; i < 9; i++)
    total += a[i] + a[pick(i)];
  return total;
}

int round_the_ring(int n) {
  int a[50], total = 0;
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 1; i <= n; i++)
    total += a[i % n];
  return total;
}

int counter_wraps(void) {
  int a[256], total = 0;
  for (int i = 0; i < 256; i++)
    scanf("%d", &a[i]);  // used: a*
  unsigned char k = 1;
  for (int i = 0; i < 256; i++)
    total += a[k++];
  return total;
}

int index_is_narrowed(void) {
  int a[256], total = 0;
  for (int i = 0; i < 256; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 1; i <= 256; i++)
    total += a[(unsigned char)i];
  return total;
}

int length_grows(int n) {
  int a[50], total = 0;
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // used: a*
  n++;
  for (int i = 0; i < n - 1; i++)
    total += a[i];
  return total;
}

int one_element_is_first_and_last(int n) {
  int a[50];
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // used: a*
  int best = a[0];
  for (int i = 1; i < n - 1; i++)
    best = a[i] > best ? a[i] : best;
  return best;
}

int running_totals(void) {
  int a[9];
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 1; i < 9; i++)
    a[i] += a[i - 1];
  return a[8];
}

int last_that_passes(void) {
  int a[9], found = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 0; i < 9; i++)
    if (pick(i))
      found = a[i];
  return found;
}

int first_line_is_a_heading(void) {
  char names[9][20];
  for (int i = 0; i < 9; i++)
    scanf("%19s", names[i]);  // quiet(idiom): names[0]
  for (int i = 1; i < 9; i++)
    puts(names[i]);
  return 0;
}

int only_an_assertion_reads_it(void) {
  int a[9], total = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // quiet(configuration): a[0]
#ifdef CHECKED
  total = a[0];
#endif
  for (int i = 1; i < 9; i++)
    total += a[i];
  return total;
}

// RUN: %check-marks %s
