// RUN: %check-marks %s
// The settings are copied beside a callback, and pen_close is never called.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct style {
  int width;
  int margin;
};

struct pen {
  struct style style;
  int written;
  void (*put)(int, struct pen *);
};

static void put_plain(int c, struct pen *pen) { pen->written += putchar(c) != EOF; }
static void put_nothing(int c, struct pen *pen) { pen->written += c != 0; }

static void pen_open(struct pen *pen, const struct style *style, int visible) {
  pen->style = *style;
  pen->written = 0;
  pen->put = visible ? put_plain : put_nothing;
}

static void rule(struct pen *pen) {
  for (int i = 0; i < pen->style.width; i++)
    pen->put('=', pen);
}

void pen_close(struct pen *pen) { rule(pen); }

int main(int argc, char **argv) {
  struct style style = {10, 0};
  int letter;
  while ((letter = getopt(argc, argv, "w:m:")) != -1) {
    if (letter == 'w')
      style.width = atoi(optarg);
    else if (letter == 'm')
      style.margin = atoi(optarg); // unused: style.margin
  }
  struct pen pen;
  pen_open(&pen, &style, optind == argc);
  rule(&pen);
  printf(" %d\n", pen.written);
  return 0;
}
