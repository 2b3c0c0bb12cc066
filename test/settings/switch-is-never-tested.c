// Two switches are stored behind a global pointer, and one is tested.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  bool reverse, unique;
  int verbosity;
};
static struct settings *settings;

int main(int argc, char **argv) {
  settings = calloc(1, sizeof *settings);
  for (int letter; (letter = getopt(argc, argv, "ruv")) != -1;) {
    if (letter == 'r')
      settings->reverse = true; // used: settings->reverse
    else if (letter == 'u')
      settings->unique = true; // unused: settings->unique
    else if (letter == 'v')
      settings->verbosity++; // used: settings->verbosity
  }
  if (settings->verbosity > 0)
    fputs("starting\n", stderr);
  puts(settings->reverse ? "b a" : "a b");
}

// RUN: %check-marks %s
