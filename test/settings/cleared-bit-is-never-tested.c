// Switches clear bits in the heap, and one is tested.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { COLOUR = 1, PAGER = 2 };
struct settings {
  unsigned features;
};
static struct settings *settings;

int main(int argc, char **argv) {
  settings = malloc(sizeof *settings);
  settings->features = COLOUR | PAGER;
  for (int letter; (letter = getopt(argc, argv, "CP")) != -1;) {
    if (letter == 'C')
      settings->features &= ~COLOUR; // used: settings->features*
    else if (letter == 'P')
      settings->features &= ~PAGER; // unused: settings->features*
  }
  puts(settings->features & COLOUR ? "red" : "plain");
}

// RUN: %check-marks %s
