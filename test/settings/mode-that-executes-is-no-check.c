// One value of the option runs another program; the error only follows if that fails.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int mode = 0;
  for (int letter; (letter = getopt(argc, argv, "m:")) != -1;) {
    if (letter == 'm')
      mode = atoi(optarg); // used: mode
  }
  if (mode == 2) {
    execlp("echo", "echo", "delegated", (char *)NULL);
    perror("echo");
    exit(127);
  }
  puts("done here");
}

// RUN: %check-marks %s
