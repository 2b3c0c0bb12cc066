// The test for null only guards the call of free.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *name, *theme;

int main(int argc, char **argv) {
  for (int letter; (letter = getopt(argc, argv, "n:t:")) != -1;) {
    if (letter == 'n')
      name = strdup(optarg); // used: name
    else if (letter == 't')
      theme = strdup(optarg); // unused: theme
  }
  puts(name ? name : "nobody");
  if (name)
    free(name);
  if (theme)
    free(theme);
}

// RUN: %check-marks %s
