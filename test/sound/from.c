// RUN: %datause contracts %s | FileCheck %s
// A callee that is given one object twice carries a value from one parameter to the other.
static int pass(int *to, int *from, int value) {
  *from = 0;
  *to = value;
  return *from;
}

// CHECK-LABEL: : twice
// CHECK: assigns \result \from value;
int twice(int value) {
  int cell;
  return pass(&cell, &cell, value);
}
