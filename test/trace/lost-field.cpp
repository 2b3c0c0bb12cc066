// What check proves of a private field behind a global pointer, the other commands say too.
// RUN: %exits 1 %datause check %s 2>&1 | FileCheck %s --check-prefix CLAIM
// CLAIM: warning: {{.*}}'scale'
// RUN: %exits 0 %datause flows %s --expect-none --from main:scale --to printf
// RUN: %exits 1 %datause flows %s --expect-none --from main:offset --to printf
// RUN: %datause flows %s --program --format json | FileCheck %s --implicit-check-not scale
// CHECK: "input": "offset", "output": "printf"
// RUN: %datause slice %s:29 --format json | FileCheck %s --check-prefix SLICE
// SLICE-NOT: "line": 25
// SLICE: "line": 26
#include <stdio.h>

class Gauge {
  int scale_ = 0, offset_ = 0;

public:
  void setScale(int value) { scale_ = value; }
  void setOffset(int value) { offset_ = value; }
  int read() const { return offset_; }
};
Gauge *gauge;

int main() {
  int scale = 0, offset = 0;
  scanf("%d", &scale);
  scanf("%d", &offset);
  gauge = new Gauge;
  gauge->setScale(scale), gauge->setOffset(offset);
  printf("%d\n", gauge->read());
}
