// The library reads fields through tie and a comparison, and copies a map.
// flags: -std=c++20
#include <compare>
#include <map>
#include <stdio.h>
#include <stdlib.h>
#include <tuple>
#include <unistd.h>

struct Version {
  int minor;
  auto operator<=>(const Version &other) const { return minor <=> other.minor; }
};
struct Key {
  int row, column;
  bool operator<(const Key &other) const {
    return std::tie(row, column) < std::tie(other.row, other.column);
  }
};
struct Value {
  int weight;
};

int main(int argc, char **argv) {
  auto *version = new Version();
  auto *key = new Key();
  std::map<int, Value> values;
  Value *value = &values[1];
  for (int letter; (letter = getopt(argc, argv, "m:c:w:")) != -1;) {
    if (letter == 'm')
      version->minor = atoi(optarg); // used: version->minor
    else if (letter == 'c')
      key->column = atoi(optarg); // used: key->column
    else if (letter == 'w')
      value->weight = atoi(optarg); // used: value->weight
  }
  std::map<Version, int> versions{{{2}, 1}};
  std::map<Key, int> keys{{{0, 2}, 1}};
  auto copy = values;
  printf("%zu %zu %d\n", versions.count(*version), keys.count(*key), copy.begin()->second.weight);
}

// RUN: %check-marks %s
