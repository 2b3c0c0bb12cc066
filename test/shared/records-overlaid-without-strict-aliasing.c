// Records of unrelated layouts are read through one view.
// flags: -fno-strict-aliasing
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct view {
  short a, b;
  int c;
};
struct other {
  int first;
  int second;
};
static void *slots[2];

static void show(void) {
  for (int i = 0; i < 2; i++)
    printf("%d\n", ((struct view *)slots[i])->c);
}

int main(int argc, char **argv) {
  struct other *other = calloc(1, sizeof *other);
  slots[0] = calloc(1, sizeof(struct view)), slots[1] = other;
  for (int letter; (letter = getopt(argc, argv, "s:")) != -1;) {
    if (letter == 's')
      other->second = atoi(optarg); // used: other->second
  }
  show();
}

// RUN: %check-marks %s
