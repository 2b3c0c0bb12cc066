// RUN: %check-marks %s
// No code names the fields to read them: a table of offsets does.
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

struct costs {
  int rent; // used: rent
  int fuel; // used: fuel
};

static struct costs *costs;
static const size_t items[] = {offsetof(struct costs, rent), offsetof(struct costs, fuel)};

int main(int argc, char **argv) {
  costs = malloc(sizeof *costs);
  if (!costs || argc != 3)
    return 2;
  costs->rent = atoi(argv[1]); // used: costs->rent
  costs->fuel = atoi(argv[2]); // used: costs->fuel
  int total = 0;
  for (size_t i = 0; i < 2; i++)
    total += *(const int *)((const char *)costs + items[i]);
  printf("%d\n", total);
}
