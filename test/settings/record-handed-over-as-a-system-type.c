// The program's record has the layout of the system's, and the library reads it as that.
// flags: -fno-strict-aliasing
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

struct stamp {
  time_t seconds;
  long spare;
};

int main(int argc, char **argv) {
  struct stamp *stamp = calloc(1, sizeof *stamp);
  for (int letter; (letter = getopt(argc, argv, "s:")) != -1;) {
    if (letter == 's')
      stamp->seconds = atoi(optarg); // used: stamp->seconds
  }
  fputs(ctime((const time_t *)stamp), stdout);
}

// RUN: %check-marks %s
