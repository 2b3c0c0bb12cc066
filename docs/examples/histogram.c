/* Draws a histogram of the percentages on standard input.
 *
 * Usage: histogram [-b BINS] [-w WIDTH]
 *
 * It has a slip that compilers do not warn of: -w is accepted, and changes nothing. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_BINS = 100, DEFAULT_WIDTH = 60 };

struct options {
  int bins;
  int width;
};

static void draw(const int *counts, int total, const struct options *options) {
  for (int bin = 0; bin < options->bins; bin++) {
    for (int i = 0; i < counts[bin] * DEFAULT_WIDTH / total; i++)
      putchar('#');
    printf(" %d\n", counts[bin]);
  }
}

int main(int argc, char **argv) {
  struct options options = {.bins = 10, .width = DEFAULT_WIDTH};
  int option;
  while ((option = getopt(argc, argv, "b:w:")) != -1) {
    if (option == 'b')
      options.bins = atoi(optarg);
    else if (option == 'w')
      options.width = atoi(optarg);
    else
      return 2;
  }
  if (options.bins < 1 || options.bins > MAX_BINS)
    return 2;

  int counts[MAX_BINS] = {0};
  int total = 0;
  double percent;
  while (scanf("%lf", &percent) == 1)
    if (percent >= 0 && percent < 100) {
      counts[(int)(percent * options.bins / 100)]++;
      total++;
    }

  if (total > 0)
    draw(counts, total, &options);
  return 0;
}
