// To print the list is the job of -v.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int verbose, count = 3;

static void print_settings(void) {
  if (!verbose)
    return;
  printf("count: %d\n", count);
}

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "vn:")) != -1;) {
    if (letter == 'v')
      verbose = 1; // used: verbose
    else if (letter == 'n')
      count = atoi(optarg); // used: count
  }
  print_settings();
  for (int i = 0; i < count; i++)
    puts("x");
}

// RUN: %check-marks %s
