// The help text shows both settings, and -h is there to print it.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int width = 4, tabs = 8, wants_help;

static void usage(void) {
  printf("usage: fold [-h] [-w N] [-t N]\n");
  printf("  -w N  width (default %d)\n", width);
  printf("  -t N  tab stops (default %d)\n", tabs);
}

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "w:t:h")) != -1;) {
    if (letter == 'w')
      width = atoi(optarg); // used: width
    else if (letter == 't')
      tabs = atoi(optarg); // unused: tabs
    else if (letter == 'h')
      wants_help = 1; // used: wants_help
  }
  if (wants_help) {
    usage();
    return 0;
  }
  printf("%.*s\n", width, "abcdefgh");
}

// RUN: %check-marks %s
