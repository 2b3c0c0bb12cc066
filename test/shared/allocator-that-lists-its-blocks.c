// The allocator keeps each block behind a header, and dumps them all at the end.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct header {
  struct header *next;
  size_t size;
};
struct item {
  int id, weight;
};
static struct header *blocks;

static void *take(size_t size) {
  struct header *header = calloc(1, sizeof *header + size);
  *header = (struct header){blocks, size};
  blocks = header;
  return header + 1;
}

int main(int argc, char **argv) {
  struct item *item = take(sizeof *item);
  for (int letter; (letter = getopt(argc, argv, "w:")) != -1;) {
    if (letter == 'w')
      item->weight = atoi(optarg); // used: item->weight
  }
  for (struct header *each = blocks; each; each = each->next)
    fwrite(each + 1, 1, each->size, stdout);
}

// RUN: %check-marks %s
