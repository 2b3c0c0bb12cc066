// RUN: %check-marks %s
// A read that may fail overwrites nothing, until its count has been tested.
#include <stdio.h>

int untested(int fallback) { // used: fallback
  int value = fallback;
  scanf("%d", &value);
  return value;
}

int tested(int fallback) { // unused: fallback
  int value = fallback;
  if (scanf("%d", &value) != 1)
    return -1;
  return value;
}

int second_is_optional(int first, // unused: first
                       int second) { // used: second
  int a = first, b = second;
  if (scanf("%d %d", &a, &b) < 1)
    return -1;
  return a + b;
}

int read_twice(void) {
  int width, height = 1;
  if (scanf("%d", &width) != 1) // unused: width
    return -1;
  if (scanf("%d", &width) != 1)
    return -1;
  return width * height;
}
