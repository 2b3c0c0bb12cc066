// RUN: %check-marks %s
// A callback gives its state a type, and need not use it. Another function need not take one.
static int order(void *opaque) {
  int *state = opaque; // quiet(signature): state
  state = 0;
  return 4;
}
int (*const method)(void *) = order;

int degree(void *opaque, int base) { // unused: opaque
  int *state = opaque;
  return base;
}
