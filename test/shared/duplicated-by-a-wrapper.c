// Wrappers allocate, and one fills the block with a copy that holds a pointer.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct limits {
  int depth, spare;
};
struct view {
  struct limits *limits;
  int zoom, tilt;
};
static struct view *view;

static void *xmalloc(size_t size) {
  void *block = malloc(size);
  if (!block)
    abort();
  return block;
}

static void *duplicate(const void *from, size_t size) { return memcpy(xmalloc(size), from, size); }
static void show(void) { printf("%d %d\n", view->limits->depth, view->zoom); }

int main(int argc, char **argv) {
  struct limits *limits = xmalloc(sizeof *limits);
  struct view first = {limits, 1, 0};
  limits->depth = 0;
  for (int letter; (letter = getopt(argc, argv, "d:s:z:t:")) != -1;) {
    if (letter == 'd')
      limits->depth = atoi(optarg); // used: limits->depth
    else if (letter == 's')
      limits->spare = atoi(optarg); // unused: limits->spare
    else if (letter == 'z')
      first.zoom = atoi(optarg); // used: first.zoom
    else if (letter == 't')
      first.tilt = atoi(optarg); // unused: first.tilt
  }
  view = duplicate(&first, sizeof first);
  show();
}

// RUN: %check-marks %s
