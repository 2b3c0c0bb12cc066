// Each ignored bit passes the switch for the other, and a function that sets any bit.
#include <stdio.h>
#include <unistd.h>

enum { ALL = 1, LONG = 2, HUMAN = 4, DEBUG = 8 };
static unsigned flags;

static void set(unsigned bits) { flags |= bits; }

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "alh")) != -1;) {
    if (letter == 'a')
      flags |= ALL; // used: flags*
    else if (letter == 'l')
      flags |= LONG; // unused: flags*
    else if (letter == 'h')
      flags |= HUMAN; // unused: flags*
  }
  set(argc > 9 ? DEBUG : ALL);
  if (flags & DEBUG)
    fprintf(stderr, "long listing: %s\n", flags & LONG ? "on" : "off");
  puts(flags & ALL ? ". file" : "file");
}

// RUN: %check-marks %s
