// The text that goes to the log is also the program's output.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int port = 1, depth = 1;
  for (int letter; (letter = getopt(argc, argv, "p:d:")) != -1;) {
    if (letter == 'p')
      port = atoi(optarg); // used: port
    else if (letter == 'd')
      depth = atoi(optarg); // used: depth
  }
  char text[32];
  snprintf(text, sizeof text, "port=%d", port);
  fprintf(stderr, "%s\n", text);
  printf("GET /?%s\n", text);
  FILE *out = argc > 5 ? stderr : stdout;
  fprintf(out, "%d\n", depth);
}

// RUN: %check-marks %s
