// RUN: %check-marks %s
// One slip gets one warning, where its data enters.
#include <stdio.h>
#include <stdlib.h>

static int inner(int value, int eps) { return value * 2; } // quiet(follows): eps
static int outer(int value, int limit) {                   // quiet(follows): limit
  int half = limit / 2;                                    // quiet(follows): half
  return inner(value, half);
}
int from_environment(int value) {
  int tolerance = atoi(getenv("TOLERANCE")); // unused: tolerance
  return outer(value, tolerance);
}

static int helper(int value, int hint) { return value + 1; } // unused: hint
int passes_used_data(int value) { return helper(value, value); }

static int read_number(int *out) { return scanf("%d", out) == 1; }
int reads_by_helper(void) {
  int kept, lost;
  read_number(&kept);
  read_number(&lost); // unused: lost
  return kept;
}

static int next_number(void) {
  int number = 0;
  scanf("%d", &number);
  return number;
}
int reads_by_result(void) {
  int kept = next_number();
  int lost = next_number(); // unused: lost
  return kept;
}

int counts_in_vain(const int *values, int n) {
  int last = values[n - 1];
  int sum = 0;                // unused: sum
  for (int i = 0; i < n; i++) // quiet(follows): i
    sum += values[i];
  return last;
}

struct options { int steps, seed; };
int loads_a_field(const struct options *options) { // unused: options->seed
  int seed = options->seed;                        // quiet(follows): seed
  seed++;
  return options->steps;
}

int replaces_a_setting(void) {
  const char *language = getenv("LANGUAGE"); // unused: language
  language = "en";
  return puts(language);
}

// The record came in whole, and a copy of it loses nothing.
struct header { int mode, level; };
int copies_a_record(FILE *in) {
  struct header read, first;
  fread(&read, sizeof read, 1, in);
  first = read;
  return first.mode + read.level;
}
