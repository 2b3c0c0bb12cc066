// Each line that is marked with a letter is in that slice, and no other line is.
// RUN: %check-slice %s S sum
// RUN: %check-slice %s P product
// RUN: %check-slice %s F step --forward
// RUN: %check-slice %s G
#include <stdio.h>

static int start = 1; // in: P
int visible;          // in: G

static int add(int a, int b) { // in: S F
  return a + b;                // in: S F
}

static void scale(int *value, int by) { // in: P
  *value *= by;                         // in: P
}

void set(int value) { visible = value; } // in: G
void elsewhere(void (*callback)(int));

void run(int n, int step) { // in: S P; from: F
  int sum = 0;              // in: S
  int product = start;      // in: P
  int other = add(n, 7);
  for (int i = 1; i <= n; i++) { // in: S P
    sum = add(sum, step);        // in: S F
    scale(&product, i);          // in: P
  }
  printf("%d\n", other);
  printf("%d\n", sum);     // from: S; in: F
  printf("%d\n", product); // from: P
  printf("%d\n", visible); // from: G
}
