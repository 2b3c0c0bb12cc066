// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// Room shows in a container's capacity, and in the order of a hash table, so it matters which
// container gets it. Reserving does not excuse a container that is not read.
#include <unordered_map>
#include <unordered_set>
#include <vector>

void prepare(std::vector<std::vector<int>> &rows, int count) { // used: rows, count
  for (auto &row : rows)                                       // used: row
    row.reserve(count);
}

void spread(std::unordered_map<int, int> &table) { table.rehash(64); } // used: table

int first_key(bool left) { // used: left
  std::unordered_set<int> one{1, 14, 2, 27}, other = one;
  (left ? one : other).rehash(100);
  return *one.begin();
}

int room(bool left) { // used: left
  std::vector<int> one, other;
  std::vector<int> *chosen = left ? &one : &other; // used: chosen
  chosen->reserve(9);
  return one.capacity();
}

int shrunk(bool left) { // used: left
  std::vector<int> one(9), other(9);
  one.pop_back();
  (left ? one : other).shrink_to_fit();
  return one.capacity();
}

int collect(int count) {
  std::vector<int> squares; // unused: squares
  squares.reserve(count);
  squares.push_back(count * count);
  return count;
}
