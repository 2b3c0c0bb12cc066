// RUN: split-file %s %t
// RUN: %check-marks %t/ignored.c
// RUN: %check-marks %t/read.c
// RUN: %check-marks %t/printed.c

//--- ignored.c
#include <stdlib.h>
static void parse(int base) { strtol("99999999999999999999", NULL, base); } // unused: base
int main(void) { parse(36); }

//--- read.c
#include <errno.h>
#include <stdlib.h>
static void parse(int base) { strtol("99999999999999999999", NULL, base); } // used: base
int main(void) {
  parse(36);
  return errno;
}

//--- printed.c
#include <stdio.h>
#include <stdlib.h>
static void parse(int base) { strtol("99999999999999999999", NULL, base); } // used: base
int main(void) {
  parse(36);
  printf("%m\n");
}
