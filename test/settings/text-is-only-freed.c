// Both texts are copied and freed, and one is used in between.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct settings {
  char *name, *theme;
};

static void release(struct settings *settings) {
  free(settings->name);
  free(settings->theme);
  free(settings);
}

int main(int argc, char **argv) {
  struct settings *settings = calloc(1, sizeof *settings);
  for (int letter; (letter = getopt(argc, argv, "n:t:")) != -1;) {
    if (letter == 'n')
      settings->name = strdup(optarg); // used: settings->name
    else if (letter == 't')
      settings->theme = strdup(optarg); // unused: settings->theme
  }
  if (settings->name)
    puts(settings->name);
  release(settings);
}

// RUN: %check-marks %s
