// A hand-written copy and swap move records that hold pointers.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct limits {
  int depth;
};
struct view {
  struct limits *limits;
  int zoom;
};
static struct view original, copy;

static void copy_bytes(void *to, const void *from, size_t size) {
  unsigned char *out = to;
  for (const unsigned char *in = from; size--;)
    *out++ = *in++;
}

static void show(void) { printf("%d %d\n", copy.limits->depth, copy.zoom); }

int main(int argc, char **argv) {
  struct limits *limits = original.limits = calloc(1, sizeof *limits);
  for (int letter; (letter = getopt(argc, argv, "z:d:")) != -1;) {
    if (letter == 'z')
      original.zoom = atoi(optarg); // used: original.zoom
    else if (letter == 'd')
      limits->depth = atoi(optarg); // used: limits->depth
  }
  copy_bytes(&copy, &original, sizeof copy);
  show();
}

// RUN: %check-marks %s
