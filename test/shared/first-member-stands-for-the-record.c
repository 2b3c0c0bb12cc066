// A pointer to the first member, an int, is turned back into the record; and the other way round.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct circle {
  int kind;
  int radius;
};
struct square {
  int side;
  int spare;
};
static int *shape;
static void *anything;

static void show(void) { printf("%d %d\n", ((struct circle *)shape)->radius, *(int *)anything); }

int main(int argc, char **argv) {
  struct circle *circle = calloc(1, sizeof *circle);
  struct square *square = calloc(1, sizeof *square);
  shape = &circle->kind;
  anything = square;
  for (int letter; (letter = getopt(argc, argv, "r:s:x:")) != -1;) {
    if (letter == 'r')
      circle->radius = atoi(optarg); // used: circle->radius
    else if (letter == 's')
      square->side = atoi(optarg); // used: square->side
    else if (letter == 'x')
      square->spare = atoi(optarg); // unused: square->spare
  }
  show();
}

// RUN: %check-marks %s
