// A null pool stands for a global one, or for the block that was given last.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct pool {
  char *next;
};
struct entry {
  int id, mode;
};
struct cache {
  int hits, limit;
};
static struct pool fallback;

static void *allocate(struct pool *pool, size_t size) {
  if (!pool)
    pool = &fallback;
  pool->next += size;
  return pool->next - size;
}

static void *once(void *known) {
  static void *last;
  if (!known && !last)
    last = calloc(1, 16);
  return known ? known : last;
}

int main(int argc, char **argv) {
  char *start = fallback.next = calloc(1, 64);
  struct entry *entry = allocate(NULL, sizeof *entry);
  struct cache *cache = once(NULL);
  for (int letter; (letter = getopt(argc, argv, "m:l:")) != -1;) {
    if (letter == 'm')
      entry->mode = atoi(optarg); // used: entry->mode
    else if (letter == 'l')
      cache->limit = atoi(optarg); // used: cache->limit
  }
  fwrite(start, 1, 8, stdout);
  fwrite(once(NULL), 1, 8, stdout);
}

// RUN: %check-marks %s
