// RUN: %datause dump ranges %s | FileCheck %s

// CHECK-LABEL: late
// CHECK: [[#@LINE+6]]: i in [1, 2147483646]
// CHECK-NEXT: [[#@LINE+5]]: i <= n-1
// CHECK-NEXT: [[#@LINE+4]]: reads v[1..n-1]
int late(const int *v, int n) {
  int total = 0;
  for (int i = 1; i < n; i++)
    total += v[i];
  return total;
}

// CHECK-LABEL: wraps
// CHECK-DAG: [[#@LINE+5]]: sum in [250, 265]
// CHECK-DAG: [[#@LINE+5]]: high in [44, 59]
// CHECK-DAG: [[#@LINE+5]]: below in [4294967280, 4294967295]
// CHECK-NOT: : low in
unsigned wraps(unsigned x) {
  unsigned sum = x % 16 + 250;
  unsigned char high = sum + 50;
  unsigned below = x % 16 - 16;
  unsigned char low = sum;
  return high + below + low;
}

// CHECK-LABEL: in_step
// CHECK: [[#@LINE+6]]: up in [10, 10]
// CHECK-NEXT: [[#@LINE+5]]: down in [0, 0]
int in_step(void) {
  int up = 0, down = 10;
  while (up < 10)
    up++, down--;
  return up + down;
}
