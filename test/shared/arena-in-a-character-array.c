// Records are cut from an array member, which is then summed byte by byte.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct arena {
  unsigned char bytes[64];
  size_t used;
};
struct entry {
  int id, mode;
};
static struct arena *arena;

static void *take(size_t size) {
  void *block = &arena->bytes[arena->used];
  arena->used += size;
  return block;
}

int main(int argc, char **argv) {
  arena = calloc(1, sizeof *arena);
  struct entry *entry = take(sizeof *entry);
  for (int letter; (letter = getopt(argc, argv, "m:")) != -1;) {
    if (letter == 'm')
      entry->mode = atoi(optarg); // used: entry->mode
  }
  int sum = 0;
  for (size_t i = 0; i < arena->used; i++)
    sum += arena->bytes[i];
  printf("%d\n", sum);
}

// RUN: %check-marks %s
