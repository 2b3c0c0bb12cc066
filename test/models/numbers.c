// RUN: %check-marks %s
#include <ctype.h>
#include <math.h>
#include <stdlib.h>

double maths_has_no_effect_of_its_own(double x, double y) { // unused: y // used: x
  double length = hypot(x, y);
  length = sqrt(x);
  return length;
}

int a_second_result_goes_through_a_pointer(double x) { // used: x
  int exponent;
  frexp(x, &exponent);
  return exponent;
}

int a_class_is_only_a_lookup(int first, int second) { // unused: first // used: second
  int digit = isdigit(first);
  digit = isdigit(second);
  return digit;
}

void a_seed_decides_later_numbers(unsigned seed) { srand(seed); } // used: seed

void so_does_each_draw(int draws) { // used: draws
  while (draws--)
    rand();
}

int the_end_of_a_number_depends_on_its_base(const char *text, int base) { // used: text, base
  char *end;
  strtol(text, &end, base);
  return *end;
}

int an_overflow_check_stores_the_sum(int a, int b) { // used: a, b
  int sum;
  __builtin_add_overflow(a, b, &sum);
  return sum;
}

int realloc_keeps_the_contents(int value) { // used: value
  int *one = malloc(sizeof *one);
  *one = value;
  int *two = realloc(one, 2 * sizeof *two);
  return *two;
}
