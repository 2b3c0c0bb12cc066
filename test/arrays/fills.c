// However input gets into an array, the part that is left out is named by that array.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double sum(const double *v, int n) {
  double total = 0;
  for (int i = 0; i < n; i++)
    total += v[i];
  return total;
}

double by_pointer(void) {
  double a[10];
  for (double *p = a; p < a + 10; p++)
    scanf("%lf", p);  // unused: a[9]
  return sum(a, 9);
}

double downward(void) {
  double a[10];
  for (int i = 9; i >= 0; i--)
    scanf("%lf", a + i);  // unused: a[0..1]
  return sum(a + 2, 8);
}

double variable_length(int n) {
  double a[n];
  for (int i = 0; i < n; i++)
    scanf("%lf", &a[i]);  // unused: a[n-1]
  return sum(a, n - 1);
}

double until_the_end(void) {
  double a[100];
  int count = 0;
  while (count < 100 && scanf("%lf", &a[count]) == 1)  // unused: a[count-1]
    count++;
  return sum(a, count - 1);
}

double past_comments(FILE *file) {
  double a[100];
  char line[80];
  int count = 0;
  while (count < 100 && fgets(line, sizeof line, file)) {
    if (line[0] == '#')
      continue;
    a[count++] = atof(line);  // unused: a[0]
  }
  return sum(a + 1, count - 1);
}

double through_a_scalar(void) {
  double a[100], x;
  int count = 0;
  while (count < 100 && scanf("%lf", &x) == 1 && x >= 0)
    a[count++] = x;  // unused: a[0]
  return sum(a + 1, count - 1);
}

double first_is_kept_in_the_scalar(void) {
  double a[100], x, first = 0;
  int count = 0;
  while (count < 100 && scanf("%lf", &x) == 1) {
    if (count == 0)
      first = x;
    a[count++] = x;  // used: a*
  }
  return first + sum(a + 1, count - 1);
}

int main(int argc, char **argv) {  // may: argv
  double a[64];
  if (argc > 64)
    return 1;
  for (int i = 1; i < argc; i++)
    a[i - 1] = atof(argv[i]);  // unused: a[argc-2]
  return sum(a, argc - 2) > 0;
}

double at_once(FILE *file) {
  double a[20];
  if (fread(a, sizeof *a, 20, file) != 20)  // unused: a[15..19]
    return 0;
  return sum(a, 15);
}

double as_many_as_there_are(FILE *file) {
  double a[20], total = 0;
  size_t got = fread(a, sizeof *a, 20, file);  // unused: a[got-1]
  for (size_t i = 0; i + 1 < got; i++)
    total += a[i];
  return total;
}

void on_the_heap(FILE *in, FILE *out, int n) {
  if (n < 1)
    return;
  int *a = malloc(n * sizeof *a);
  fread(a, sizeof *a, n, in);  // unused: a[n-1]
  fwrite(a, sizeof *a, n - 1, out);
  free(a);
}

double length_in_bytes_is_short(void) {
  double a[8], copy[8] = {0};
  for (int i = 0; i < 8; i++)
    scanf("%lf", &a[i]);  // unused: a[1..7]
  memcpy(copy, a, 8);
  return sum(copy, 8);
}

double scaled_copy(void) {
  double raw[8], scaled[8];
  for (int i = 0; i < 8; i++)
    scanf("%lf", &raw[i]);  // unused: raw[7]
  for (int i = 0; i < 8; i++)
    scaled[i] = raw[i] * 2;
  return sum(scaled, 7);
}

static void read_all(double *into, int n) {
  for (int i = 0; i < n; i++)
    scanf("%lf", &into[i]);
}

double by_a_helper(void) {
  double a[10];
  read_all(a, 10);  // unused: a[8..9]
  return sum(a, 8);
}

double by_a_helper_from_an_offset(void) {
  double a[10];
  read_all(a + 2, 8);  // unused: a[2]
  return sum(a + 3, 7);
}

static int read_and_check(double *into, int n) {
  int valid = 1;
  for (int i = 0; i < n; i++) {
    scanf("%lf", &into[i]);
    valid &= into[i] >= 0;
  }
  return valid;
}

double the_helper_uses_them_all(void) {
  double a[10];
  return read_and_check(a, 10) ? sum(a, 8) : 0;  // used: a*
}

static double *read_new(int *count) {
  double *all = malloc(100 * sizeof *all);
  int n = 0;
  while (n < 100 && scanf("%lf", &all[n]) == 1)
    n++;
  *count = n;
  return all;
}

double returned_by_a_helper(void) {
  int count;
  double *a = read_new(&count);  // unused: a[count-1]
  return sum(a, count - 1);
}

double grown(void) {
  double *a = NULL, x;
  int count = 0, room = 0;
  while (scanf("%lf", &x) == 1) {
    if (count == room)
      a = realloc(a, (room = 2 * room + 1) * sizeof *a);
    a[count++] = x;  // unused: a[0]
  }
  return sum(a + 1, count - 1);
}

struct series {
  int id;
  double low[6], high[6];
};
double in_a_member(void) {
  struct series s;
  for (double *p = s.high; p != s.high + 6; p++)
    scanf("%lf", p);  // unused: s.high[5]
  for (int i = 0; i < 6; i++)
    scanf("%lf", &s.low[i]);  // unused: s.low[0]
  return sum(s.high, 5) + sum(s.low + 1, 5);
}

int one_by_one(void) {
  int a[3];
  scanf("%d %d %d", &a[0], &a[1], &a[2]);  // unused: a[1]
  return a[0] + a[2];
}

// RUN: %check-marks %s
