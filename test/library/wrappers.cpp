// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// pair, tuple, optional, variant, array and span keep their parts apart.
#include <array>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <variant>

int tuple_parts(int first,    // used: first
                int second) { // unused: second
  return std::get<0>(std::make_tuple(first, second));
}

int tied(int first,    // unused: first
         int second) { // used: second
  int a, b;
  std::tie(a, b) = std::make_pair(first, second);
  return b;
}
int assigns_through_references(int value) { // used: value
  int cell = 0;
  auto to = std::tie(cell), from = std::tie(value);
  to = from;
  return cell;
}

bool presence(bool is_set, // used: is_set
              int value) { // unused: value
  std::optional<int> maybe;
  if (is_set) maybe = value;
  return maybe.has_value();
}
void absence_throws(bool is_set) { // used: is_set
  std::optional<int> maybe;
  if (is_set) maybe = 1;
  (void)maybe.value();
}

std::size_t alternative(int value) { return std::variant<int, long>(value).index(); } // unused: value
int visited(int value) { // used: value
  return std::visit([](auto held) { return int(held); }, std::variant<int, long>(value));
}

int array_copy(int value) { // unused: value
  std::array<int, 2> cells{}, copy = cells;
  copy.fill(value);
  return cells[0];
}
int array_itself(int value) { // used: value
  std::array<int, 2> cells{};
  cells.fill(value);
  return cells[0];
}

struct Row { int value, weight; };
int span_column(int value,    // used: value
                int weight) { // unused: weight
  Row rows[] = {{value, weight}, {1, 1}};
  int sum = 0;
  for (const Row &row : std::span<Row>(rows)) sum += row.value;
  return sum;
}
int span_writes_through(int value) { // used: value
  int cells[3] = {};
  std::span<int>(cells).subspan(1)[0] = value;
  return cells[1];
}
