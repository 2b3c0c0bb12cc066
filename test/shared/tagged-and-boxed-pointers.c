// An address is kept as a number: tagged, in a union, and as a distance.
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct pair {
  int left;
};
struct boxed {
  int size;
};
struct near {
  int gap;
};
union value {
  uint64_t bits;
  struct boxed *pointer;
};
static uintptr_t tagged;
static uint64_t saved;
static struct {
  ptrdiff_t distance;
  struct near near;
} block;

static void show(void) {
  union value value = {.bits = saved};
  printf("%d %d\n", ((struct pair *)(tagged & ~(uintptr_t)1))->left, value.pointer->size);
  printf("%d\n", ((struct near *)((char *)&block + block.distance))->gap);
}

int main(int argc, char **argv) {
  struct pair *pair = calloc(1, sizeof *pair);
  struct boxed *boxed = calloc(1, sizeof *boxed);
  tagged = (uintptr_t)pair | 1;
  saved = (union value){.pointer = boxed}.bits;
  block.distance = (char *)&block.near - (char *)&block;
  for (int letter; (letter = getopt(argc, argv, "l:s:g:")) != -1;) {
    if (letter == 'l')
      pair->left = atoi(optarg); // used: pair->left
    else if (letter == 's')
      boxed->size = atoi(optarg); // used: boxed->size
    else if (letter == 'g')
      block.near.gap = atoi(optarg); // used: block.near.gap
  }
  show();
}

// RUN: %check-marks %s
