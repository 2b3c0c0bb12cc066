// Members of one type are read by index from the first, and rows as one flat array.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct vector {
  float x, y, z;
};
struct matrix {
  int cells[2][2];
};
static struct vector *vector;
static struct matrix *matrix;

static float sum(const float *values) { return values[0] + values[1] + values[2]; }

int main(int argc, char **argv) {
  vector = calloc(1, sizeof *vector), matrix = calloc(1, sizeof *matrix);
  for (int letter; (letter = getopt(argc, argv, "z:c:")) != -1;) {
    if (letter == 'z')
      vector->z = atoi(optarg); // used: vector->z
    else if (letter == 'c')
      matrix->cells[1][1] = atoi(optarg); // used: matrix->cells*
  }
  printf("%g %d\n", sum(&vector->x), ((int *)matrix)[3]);
}

// RUN: %check-marks %s
