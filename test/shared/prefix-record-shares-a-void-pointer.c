// A header is read on records that start alike, under other names, beside a real header.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct header {
  int type, length;
};
struct text {
  int kind, size;
  char body[8];
};
struct base {
  int tag;
  int width;
  double scale;
};
struct wide {
  int id;
  int columns;
  char *name;
};
static void *queue[4];

static void show(void) {
  for (int i = 0; i < 2; i++)
    printf("%d\n", ((struct header *)queue[i])->length);
  for (int i = 2; i < 4; i++)
    printf("%d\n", ((struct base *)queue[i])->width);
}

int main(int argc, char **argv) {
  static struct header header;
  static struct text text;
  static struct base base;
  static struct wide wide;
  queue[0] = &header, queue[1] = &text, queue[2] = &base, queue[3] = &wide;
  for (int letter; (letter = getopt(argc, argv, "s:c:")) != -1;) {
    if (letter == 's')
      text.size = atoi(optarg); // used: text.size
    else if (letter == 'c')
      wide.columns = atoi(optarg); // used: wide.columns
  }
  show();
}

// RUN: %check-marks %s
