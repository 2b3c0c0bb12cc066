// The library stores the flags, and the program reads one of them.
#include <getopt.h>
#include <stdio.h>

static int brief; // used: brief
static int colour; // unused: colour
static const struct option options[] = {{"brief", 0, &brief, 1}, {"colour", 0, &colour, 1}, {0}};

int main(int argc, char **argv) {
  while (getopt_long(argc, argv, "", options, NULL) != -1) {
  }
  puts(brief ? "ok" : "all is well");
}

// RUN: %check-marks %s
