// `Model::statistics` has no definition. The linker only looks for it if `report` is called.
#include <cstdio>
#include <cstdlib>

struct Model {
  int statistics();
  int report() { return statistics(); }
};

int width, height;

int main(int argc, char **argv) {
  if (argc < 3)
    return 2;
  width = std::atoi(argv[1]);
  height = std::atoi(argv[2]);
  std::printf("%d\n", 2 * width);
#ifdef REPORT
  return Model().report();
#endif
}

// RUN: %exits 1 %datause check %s | FileCheck %s --implicit-check-not=warning:
// CHECK: warning: input 'height' has no effect on any output
// RUN: %exits 0 %datause check %s -- -DREPORT
