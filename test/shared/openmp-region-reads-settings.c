// Settings are read in a parallel loop, and in its clauses.
// flags: -fopenmp
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int scale, offset, rounds, spare;
};
static struct settings *settings;

int main(int argc, char **argv) {
  settings = calloc(1, sizeof *settings);
  settings->rounds = 4;
  for (int letter; (letter = getopt(argc, argv, "s:o:r:x:")) != -1;) {
    if (letter == 's')
      settings->scale = atoi(optarg); // used: settings->scale
    else if (letter == 'o')
      settings->offset = atoi(optarg); // used: settings->offset
    else if (letter == 'r')
      settings->rounds = atoi(optarg); // used: settings->rounds
    else if (letter == 'x')
      settings->spare = atoi(optarg); // unused: settings->spare
  }
  struct settings own = *settings; // may: own
  long sum = 0;
#pragma omp parallel for reduction(+ : sum) firstprivate(own)
  for (int i = 0; i < settings->rounds; i++)
    sum += i * settings->scale + own.offset + 1;
  printf("%ld\n", sum);
}

// RUN: %check-marks %s
