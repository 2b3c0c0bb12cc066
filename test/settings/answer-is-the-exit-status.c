// The program is run for its status and its verdict, as test(1) is.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int year = 2001;
  for (int letter; (letter = getopt(argc, argv, "y:")) != -1;) {
    if (letter == 'y')
      year = atoi(optarg); // used: year
  }
  if (year % 2 != 0) {
    puts("odd");
    return 1;
  }
  puts("even");
  return 0;
}

// RUN: %check-marks %s
