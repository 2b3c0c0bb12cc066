// An array parameter loses an end only where a loop goes over its length.
#include <stddef.h>
#include <string.h>

double by_pointer(const double *p,  // unused: p[end-p-1]
                  const double *end) {
  double total = 0;
  while (p < end - 1)
    total += *p++;
  return total;
}

double last_through_the_end(const double *p,  // used: p*
                            const double *end) {
  double total = end[-1];
  while (p < end - 1)
    total += *p++;
  return total;
}

double counted_down(const double *p,  // unused: p[n-1]
                    int n) {
  double total = 0;
  while (--n > 0)
    total += *p++;
  return total;
}

double unsigned_length(const double *v,  // unused: v[n-1]
                       size_t n) {
  double total = 0;
  for (size_t i = 0; i < n - 1; i++)
    total += v[i];
  return total;
}

double dot(const double *a,  // unused: a[0]
           const double *b,  // unused: b[0]
           int n) {
  double total = 0;
  for (int i = 1; i < n; i++)
    total += a[i] * b[i];
  return total;
}

double overwrites(const double *v,  // unused: v[0..n-2]
                  int n) {
  double total = 0;
  for (int i = 0; i < n; i++)
    total = v[i];
  return total;
}

int year(const int days[12]) {  // unused: days[11]
  int total = 0;
  for (int month = 0; month < 11; month++)
    total += days[month];
  return total;
}

int year_from_one(const int days[13]) {  // quiet(idiom): days[0]
  int total = 0;
  for (int month = 1; month <= 12; month++)
    total += days[month];
  return total;
}

int two_of_three(const int t[][3], int rows) {  // unused: t[][2]
  int total = 0;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < 2; c++)
      total += t[r][c];
  return total;
}

int fixed_columns(const int t[][3], int rows) {  // used: t*
  int total = 0;
  for (int r = 0; r < rows; r++)
    total += t[r][0] * t[r][1];
  return total;
}

int late_in_both(int rows, int columns, const int t[rows][columns]) {  // unused: t[0], t[][0]
  int total = 0;
  for (int r = 1; r < rows; r++)
    for (int c = 1; c < columns; c++)
      total += t[r][c];
  return total;
}

static int under_two_names(const int *a, const int *b, int n) {  // used: a*
  int total = b[0];
  for (int i = 1; i < n; i++)
    total += a[i];
  return total;
}

int passes_it_twice(const int *v, int n) { return under_two_names(v, v, n); }

double from_one(const double *v, int n) {  // used: v*
  double total = 0;
  for (int i = 1; i <= n; i++)
    total += v[i];
  return total;
}

double area(const double *x,  // used: x*
            const double *y,  // quiet(idiom): y[0]
            int n) {
  double total = 0;
  for (int i = 1; i < n; i++)
    total += (x[i] - x[i - 1]) * y[i];
  return total;
}

double odd_ones(const double *v, int n) {  // used: v*
  double total = 0;
  for (int i = 1; i < n; i += 2)
    total += v[i];
  return total;
}

void scale_the_rest(double *v, int n) {  // used: v*
  for (int i = 1; i < n; i++)
    v[i] *= 2;
}

int digits_after_the_sign(const char *text, int n) {  // used: text*
  int count = 0;
  for (int i = 1; i < n; i++)
    count += text[i] >= '0' && text[i] <= '9';
  return count;
}

int has_flag(int argc, char **argv) {  // quiet(idiom): argv[0]
  for (int i = 1; i < argc; i++)
    if (strcmp(argv[i], "-v") == 0)
      return 1;
  return 0;
}

struct object {
  int type;
};

int count_keys(struct object **argv, int argc) {  // quiet(idiom): argv[0..1]
  int count = 0;
  for (int i = 2; i < argc; i++)
    count += argv[i]->type;
  return count;
}

static double rest(const double *v, int n) {  // quiet(idiom): v[0]
  double total = 0;
  for (int i = 1; i < n; i++)
    total += v[i];
  return total;
}

double first_and_rest(const double *v, int n) { return v[0] + rest(v, n); }  // used: v*

static double late(const double *v, int n) {  // quiet(follows): v[0]
  double total = 0;
  for (int i = 1; i < n; i++)
    total += v[i];
  return total;
}

double passes_it_on(const double *values, int n) { return late(values, n) / n; }  // unused: values[0]

// RUN: %check-marks %s
