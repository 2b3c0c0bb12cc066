// One value of the option prints another layout and returns early.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int draw(int style) {
  if (style == 2) {
    puts("+--+");
    return 0;
  }
  puts("....");
  return 0;
}

int main(int argc, char **argv) {
  int style = 1;
  for (int letter; (letter = getopt(argc, argv, "s:")) != -1;) {
    if (letter == 's')
      style = atoi(optarg); // used: style
  }
  return draw(style);
}

// RUN: %check-marks %s
