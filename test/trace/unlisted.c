// Where a value is unused and check is silent, explain says why.
// RUN: %datause check --all %s | count 0
// RUN: %datause explain %s:8 step | FileCheck %s
// CHECK: check does not list it, because this value is not known to be input
#include <stdio.h>

int main(void) {
  int step = 1;
  step = getchar();
  return step;
}
