// One value of the option prints the result in another form, and stops with success.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int format = 1;
  for (int letter; (letter = getopt(argc, argv, "f:")) != -1;) {
    if (letter == 'f')
      format = atoi(optarg); // used: format
  }
  if (format == 2) {
    printf("{\"arguments\": %d}\n", argc);
    exit(0);
  }
  printf("%d\n", argc);
}

// RUN: %check-marks %s
