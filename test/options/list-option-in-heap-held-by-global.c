// RUN: %check-marks %s
// A repeatable option grows a heap array that a global record holds; nothing reads the elements.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct order {
  int item_count;
  double *prices;
};

static struct order order;

int main(int argc, char **argv) {
  int letter;
  while ((letter = getopt(argc, argv, "p:")) != -1) {
    if (letter != 'p')
      return 2;
    order.item_count++;
    order.prices = realloc(order.prices, sizeof(double) * order.item_count);
    order.prices[order.item_count - 1] = atof(optarg); // unused: order.prices
  }
  double total = 0;
  for (int i = 0; i < order.item_count; i++)
    total += 1.0;
  printf("%.2f\n", total);
  free(order.prices);
  return 0;
}
