// Beside refusing or correcting the value, each test does something else.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int wrapped;

int main(int argc, char **argv) {
  int size = 1, level = 1, style = 1;
  for (int letter; (letter = getopt(argc, argv, "s:l:y:")) != -1;) {
    if (letter == 's')
      size = atoi(optarg); // used: size
    else if (letter == 'l')
      level = atoi(optarg); // used: level
    else if (letter == 'y')
      style = atoi(optarg); // used: style
  }
  if (size > 4) {
    size = 4;
    puts("<overflow/>");
  }
  if (level > 4) {
    fprintf(stderr, "warning: high level\n");
    wrapped = 1;
    level = 4;
  }
  if (style == 2) {
    setenv("STYLE", "bold", 1);
    style = 1;
  }
  printf("%d %d\n", wrapped, !getenv("STYLE"));
}

// RUN: %check-marks %s
