// One setting chooses where the text goes, and the other how much of it is printed.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int stream = 1, beeps = 1;
  for (int letter; (letter = getopt(argc, argv, "o:b:")) != -1;) {
    if (letter == 'o')
      stream = atoi(optarg); // used: stream
    else if (letter == 'b')
      beeps = atoi(optarg); // used: beeps
  }
  dprintf(stream, "stream: ready\n");
  fprintf(stderr, "%s\n", &"!!!!!!!!"[beeps]);
}

// RUN: %check-marks %s
