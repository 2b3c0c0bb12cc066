// RUN: %check-marks %s
// One callee with no body opens the program: it may read what is visible or was handed to it.
#include <stdlib.h>
void run(int *);

int visible;
static int hidden;

int main(int argc, char **argv) {
  int handed, kept;
  visible = atoi(argv[1]); // used: visible
  hidden = atoi(argv[2]);  // unused: hidden
  run(&handed);
  handed = atoi(argv[3]); // used: handed
  kept = atoi(argv[4]);   // unused: kept
  run(NULL);
}
