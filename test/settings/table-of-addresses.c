// The parser stores through a table of the addresses of globals.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int width; // used: width
static int depth; // unused: depth
static const struct {
  const char *name;
  int *value;
} table[] = {{"width", &width}, {"depth", &depth}};

int main(int argc, char **argv) {
  for (int i = 1; i + 1 < argc; i += 2)
    for (int k = 0; k < 2; k++)
      if (!strcmp(argv[i], table[k].name))
        *table[k].value = atoi(argv[i + 1]);
  printf("%d\n", width);
}

// RUN: %check-marks %s
