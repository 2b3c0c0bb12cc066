// RUN: %check-marks %s
// A claim holds for each order in which a compiler may evaluate operands.
#include <stdio.h>

static int level, cells[2];
static int set(int value) { return level = value, 0; }
static int get(void) { return level; }
static int put(int *to, int value) { return *to = value, 0; }
static int twice(int value) { return 2 * value; }

static void operands(int value) { // used: value
  level = 0;
  printf("%d\n", level - set(value));
}

static void arguments(int value) { // used: value
  level = 0;
  printf("%d %d\n", get(), set(value));
}

static void writers(int value) { // used: value
  printf("%d %d\n", set(value), set(0));
  printf("%d\n", level);
}

static void target(int value) { // used: value
  level = value & 1;
  cells[level] = 1 + set(0);
  printf("%d\n", cells[1]);
}

static void local(int value) { // used: value
  int own = 0;
  printf("%d\n", own + put(&own, value));
}

static void sequenced(int value) { // unused: value
  level = 0;
  printf("%d\n", get() || set(value));
}

static void apart(int value) { // unused: value
  int own = 0;
  printf("%d\n", twice(own) * 0 + own);
  set(value);
}

int main(int argc, char **argv) {
  operands(argc), arguments(argc), writers(argc), target(argc), local(argc);
  sequenced(1), apart(1);
}
