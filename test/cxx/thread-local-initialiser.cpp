// The first use of a thread's variable runs its initialiser, unless that is a constant.
// RUN: %check-marks %s
#include <cstdio>

static int passed, given, spare;

static int start() {
  passed = given;
  return 1;
}
static thread_local int lazy = start();
static thread_local int ready = 2;

int main() {
  given = std::getchar();
  passed = 0;
  int first = lazy;
  std::scanf("%d", &spare); // unused: spare
  spare = ready;
  return first + passed + spare;
}
