// RUN: %check-marks %s
// The title is only ever printed, and that is what it is for.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  const char *title = "Squares";
  int count = 3;
  for (int letter; (letter = getopt(argc, argv, "t:n:")) != -1;) {
    if (letter == 't')
      title = optarg; // used: title
    else if (letter == 'n')
      count = atoi(optarg);
  }
  printf("<h1>%s</h1>\n", title);
  for (int i = 1; i <= count; i++)
    printf("<p>%d</p>\n", i * i);
}
