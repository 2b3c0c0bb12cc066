// A table gives the offsets of members of several types, which are printed through them.
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int width;
  char name[8];
  double ratio;
};
static const size_t offsets[] = {offsetof(struct settings, width), offsetof(struct settings, name),
                                 offsetof(struct settings, ratio)};
static struct settings *settings;

static void *member(int index) { return (char *)settings + offsets[index]; }

int main(int argc, char **argv) {
  settings = calloc(1, sizeof *settings);
  for (int letter; (letter = getopt(argc, argv, "w:n:r:")) != -1;) {
    if (letter == 'w')
      settings->width = atoi(optarg); // used: settings->width
    else if (letter == 'n')
      settings->name[0] = *optarg; // used: settings->name*
    else if (letter == 'r')
      settings->ratio = atoi(optarg); // used: settings->ratio
  }
  printf("%d %s %g\n", *(int *)member(0), (char *)member(1), *(double *)member(2));
}

// RUN: %check-marks %s
