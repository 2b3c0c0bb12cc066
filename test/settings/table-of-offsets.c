// The parser stores at offsets that a table gives.
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct settings {
  int width; // used: width
  int depth; // unused: depth
};
static const struct {
  const char *name;
  size_t offset;
} table[] = {{"width", offsetof(struct settings, width)},
             {"depth", offsetof(struct settings, depth)}};

int main(int argc, char **argv) {
  struct settings *settings = calloc(1, sizeof *settings);
  for (int i = 1; i + 1 < argc; i += 2)
    for (int k = 0; k < 2; k++)
      if (!strcmp(argv[i], table[k].name))
        *(int *)((char *)settings + table[k].offset) = atoi(argv[i + 1]);
  printf("%d\n", settings->width);
}

// RUN: %check-marks %s
