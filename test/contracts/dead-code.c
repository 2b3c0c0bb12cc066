// An input that only reaches code which the numbers rule out is lost.
// RUN: %check-marks %s
// RUN: %exits 1 %datause check %s | FileCheck %s
// CHECK: note: 'beyond' would matter here, but this code never runs
#include <stdio.h>

static int clamp(int x) {
  if (x < 0)
    return 0;
  return x > 9 ? 9 : x;
}

static int pick(int mode, int first, int second) {
  if (mode > 0)
    return first;
  return second;
}

static int either(int mode, int first, int second) { return mode > 0 ? first : second; }

int main(void) {
  int level, beyond, within, kept, dropped, left, right, wrapped;
  scanf("%d %d", &level, &within);
  scanf("%d", &beyond); // unused: beyond
  int digit = clamp(level);
  if (digit > 9)
    printf("%d\n", beyond);
  if (digit > 8)
    printf("%d\n", within);

  scanf("%d %d %d", &kept, &left, &right);
  scanf("%d", &dropped); // unused: dropped
  printf("%d %d\n", pick(1, kept, dropped), pick(2, kept, dropped));
  printf("%d %d\n", either(1, left, right), either(0, left, right));

  // Under -fwrapv this branch is taken.
  int large = getchar() << 23;
  scanf("%d", &wrapped);
  if (large + 100000000 < large)
    printf("%d\n", wrapped);
  return 0;
}
