// A width is there to shape the print, whatever flags stand before it.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int digits = 1, places = 2, column = 3;
  for (int letter; (letter = getopt(argc, argv, "d:p:c:")) != -1;) {
    if (letter == 'd')
      digits = atoi(optarg); // used: digits
    else if (letter == 'p')
      places = atoi(optarg); // used: places
    else if (letter == 'c')
      column = atoi(optarg); // used: column
  }
  fprintf(stderr, "%0*d\n", digits, 5);
  fprintf(stderr, "%8.*f\n", places, 0.5);
  fprintf(stderr, "%*d\n", column, 5);
}

// RUN: %check-marks %s
