// The settings are published through atomic pointers.
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct first {
  int rate;
};
struct second {
  int burst;
};
struct third {
  int delay;
};
static _Atomic(struct first *) first;
static struct second *second;
static struct third *third;

static void show(void) {
  printf("%d %d\n", atomic_load(&first)->rate, __atomic_load_n(&second, __ATOMIC_ACQUIRE)->burst);
  printf("%d\n", third->delay);
}

int main(int argc, char **argv) {
  struct first *a = calloc(1, sizeof *a);
  struct second *b = calloc(1, sizeof *b);
  struct third *c = calloc(1, sizeof *c);
  atomic_store(&first, a);
  __atomic_exchange_n(&second, b, __ATOMIC_SEQ_CST);
  __sync_bool_compare_and_swap(&third, NULL, c);
  for (int letter; (letter = getopt(argc, argv, "r:b:d:")) != -1;) {
    if (letter == 'r')
      a->rate = atoi(optarg); // used: a->rate
    else if (letter == 'b')
      b->burst = atoi(optarg); // used: b->burst
    else if (letter == 'd')
      c->delay = atoi(optarg); // used: c->delay
  }
  show();
}

// RUN: %check-marks %s
