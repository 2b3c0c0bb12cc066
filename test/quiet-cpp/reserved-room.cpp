// RUN: %check-marks %s
// A reference may be there to reserve room. Reserving does not excuse a container that is not read.
#include <vector>

void prepare(std::vector<std::vector<int>> &rows, int count) {
  for (auto &row : rows) // quiet(idiom): row
    row.reserve(count);
}

int collect(int count) {
  std::vector<int> squares; // unused: squares
  squares.reserve(count);
  squares.push_back(count * count);
  return count;
}
