// The bit is tested at another position, in a view of the same width.
#include <stdio.h>
#include <string.h>
#include <unistd.h>

union word {
  unsigned all;
  struct {
    unsigned low : 4, high : 4;
  } parts;
};

struct halves {
  unsigned short first, second;
};

int main(int argc, char **argv) {
  union word word = {0};
  struct halves halves = {0, 0};
  unsigned raw[2] = {0, 0};
  for (int letter; (letter = getopt(argc, argv, "abc")) != -1;) {
    if (letter == 'a')
      word.all |= 0x10; // used: word.all*
    else if (letter == 'b')
      halves.second |= 1; // used: halves.second*
    else if (letter == 'c')
      raw[0] |= 0x10000; // used: raw[0]*
  }
  unsigned both, middle;
  memcpy(&both, &halves, sizeof both);
  memcpy(&middle, (char *)raw + 2, sizeof middle);
  printf("%u %u %u\n", word.parts.high & 1, both & 0x10000, middle & 1);
}

// RUN: %check-marks %s
