// The log shows both settings, through a function of the program, and -v is there to turn it on.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int verbose;

static void log_info(const char *format, ...) {
  if (!verbose)
    return;
  va_list list;
  va_start(list, format);
  vfprintf(stderr, format, list);
  va_end(list);
}

int main(int argc, char **argv) {
  int rounds = 1, seed = 0;
  for (int letter; (letter = getopt(argc, argv, "r:s:v")) != -1;) {
    if (letter == 'r')
      rounds = atoi(optarg); // used: rounds
    else if (letter == 's')
      seed = atoi(optarg); // unused: seed
    else if (letter == 'v')
      verbose = 1; // used: verbose
  }
  log_info("rounds: %d\n", rounds);
  log_info("seed: %d\n", seed);
  for (int i = 0; i < rounds; i++)
    puts("x");
}

// RUN: %check-marks %s
