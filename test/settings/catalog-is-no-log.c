// A stream whose name merely contains "log" takes the program's result.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int price = 1;
  for (int letter; (letter = getopt(argc, argv, "p:")) != -1;) {
    if (letter == 'p')
      price = atoi(optarg); // used: price
  }
  FILE *catalog = fdopen(1, "w");
  fprintf(catalog, "apple,%d\n", price);
  return fclose(catalog);
}

// RUN: %check-marks %s
