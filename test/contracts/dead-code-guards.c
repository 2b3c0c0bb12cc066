// A value that rules out code has an effect if that code would: another value would make it run.
// RUN: %check-marks %s
// RUN: %datause explain %s:9 mode | FileCheck %s
// CHECK: 'mode' has an effect, through a branch
// CHECK: the branch decides whether 'printf' is called
#include <stdio.h>
#include <stdlib.h>

static void show(int mode,    // used: mode
                 int shown) { // proved: shown
  if (mode == 3)
    printf("%d\n", shown);
}

static void keep(int wanted, int *out) { // used: wanted
  if (wanted)
    *out = 1;
}

static void greet(void) { puts("hello"); }

static int clamp(int x) { return x < 0 ? 0 : x > 9 ? 9 : x; }

int main(void) {
  show(1, rand());
  int kept = 0;
  keep(0, &kept);

  int digit = clamp(rand()); // used: digit
  int inner = rand();        // proved: inner
  if (digit > 9) {
    if (inner)
      greet();
  }

  int harmless = clamp(rand()); // proved: harmless
  int lost = 0;                 // proved: lost
  if (harmless > 9)
    lost = 1;
  return kept;
}
