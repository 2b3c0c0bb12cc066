// RUN: %check-marks %s
// A helper reads through a pointer to one of two fields, and neither is the lost option.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct fares {
  int day;
  int night;
};

struct meter {
  int tip;
  struct fares fares;
};

static int fare(struct fares *fares, int late) {
  int *chosen = late ? &fares->night : &fares->day;
  return *chosen;
}

int main(int argc, char **argv) {
  struct meter meter = {0, {3, 5}};
  int letter;
  while ((letter = getopt(argc, argv, "d:t:")) != -1) {
    if (letter == 'd')
      meter.fares.day = atoi(optarg);
    else if (letter == 't')
      meter.tip = atoi(optarg); // unused: meter.tip
  }
  printf("%d\n", fare(&meter.fares, optind < argc));
  return 0;
}
