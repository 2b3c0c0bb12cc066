// RUN: %check-marks %s
// A store is lost only if no pointer that may be an alias reads it first.
#include <string.h>

int read_back(int *a, int *b, int first) { // used: first
  *a = first;
  int seen = *b;
  *a = 0;
  return seen;
}

void overwritten(int *a, int first, // unused: first
                 int second) {
  *a = first;
  *a = second;
}

static int through(int *a, int *b, int value) {
  *b = 0;
  *a = value;
  return *b;
}
int same_object(int value) { // used: value
  int x = 0;
  return through(&x, &x, value);
}
int two_objects(int lost) { // unused: lost
  int x = 0, y = 0;         // may: x
  return through(&x, &y, lost);
}

static int relay(int *a, int *b, int value) { return through(a, b, value); }
int same_object_two_calls_down(int value) { // used: value
  int x = 0;
  return relay(&x, &x, value);
}

static int shared;
static int by_name(int *p, int value) {
  *p = value;
  return shared;
}
int parameter_is_the_global(int value) { // used: value
  int result = by_name(&shared, value);
  shared = 0;
  return result;
}

int either(int which, int value) { // used: value
  int a = value, b = 0;
  int *p = which ? &a : &b;
  *p = 1;
  return a;
}

int only(int value) { // unused: value
  int a = value;
  int *p = &a;
  *p = 1;
  return a;
}

static void redirect(int **a, int **b, int *to, int value) {
  *a = to;
  **b = value;
}
int pointer_stored_through_an_alias(int value) { // used: value
  int x = 0, y = 0, *p = &y;
  redirect(&p, &p, &x, value);
  return x;
}

int through_an_integer(int value) { // used: value
  int x = 0;
  unsigned long address = (unsigned long)&x;
  *(int *)address = value;
  return x;
}

int through_bytes(int value) { // used: value
  int x = value, *p = &x, *q;
  for (unsigned i = 0; i < sizeof p; i++)
    ((char *)&q)[i] = ((char *)&p)[i];
  return *q;
}

int through_a_copy(int value) { // used: value
  int x = value, *p = &x, *q;
  memcpy(&q, &p, sizeof p);
  return *q;
}
