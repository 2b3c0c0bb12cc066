// RUN: %check-marks %s
// This `error` is not the C library's, so it is in another file, which may read any global.
#include <stdlib.h>

void error(const char *format, int first, int second, ...);
int depth;

int main(int argc, char **argv) {
  depth = atoi(argv[1]); // used: depth
  error("%d %d", argc, 0);
}
