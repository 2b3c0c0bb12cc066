// The mask is an argument of the function that tests it.
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

enum { ALL = 1, HUMAN = 4 };
static unsigned flags;

static bool has(unsigned mask) { return flags & mask; }

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "ah")) != -1;) {
    if (letter == 'a')
      flags |= ALL; // used: flags*
    else if (letter == 'h')
      flags |= HUMAN; // unused: flags*
  }
  puts(has(ALL) ? ". file" : "file");
}

// RUN: %check-marks %s
