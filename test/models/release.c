// RUN: %check-marks %s
#include <stdlib.h>

void freeing_uses_the_pointer(int *block) { free(block); } // used: block

void but_not_what_it_holds(int value) { // unused: value
  int *block = malloc(sizeof *block);
  *block = value;
  free(block);
}

int growing_keeps_it(int value) { // used: value
  int *block = malloc(sizeof *block);
  *block = value;
  block = realloc(block, 2 * sizeof *block);
  return *block;
}
