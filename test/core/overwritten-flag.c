// The first comparison is overwritten before it is folded into the answer.
#include <stdbool.h>

bool ascending(int low,  // unused: low
               int mid, int high) {
  bool all = true, step;
  step = low <= mid;
  step = mid <= high;
  all = all && step;
  return all;
}

// RUN: %check-marks %s
