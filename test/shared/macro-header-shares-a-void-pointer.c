// Records start with the same members by a macro, and one embeds them as a record instead.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define HEAD                                                                                       \
  int type;                                                                                        \
  int rank
struct object {
  HEAD;
};
struct number {
  HEAD;
  double value;
};
struct boxed {
  struct number inner;
  int extra;
};
static void *objects[3];

static void show(void) {
  for (int i = 0; i < 3; i++)
    printf("%d\n", ((struct object *)objects[i])->rank);
}

int main(int argc, char **argv) {
  struct number *number = calloc(1, sizeof *number);
  struct boxed *boxed = calloc(1, sizeof *boxed);
  objects[0] = calloc(1, sizeof(struct object)), objects[1] = number, objects[2] = boxed;
  for (int letter; (letter = getopt(argc, argv, "n:b:")) != -1;) {
    if (letter == 'n')
      number->rank = atoi(optarg); // used: number->rank
    else if (letter == 'b')
      boxed->inner.rank = atoi(optarg); // used: boxed->inner.rank
  }
  show();
}

// RUN: %check-marks %s
