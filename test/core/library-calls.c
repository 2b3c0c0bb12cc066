// Library functions pass data on; they do not consume it.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int label(char *out, size_t size, const char *name, const char *digits,
          int serial,       // unused: serial
          double offset) {  // unused: offset
  char tag[16];  // may: tag
  char copy[32];
  snprintf(tag, sizeof tag, "#%d", serial);
  strncpy(copy, name, sizeof copy - 1);
  copy[sizeof copy - 1] = '\0';
  double shift = fabs(offset);  // may: shift
  shift = floor(shift);
  return snprintf(out, size, "%s-%d", copy, atoi(digits));
}

// RUN: %check-marks %s
