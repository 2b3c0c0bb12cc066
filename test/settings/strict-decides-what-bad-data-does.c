// The setting is tested against a constant, but only where the data is bad.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int tolerance = 1;

static void complain(const char *word) {
  fprintf(stderr, "odd word %s\n", word);
  if (tolerance > 1)
    return;
  exit(1);
}

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "t:")) != -1;) {
    if (letter == 't')
      tolerance = atoi(optarg); // used: tolerance
  }
  if (argc > 1)
    complain("x");
  puts("done");
}

// RUN: %check-marks %s
