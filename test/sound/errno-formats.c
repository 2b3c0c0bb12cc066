// RUN: %check-marks %s -DFORMAT='printf("%%20m")'
// RUN: %check-marks %s -DFORMAT='wprintf(L"%%m")'
// Each way to spell %m reads errno.
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

int main(void) {
  char digits[40] = "";
  scanf("%39s", digits); // used: digits
  strtod(digits, NULL);
  FORMAT;
}
