// Each parameter but the last acts only by steering a jump.
#include <stdio.h>
#include <stdlib.h>

int steer(int quit, int bail, int skip, int stop, int mode, int fatal,
          int detour) {  // unused: detour
  int total = 0;
  if (quit)
    return -1;
  if (bail)
    goto out;
  for (int i = 0; i < 8; i++) {
    if (i == skip)
      continue;
    if (i == stop)
      break;
    total++;
  }
  switch (mode) {
  case 0:
    total *= 2;
    /* fall through */
  case 1:
    total += 5;
  }
  if (fatal)
    exit(3);
  if (detour)
    goto out;
out:
  return total;
}

// RUN: %check-marks %s
