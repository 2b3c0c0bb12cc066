#include <cstdio>
extern "C" {
#include "options.h"
}

int main() {
  options given;
  parse(&given);
  std::printf("%d\n", doubled(given.width));
}
