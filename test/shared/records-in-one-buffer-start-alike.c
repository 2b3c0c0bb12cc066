// Records of two types lie at computed places in a buffer, and are read by their common header.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct head {
  int type, size;
};
struct framed {
  struct head head;
  int width;
};
struct outer {
  int tag;
  struct head head;
};
static char *buffer;

static void show(int at) {
  printf("%d %d\n", ((struct framed *)(buffer + at))->head.size, *(int *)(buffer + at + 8));
}

int main(int argc, char **argv) {
  buffer = calloc(1, 256);
  int at = 16 * (argc > 9);
  struct framed *framed = (struct framed *)(buffer + at);
  for (int letter; (letter = getopt(argc, argv, "s:w:")) != -1;) {
    if (letter == 's')
      framed->head.size = atoi(optarg); // used: framed->head.size
    else if (letter == 'w')
      framed->width = atoi(optarg); // used: framed->width
  }
  show(at);
}

// RUN: %check-marks %s
