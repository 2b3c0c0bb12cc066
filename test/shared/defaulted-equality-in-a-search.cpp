// An algorithm and a container compare records by a defaulted operator.
// flags: -std=c++20
#include <algorithm>
#include <list>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Point {
  int x, y;
  bool operator==(const Point &) const = default;
};

int main(int argc, char **argv) {
  auto *point = new Point();
  for (int letter; (letter = getopt(argc, argv, "y:")) != -1;) {
    if (letter == 'y')
      point->y = atoi(optarg); // used: point->y
  }
  std::list<Point> points{{0, 2}};
  points.remove(*point);
  printf("%zu\n", points.size());
}

// RUN: %check-marks %s
