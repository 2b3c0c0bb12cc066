// A defaulted operator that the program calls itself reads all the fields.
// flags: -std=c++20
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Point {
  int x, y;
  bool operator==(const Point &) const = default;
};
static Point *point;

int main(int argc, char **argv) {
  point = new Point();
  for (int letter; (letter = getopt(argc, argv, "y:")) != -1;) {
    if (letter == 'y')
      point->y = atoi(optarg); // used: point->y
  }
  printf("%d\n", *point == Point{0, 2});
}

// RUN: %check-marks %s
