// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// An algorithm uses what the functions that it is given use.
#include <algorithm>
#include <functional>
#include <iterator>
#include <numeric>
#include <vector>

struct Row { int value, weight; };

int accumulated(int value,    // used: value
                int weight) { // unused: weight
  std::vector<Row> rows{{value, weight}};
  return std::accumulate(rows.begin(), rows.end(), 0,
                         [](int sum, const Row &row) { return sum + row.value; });
}

int largest(int value,    // used: value
            int weight) { // unused: weight
  std::vector<Row> rows{{value, weight}, {1, 1}};
  auto by_value = [](const Row &a, const Row &b) { return a.value < b.value; };
  return std::max_element(rows.begin(), rows.end(), by_value)->value;
}
int heaviest(int weight) { // used: weight
  std::vector<Row> rows{{0, weight}, {1, 1}};
  auto by_weight = [](const Row &a, const Row &b) { return a.weight < b.weight; };
  return std::max_element(rows.begin(), rows.end(), by_weight)->value;
}

int sorted(bool descends) { // used: descends
  std::vector<int> cells{3, 1, 2};
  std::sort(cells.begin(), cells.end(), [=](int a, int b) { return descends ? b < a : a < b; });
  return cells[0];
}

int transformed(int factor) { // used: factor
  std::vector<int> from{1}, to;
  std::transform(from.begin(), from.end(), std::back_inserter(to), [&](int a) { return a * factor; });
  return to[0];
}
int source_returned(int factor) { // unused: factor
  std::vector<int> from{1}, to(1);
  std::transform(from.begin(), from.end(), to.begin(), [&](int a) { return a * factor; });
  return from[0];
}

std::size_t removed(int value) { // used: value
  std::vector<int> cells{3, 1, 2};
  cells.erase(std::remove(cells.begin(), cells.end(), value), cells.end());
  return cells.size();
}

int wrapped(int value) { // used: value
  std::function<int()> get = [value] { return value; }, copy = get;
  return copy();
}
void empty_function_throws(bool is_set) { // used: is_set
  std::function<void()> action;
  if (is_set) action = [] {};
  action();
}

int sorted_by_value(int value,    // used: value
                    int weight) { // unused: weight
  std::vector<Row> rows{{value, weight}, {2, 1}};
  std::sort(rows.begin(), rows.end(), [](Row a, Row b) { return a.value < b.value; });
  return rows[0].value;
}
