// One pass checks the values, and the next keeps them. It forgets the rate.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int width = 1, checked_width, checked_rate;
  for (int letter; (letter = getopt(argc, argv, "w:r:")) != -1;) {
    switch (letter) {
    case 'w':
      checked_width = atoi(optarg); // used: checked_width
      if (checked_width < 1)
        return 2;
      break;
    case 'r':
      checked_rate = atoi(optarg); // unused: checked_rate
      if (checked_rate < 1)
        return 2;
      break;
    default:
      return 2;
    }
    switch (letter) {
    case 'w':
      width = atoi(optarg); // used: width
      break;
    case 'h':
      return 0;
    }
  }
  printf("%d\n", 2 * width);
}

// RUN: %check-marks %s
