// A bit is used through a truth value, a shift, a table, a variable mask or the sign.
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static unsigned truth, shifted, indexed, masked, narrow;
static signed char sign;

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "abcdefg")) != -1;) {
    if (letter == 'a')
      truth |= 0x100; // used: truth*
    else if (letter == 'b')
      shifted |= 0x10; // used: shifted*
    else if (letter == 'c')
      indexed |= 2; // used: indexed*
    else if (letter == 'd')
      masked |= 4; // used: masked*
    else if (letter == 'e')
      sign |= 0x80; // used: sign*
    else if (letter == 'f')
      narrow |= 0x200; // used: narrow*
    else if (letter == 'g')
      shifted |= 1; // unused: shifted*
  }
  bool any = truth;
  static const char *const names[] = {"a", "b", "c", "d"};
  unsigned char second = ((unsigned char *)&narrow)[1];
  printf("%d %u %s %d %d\n", any, shifted >> 4 & 1, names[indexed & 3], sign & 0x100, second & 2);
  for (int i = 0; i < 4; i++)
    putchar(masked & 1U << i ? 'y' : 'n');
}

// RUN: %check-marks %s
