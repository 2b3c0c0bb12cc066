// Objects are made in storage of a class, and read by type and as bytes.
#include <new>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Point {
  int x, y;
};
struct Colour {
  int red, green;
};
struct Slot {
  alignas(8) unsigned char room[16];
  int used;
  Point *get() { return std::launder(reinterpret_cast<Point *>(room)); }
};
struct Frame {
  alignas(8) unsigned char bytes[32];
  int size;
};
static Slot *slot;
static Frame *frame;

int main(int argc, char **argv) {
  slot = new Slot(), frame = new Frame();
  Point *point = new (slot->room) Point();
  Colour *colour = new (frame->bytes + frame->size) Colour();
  frame->size += sizeof *colour;
  for (int letter; (letter = getopt(argc, argv, "y:g:")) != -1;) {
    if (letter == 'y')
      point->y = atoi(optarg); // used: point->y
    else if (letter == 'g')
      colour->green = atoi(optarg); // used: colour->green
  }
  printf("%d\n", slot->get()->y);
  fwrite(frame->bytes, 1, frame->size, stdout);
}

// RUN: %check-marks %s
// flags: -std=c++17
