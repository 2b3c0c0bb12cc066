// RUN: %check-marks %s
// No code names `depth` to read it, but the record goes to a file as bytes, through a void pointer kept in a global.
#include <stdio.h>
#include <stdlib.h>

struct header {
  int width;
  int depth; // used: depth
};

static struct {
  const void *data;
  size_t size;
} pending;

static void queue(const void *data, size_t size) {
  pending.data = data;
  pending.size = size;
}

int main(int argc, char **argv) {
  struct header *header = calloc(1, sizeof *header);
  if (!header || argc != 3)
    return 2;
  header->width = atoi(argv[1]);
  header->depth = atoi(argv[2]); // used: header->depth
  queue(header, sizeof *header);
  fwrite(pending.data, pending.size, 1, stdout);
  return header->width < 0;
}
