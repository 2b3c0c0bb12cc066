// RUN: %check-marks %s
// The length that a read returns depends on the data, but is not called an input.
// no warning
#include <unistd.h>

static char block[8];
static int fill(long *got) {
  *got = read(0, block, sizeof block);
  return *got < 0;
}

int main(void) {
  long got = 0;
  if (fill(&got))
    return 1;
  write(1, block, got);
  if (fill(&got))
    return 1;
  write(1, block, 1);
}
