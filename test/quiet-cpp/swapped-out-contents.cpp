// RUN: %check-marks %s
// A swap that brings in new contents leaves the old ones behind. One that brings in nothing that is
// used loses them.
#include <cstdio>
#include <utility>
#include <vector>

struct Log {
  std::vector<int> entries;

  void load() { entries.resize(getchar()); }
  void restart() {
    Log fresh;
    fresh.entries.resize(getchar());
    entries.swap(fresh.entries); // quiet(idiom): fresh.entries
  }
};

int main() {
  Log log;
  log.load();
  printf("%zu\n", log.entries.size());
  log.restart();
  printf("%zu\n", log.entries.size());

  int first = getchar(), second = 0; // unused: first
  std::swap(first, second);
}
