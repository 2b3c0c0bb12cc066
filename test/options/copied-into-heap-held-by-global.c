// RUN: %check-marks %s
// The settings are copied whole into a heap block that a global points to.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct terms {
  int years;
  double fee;
};

struct table {
  struct terms terms;
  double balance;
};

struct table *table;

static struct table *work_out(const struct terms *terms) {
  struct table *made = malloc(sizeof *made);
  if (!made)
    exit(1);
  made->terms = *terms;
  made->balance = 100;
  for (int i = 0; i < terms->years; i++)
    made->balance = made->balance * 1.03 - 0.5;
  return made;
}

int main(int argc, char **argv) {
  struct terms terms = {10, 0.5};
  int letter;
  while ((letter = getopt(argc, argv, "y:f:")) != -1) {
    if (letter == 'y')
      terms.years = atoi(optarg);
    else if (letter == 'f')
      terms.fee = atof(optarg); // unused: terms.fee
  }
  table = work_out(&terms);
  printf("%.2f after %d years\n", table->balance, table->terms.years);
  free(table);
  return 0;
}
