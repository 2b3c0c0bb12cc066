// What fprintf returns depends on the value, and reaches the output.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int level = 1;
  for (int letter; (letter = getopt(argc, argv, "l:")) != -1;) {
    if (letter == 'l')
      level = 5 * atoi(optarg); // used: level
  }
  int length = fprintf(stderr, "level %d\n", level);
  printf("%d\n", length);
}

// RUN: %check-marks %s
