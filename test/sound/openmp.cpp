// RUN: %check-marks %s -fopenmp
// A thread's own copies are made by constructors, and those of a reduction start afresh.
#include <cstdio>

static int scale;
struct Scaled {
  int value = 1;
  Scaled() = default;
  Scaled(const Scaled &other) : value(other.value * scale) {}
};

int main() {
  int factor = 0, shown = 0;
  std::scanf("%d", &factor); // used: factor
  std::scanf("%d", &shown);  // used: shown
  Scaled base;
  scale = factor;
  int product = 9, seen = 0;
#pragma omp parallel firstprivate(base) reduction(* : product) num_threads(1)
  seen = product == 1 ? shown + base.value : 0;
  std::printf("%d\n", seen);
}
