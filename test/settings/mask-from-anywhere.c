// RUN: %check-marks %s
// One mask comes from the data, one is changed on its way, and one is passed through a pointer.
#include <stdio.h>
#include <unistd.h>

static unsigned first, second, third;

static int has_first(unsigned mask) { return first & mask; }
static int has_second(unsigned mask) {
  mask <<= 1;
  return second & mask;
}
static int has_third(unsigned mask) { return third & mask; }
static int (*volatile ask)(unsigned) = has_third;

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "abc")) != -1;) {
    if (letter == 'a')
      first |= 2; // used: first*
    else if (letter == 'b')
      second |= 2; // used: second*
    else if (letter == 'c')
      third |= 2; // used: third*
  }
  printf("%d %d\n", has_first(1), has_first(getchar()));
  printf("%d %d %d\n", has_second(1), has_third(1), ask(2));
}
