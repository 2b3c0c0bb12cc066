// The container compares its keys by a defaulted operator.
// flags: -std=c++20
#include <compare>
#include <set>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Version {
  int major, minor;
  auto operator<=>(const Version &) const = default;
};

int main(int argc, char **argv) {
  Version version{0, 0};
  for (int letter; (letter = getopt(argc, argv, "m:")) != -1;) {
    if (letter == 'm')
      version.minor = atoi(optarg); // used: version.minor
  }
  std::set<Version> known{{0, 2}};
  printf("%zu\n", known.count(version));
}

// RUN: %check-marks %s
