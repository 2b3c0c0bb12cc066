// A loop over argv compares each word with the names of the options.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct settings {
  int width, depth, fast, safe;
};
static struct settings *settings;

static void parse(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    if (!strcmp(argv[i], "--width") && i + 1 < argc)
      settings->width = atoi(argv[++i]); // used: settings->width
    else if (!strncmp(argv[i], "--depth=", 8))
      settings->depth = atoi(argv[i] + 8); // unused: settings->depth
    else if (!strcmp(argv[i], "--fast"))
      settings->fast = 1; // used: settings->fast
    else if (!strcmp(argv[i], "--safe"))
      settings->safe = 1; // unused: settings->safe
  }
}

int main(int argc, char **argv) {
  settings = calloc(1, sizeof *settings);
  parse(argc, argv);
  printf("%d\n", settings->width << settings->fast);
}

// RUN: %check-marks %s
