// One setter fills two heap cells, and only one cell is read.
#include <stdlib.h>

struct cell { int value; };

static struct cell *make(int value) {
  struct cell *c = malloc(sizeof *c);
  if (!c)
    abort();
  c->value = value;
  return c;
}

int pick(int first,
         int second) {  // unused: second
  struct cell *a = make(first);
  struct cell *b = make(second);  // may: b, b->value
  int result = a->value;
  free(a);
  free(b);
  return result;
}

// RUN: %check-marks %s
