// RUN: %check-marks %s
// With main and no unseen callee, visible globals and functions have no other users.
#include <stdio.h>
#include <stdlib.h>

int width, height, late, farewell;
int margin;

static void at_end(void) { printf("%d\n", farewell); }
void prepare(void) { margin = late; }

int main(int argc, char **argv) {
  if (argc < 5)
    return 1;
  atexit(at_end);
  prepare();
  width = atoi(argv[1]);    // used: width
  height = atoi(argv[2]);   // unused: height
  late = atoi(argv[3]);     // unused: late
  farewell = atoi(argv[4]); // used: farewell
  printf("%d %d\n", width, margin);
}
