// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// A vector's size is apart from its elements, and their fields are apart from each other.
#include <utility>
#include <vector>

struct Row { int value, weight; };

int column(int value,    // used: value
           int weight) { // unused: weight
  std::vector<Row> rows;
  rows.push_back({value, weight});
  int sum = 0;
  for (const Row &row : rows) sum += row.value;
  return sum;
}

std::size_t size_only(unsigned count, // used: count
                      int value) {    // unused: value
  return std::vector<int>(count, value).size();
}

int written_to_copy(int value) { // unused: value
  std::vector<int> cells{0}, copy = cells;
  copy[0] = value;
  return cells[0];
}
int move_keeps_elements(int value) { // used: value
  std::vector<int> cells{0};
  int *first = cells.data();
  std::vector<int> moved = std::move(cells);
  *first = value;
  return moved[0];
}
int swap_keeps_iterators(int value) { // used: value
  std::vector<int> a{0}, b{1};
  auto first = a.begin();
  a.swap(b);
  *first = value;
  return b[0];
}

int insert_shifts(int value) { // used: value
  std::vector<int> cells{value, 0};
  cells.insert(cells.begin(), 0);
  return cells[1];
}
int erase_shifts(int value, bool second) { // used: value, second
  std::vector<int> cells{0, value};
  cells.erase(cells.begin() + second);
  return cells[0];
}

int rows_are_distinct(int value) { // used: value
  std::vector<std::vector<int>> grid(2, std::vector<int>(1));
  grid[0][0] = value;
  grid[1][0] = 0;
  return grid[0][0];
}

void index_is_checked(unsigned index) { // used: index
  std::vector<int> cells{1};
  (void)cells.at(index);
}
std::size_t capacity_remembers(unsigned count) { // used: count
  std::vector<int> cells(count);
  cells.clear();
  return cells.capacity();
}

static int write_and_read(std::vector<int> cells, int *first, int value) {
  cells[0] = value;
  return *first;
}
int moved_into_parameter(int value) { // used: value
  std::vector<int> cells{0};
  int *first = cells.data();
  return write_and_read(std::move(cells), first, value);
}

struct Greedy {
  int taken = 0, given = 0;
  Greedy() = default;
  template <class T> Greedy(T &&other) : taken(other.given) {}
};
int emplace_picks_the_template(int value) { // used: value
  Greedy source;
  source.given = value;
  std::vector<Greedy> all;
  all.emplace_back(source);
  return all[0].taken;
}
