// The setting is counted down for each item, so its test against zero is one against the data.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int errors = 9;
  for (int letter; (letter = getopt(argc, argv, "e:")) != -1;) {
    if (letter == 'e')
      errors = atoi(optarg); // used: errors
  }
  for (int i = 0; i < argc + 2; i++) {
    if (errors-- <= 0) {
      fprintf(stderr, "too many errors\n");
      return 1;
    }
    puts("item");
  }
}

// RUN: %check-marks %s
