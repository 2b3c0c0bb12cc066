// Elements survive realloc, and the comparator of qsort reads them.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct row {
  int key, value;
};
static struct row *rows;

static void *grow(void *block, size_t size) {
  void *grown = realloc(block, size);
  if (!grown)
    exit(1);
  return grown;
}

static int by_key(const void *a, const void *b) {
  return ((const struct row *)a)->key - ((const struct row *)b)->key;
}

int main(int argc, char **argv) {
  rows = grow(NULL, sizeof *rows);
  rows[0] = (struct row){0, 0};
  for (int letter; (letter = getopt(argc, argv, "k:v:")) != -1;) {
    if (letter == 'k')
      rows[0].key = atoi(optarg); // used: rows[0].key
    else if (letter == 'v')
      rows[0].value = atoi(optarg); // used: rows[0].value
  }
  rows = grow(rows, 2 * sizeof *rows);
  rows[1] = (struct row){3, 9};
  qsort(rows, 2, sizeof *rows, by_key);
  printf("%d\n", rows[0].value);
}

// RUN: %check-marks %s
