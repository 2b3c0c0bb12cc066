// Each of these tempts a clause that would be wrong.
// RUN: %datause contracts %s | FileCheck %s
#include <csetjmp>

void unseen();
int shared;
volatile int device;

// CHECK-LABEL: : positive
// CHECK: ensures n >= 1;
int positive(int n) {
  if (n <= 0)
    throw n;
  return n;
}

// CHECK-LABEL: : catches
// CHECK-NOT: n >= 1
int catches(int n) {
  try {
    positive(n);
  } catch (int) {
  }
  return n;
}

static std::jmp_buf back;
static void leave() { std::longjmp(back, 1); }
// CHECK-LABEL: : jumps
// CHECK-NOT: \false
// CHECK-NOT: \result == 0
int jumps() {
  if (setjmp(back))
    return 1;
  leave();
  return 0;
}

// CHECK-LABEL: : forgets
// CHECK-NOT: shared ==
int forgets() {
  shared = 1;
  unseen();
  return 0;
}

// CHECK-LABEL: : reads_device
// CHECK-NOT: device
// CHECK-NOT: \result == 0;
int reads_device(int n) { return n > 0 ? device - device > 0 : 0; }

// CHECK-LABEL: : recasts
// CHECK-NOT: *p
int recasts(int *p) {
  *(unsigned *)p = 4000000000U;
  return 0;
}

extern int sized_elsewhere[];
// CHECK-LABEL: : sets_first
// CHECK-NOT: sized_elsewhere
int sets_first() {
  *sized_elsewhere = 1;
  return 0;
}

union Both {
  int whole;
  short half;
};
// CHECK-LABEL: : overlaps
// CHECK-NOT: ensures both->whole
// CHECK: ensures both->half == 2;
void overlaps(Both *both) {
  both->whole = 1;
  both->half = 2;
}

// CHECK-LABEL: : moves
// CHECK-NOT: *p
int moves(int *p) {
  *++p = 1;
  return 0;
}

// CHECK-LABEL: : Counter::step
// CHECK-NEXT: assigns this->count
// CHECK: ensures this->count == \old(this->count) + 1;
struct Counter {
  int count;
  void step();
};
void Counter::step() { count++; }

// CHECK-NOT: twice
template <class T> T twice(T value) { return value + value; }
int uses = twice(1) + twice(1L);
