// A record, a pointer to one and a record that holds a pointer come out of va_arg.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct point {
  int x, y;
};
struct style {
  int colour;
};
struct font {
  int size;
};
struct holder {
  struct font *font;
};
static struct point *point;
static struct style *style;
static struct holder holder;

static void draw(int count, ...) {
  va_list list;
  va_start(list, count);
  printf("%d\n", va_arg(list, struct point).y);
  printf("%d\n", va_arg(list, struct style *)->colour);
  printf("%d\n", va_arg(list, struct holder).font->size);
  va_end(list);
}

int main(int argc, char **argv) {
  point = calloc(1, sizeof *point);
  style = calloc(1, sizeof *style);
  holder.font = calloc(1, sizeof *holder.font);
  for (int letter; (letter = getopt(argc, argv, "y:c:s:")) != -1;) {
    if (letter == 'y')
      point->y = atoi(optarg); // used: point->y
    else if (letter == 'c')
      style->colour = atoi(optarg); // used: style->colour
    else if (letter == 's')
      holder.font->size = atoi(optarg); // used: holder.font->size
  }
  draw(3, *point, style, holder);
}

// RUN: %check-marks %s
