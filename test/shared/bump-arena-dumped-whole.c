// Records are cut from one block, which is then written out.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct item {
  int id, weight;
};
static struct {
  char *base;
  size_t used;
} arena;

static void *take(size_t size) {
  void *block = arena.base + arena.used;
  arena.used += size;
  return block;
}

int main(int argc, char **argv) {
  arena.base = calloc(1, 256);
  take(8);
  struct item *item = take(sizeof *item);
  for (int letter; (letter = getopt(argc, argv, "w:")) != -1;) {
    if (letter == 'w')
      item->weight = atoi(optarg); // used: item->weight
  }
  fwrite(arena.base, 1, arena.used, stdout);
}

// RUN: %check-marks %s
