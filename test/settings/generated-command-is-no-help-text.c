// The program writes a command line, whose flags look like a help text.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int jobs = 1;
  for (int letter; (letter = getopt(argc, argv, "j:")) != -1;) {
    if (letter == 'j')
      jobs = atoi(optarg); // used: jobs
  }
  printf("exec make");
  printf(" -j%d", jobs);
  printf(" all\n");
}

// RUN: %check-marks %s
