// RUN: not %datause check %s | FileCheck %s --implicit-check-not=note: --implicit-check-not=warning:
// The notes lead from where the data enters to where it dies.
struct size { int width, height; };

// CHECK: [[#@LINE+2]]:{{.*}} warning: parameter 'first'
// CHECK: [[#@LINE+2]]:7: note: 'first' flows into 'total' here
int overwritten(int first, int second) {
  int total = first;
  total = second;
  // CHECK: [[#@LINE-1]]:3: note: 'total' is overwritten here before it is read
  return total;
}

// CHECK: [[#@LINE+1]]:{{.*}} warning: parameter 'employed'
int branch(int employed, int base) {
  if (!employed)
    employed = 0;
  // CHECK: [[#@LINE-2]]:{{.*}} note: 'employed' decides this branch, which changes nothing that is used
  return base;
}

static int twice(int n) { return 2 * n; }
// CHECK: [[#@LINE+1]]:{{.*}} warning: parameter 'count'
int dropped(int count, int base) {
  twice(count);
  // CHECK: [[#@LINE-1]]:3: note: 'count' is passed to 'twice' as 'n'
  // CHECK: [[#@LINE-2]]:3: note: the result of 'twice' is dropped here
  return base;
}

static void widen(struct size size, int by) { size.width = by; } // NOLINT(other)
// CHECK: [[#@LINE-1]]:{{.*}} warning: parameter 'size'
// CHECK: [[#@LINE-2]]:{{.*}} note: 'widen' never reads 'size'
// CHECK: [[#@LINE+1]]:{{.*}} warning: parameter 'extra'
int copy(int width, int extra) {
  struct size size = {width, 1};
  widen(size, extra);
  // CHECK: [[#@LINE-1]]:3: note: 'extra' is passed to 'widen' as 'by'
  // CHECK: note: 'by' flows into 'size.width' here
  // CHECK: note: this writes to the function's own copy of 'size', which is not read again
  return size.width * size.height;
}
