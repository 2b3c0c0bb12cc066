// A negative result is data here: the option turns the order round.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int order = 1;

static int direction(void) {
  if (order == 2)
    return -1;
  return 1;
}

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "o:")) != -1;) {
    if (letter == 'o')
      order = atoi(optarg); // used: order
  }
  printf("%d\n", 10 * direction());
}

// RUN: %check-marks %s
