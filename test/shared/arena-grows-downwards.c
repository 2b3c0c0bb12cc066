// Records are cut from the end of an array member, which is then written out.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct arena { char bytes[64]; size_t used; };
struct entry { int id, mode; };

static void *take(void *context, size_t size) {
  struct arena *arena = context;
  arena->used += size;
  return arena->bytes + sizeof arena->bytes - arena->used;
}

int main(int argc, char **argv) {
  struct arena *arena = calloc(1, sizeof *arena);
  struct entry *entry = take(arena, sizeof *entry);
  for (int letter; (letter = getopt(argc, argv, "m:")) != -1;) {
    if (letter == 'm')
      entry->mode = atoi(optarg); // used: entry->mode
  }
  fwrite(arena->bytes, 1, sizeof arena->bytes, stdout);
}

// RUN: %check-marks %s
