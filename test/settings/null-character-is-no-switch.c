// RUN: %check-marks %s
// no warning
// The next member is cleared for a moment, so that the digits before it have an end.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct header {
  char name[4], size[4], mark[2];
};

int main(void) {
  struct header header;
  if (fread(&header, sizeof header, 1, stdin) != 1)
    return 1;
  if (strncmp(header.name, "//", 2) == 0) {
    header.mark[0] = 0;
    printf("%lu\n", strtoul(header.size, NULL, 10));
  }
}
