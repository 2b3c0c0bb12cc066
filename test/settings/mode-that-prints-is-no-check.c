// The option chooses between two outputs.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int print_json(int total) { return printf("{\"total\": %d}\n", total) < 0; }

static int finish(int format, int total) {
  if (format == 2)
    return print_json(total);
  printf("%d\n", total);
  return 0;
}

int main(int argc, char **argv) {
  int format = 1;
  for (int letter; (letter = getopt(argc, argv, "f:")) != -1;) {
    if (letter == 'f')
      format = atoi(optarg); // used: format
  }
  return finish(format, 42);
}

// RUN: %check-marks %s
