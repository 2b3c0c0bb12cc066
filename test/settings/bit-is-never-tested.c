// Three bits are set, and two are tested, one of them in a callee.
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

enum { ALL = 1, LONG = 2, HUMAN = 4 };
static unsigned flags;

static bool has(unsigned set) { return set & LONG; }

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "alh")) != -1;) {
    if (letter == 'a')
      flags |= ALL; // used: flags*
    else if (letter == 'l')
      flags |= LONG; // used: flags*
    else if (letter == 'h')
      flags |= HUMAN; // unused: flags*
  }
  puts(flags & ALL ? ". file" : "file");
  if (has(flags))
    puts("-rw-");
}

// RUN: %check-marks %s
