// A switch chooses between two words, which are the labelled result.
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int metric = 0;
  for (int letter; (letter = getopt(argc, argv, "m")) != -1;) {
    if (letter == 'm')
      metric = 1; // used: metric
  }
  printf("height: %d\n", argc * 0 + 5);
  printf("width: %d\n", 7);
  printf("units: %s\n", metric ? "cm" : "in");
}

// RUN: %check-marks %s
