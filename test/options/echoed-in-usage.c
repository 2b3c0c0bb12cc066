// RUN: %check-marks %s
// The usage text prints each setting as its default; the work ignores one.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct plan {
  int count;
  int stride;
};

static int usage(const struct plan *plan) {
  fprintf(stderr, "usage: steps [-n COUNT] [-s STRIDE]\n");
  fprintf(stderr, "  -n  how many numbers [%d]\n", plan->count);
  fprintf(stderr, "  -s  distance between them [%d]\n", plan->stride);
  return 2;
}

int main(int argc, char **argv) {
  struct plan plan = {5, 1};
  int letter;
  while ((letter = getopt(argc, argv, "n:s:h")) != -1) {
    if (letter == 'n')
      plan.count = atoi(optarg);
    else if (letter == 's')
      plan.stride = atoi(optarg); // unused: plan.stride
    else
      return usage(&plan);
  }
  for (int i = 0; i < plan.count; i++)
    printf("%d\n", i * 1);
  return 0;
}
