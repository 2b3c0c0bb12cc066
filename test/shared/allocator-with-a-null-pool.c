// Without a pool the allocator gives a fresh block; with one, a part of what is dumped.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct pool { char bytes[64]; size_t used; };
struct settings { int width, depth; };
struct entry { int id, mode; };
static struct settings *settings;

static void *allocate(struct pool *pool, size_t size) {
  if (!pool)
    return calloc(1, size);
  pool->used += size;
  return pool->bytes + pool->used - size;
}

int main(int argc, char **argv) {
  struct pool *pool = allocate(NULL, sizeof *pool);
  settings = allocate(NULL, sizeof *settings);
  struct entry *entry = allocate(pool, sizeof *entry);
  for (int letter; (letter = getopt(argc, argv, "w:d:m:")) != -1;) {
    if (letter == 'w')
      settings->width = atoi(optarg); // used: settings->width
    else if (letter == 'd')
      settings->depth = atoi(optarg); // unused: settings->depth
    else if (letter == 'm')
      entry->mode = atoi(optarg); // used: entry->mode
  }
  printf("%d\n", settings->width);
  fwrite(pool->bytes, 1, pool->used, stdout);
}

// RUN: %check-marks %s
