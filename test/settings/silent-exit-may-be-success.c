// RUN: %check-marks %s
// A silent exit is an error only if its status is sure to say so.
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  int stop = atoi(getenv("STOP"));   // used: stop
  int depth = atoi(getenv("DEPTH")); // unused: depth
  if (depth > 9)
    exit(2);
  if (stop != 0)
    exit(argc & 7);
  puts("went on");
}
