// The elements of vectors, arrays and spans.
// flags: -std=c++20
#include <algorithm>
#include <array>
#include <iostream>
#include <numeric>
#include <span>
#include <string>
#include <vector>

double pushed() {
  std::vector<double> v;
  for (double x; std::cin >> x;)
    v.push_back(x);  // unused: v[v.size()-1]
  double total = 0;
  for (std::size_t i = 0; i < v.size() - 1; i++)
    total += v[i];
  return total;
}

double pushed_a_known_number(int n) {
  std::vector<double> v;
  for (int i = 0; i < n; i++) {
    double x;
    std::cin >> x;
    v.push_back(x);  // unused: v[n-1]
  }
  double total = 0;
  for (int i = 0; i < n - 1; i++)
    total += v[i];
  return total;
}

double by_reference(int n) {
  std::vector<double> v(n);
  for (double &x : v)
    std::cin >> x;  // unused: v[0]
  double total = 0;
  for (auto it = v.begin() + 1; it != v.end(); ++it)
    total += *it;
  return total;
}

double short_of_the_end(int n) {
  std::vector<double> v(n);
  for (int i = 0; i < n; i++)
    std::cin >> v[i];  // unused: v[n-1]
  return std::accumulate(v.begin(), v.end() - 1, 0.0);
}

double fixed() {
  std::array<double, 7> week;
  for (double &day : week)
    std::cin >> day;  // unused: week[5..6]
  return std::accumulate(week.begin(), week.begin() + 5, 0.0);
}

static std::vector<double> read_all() {
  std::vector<double> all;
  for (double x; std::cin >> x;)
    all.push_back(x);
  return all;
}

double returned() {
  std::vector<double> v = read_all();  // unused: v[0]
  double total = 0;
  for (std::size_t i = 1; i < v.size(); i++)
    total += v.at(i);
  return total;
}

struct Row {
  int id;
  double value;
};

double records() {
  std::vector<Row> rows;
  for (Row row; std::cin >> row.id >> row.value;)
    rows.push_back(row);  // unused: rows[0].* // quiet(follows): rows[0].value
  double total = 0;
  for (std::size_t i = 1; i < rows.size(); i++)
    total += rows[i].id * rows[i].value;
  return total;
}

double nested_columns(int rows, int columns) {
  std::vector<std::vector<double>> t(rows, std::vector<double>(columns));
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      std::cin >> t[r][c];  // unused: t[][0]
  double total = 0;
  for (int r = 0; r < rows; r++)
    for (int c = 1; c < columns; c++)
      total += t[r][c];
  return total;
}

double nested_rows(int rows, int columns) {
  std::vector<std::vector<double>> t(rows, std::vector<double>(columns));
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      std::cin >> t[r][c];  // unused: t[0]
  double total = 0;
  for (int r = 1; r < rows; r++)
    for (int c = 0; c < columns; c++)
      total += t[r][c];
  return total;
}

double pushed_rows(int columns) {
  std::vector<std::vector<double>> t;
  while (std::cin) {
    std::vector<double> row(columns);
    for (double &x : row)
      std::cin >> x;
    t.push_back(row);  // unused: t[0]
  }
  double total = 0;
  for (std::size_t r = 1; r < t.size(); r++)
    for (double x : t[r])
      total += x;
  return total;
}

double swapped_rows(int rows, int columns) {
  std::vector<std::vector<double>> t(rows, std::vector<double>(columns));
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      std::cin >> t[r][c];  // used: t*
  std::swap(t[0], t[1]);
  double total = 0;
  for (int r = 1; r < rows; r++)
    for (int c = 0; c < columns; c++)
      total += t[r][c];
  return total;
}

int one_field(int n) {
  std::vector<Row> rows(n);
  for (Row &row : rows)
    std::cin >> row.id >> row.value;  // unused: rows[0].value
  double total = 0;
  for (int i = 0; i < n; i++)
    total += rows[i].id + (i > 0 ? rows[i].value : 0);
  return total;
}

void printed(const std::vector<int> &v) {  // unused: v[v.size()-1]
  for (std::size_t i = 0; i + 1 < v.size(); i++)
    std::cout << v.at(i) << '\n';
}

int may_grow_by_another_name(const std::vector<int> &v, std::vector<int> &w) {  // used: v*
  int total = 0;
  w.push_back(0);
  for (std::size_t i = 0; i + 1 < v.size(); i++)
    total += v[i];
  return total;
}

double trimmed(int n) {
  std::vector<double> v(n);
  for (double &x : v)
    std::cin >> x;  // used: v*
  std::sort(v.begin(), v.end());
  return std::accumulate(v.begin() + 1, v.end() - 1, 0.0);
}

double shifted(int n) {
  std::vector<double> v(n);
  for (double &x : v)
    std::cin >> x;  // used: v*
  v.insert(v.begin(), 0.0);
  return std::accumulate(v.begin() + 1, v.end(), 0.0);
}

double with_a_sentinel(int n) {
  std::vector<double> v(n);
  for (double &x : v)
    std::cin >> x;  // used: v*
  v.push_back(0);
  return std::accumulate(v.begin(), v.end() - 1, 0.0);
}

void after_the_heading() {
  std::vector<std::string> lines;
  for (std::string line; std::getline(std::cin, line);)
    lines.push_back(line);  // may: lines
  for (std::size_t i = 1; i < lines.size(); i++)
    std::cout << lines[i] << '\n';
}

double view(std::span<const double> s) {  // unused: s[s.size()-1]
  double total = 0;
  for (std::size_t i = 0; i + 1 < s.size(); i++)
    total += s[i];
  return total;
}

double whole_view(std::span<const double> s) {  // used: s*
  double total = s.front();
  for (double x : s.subspan(1))
    total += x;
  return total;
}

double by_value(std::vector<double> v) {  // unused: v[0]
  double total = 0;
  for (int i = v.size() - 1; i > 0; i--)
    total += v[i];
  return total;
}

double months(const std::array<double, 12> &m) {  // unused: m[11]
  double total = 0;
  for (std::size_t i = 0; i < m.size() - 1; i++)
    total += m[i];
  return total;
}

double int_length(const std::vector<double> &v) {  // unused: v[*-1]
  int n = v.size();
  double total = 0;
  for (int i = 0; i < n - 1; i++)
    total += v[i];
  return total;
}

class Series {
public:
  void read() {
    for (double x; std::cin >> x;)
      values.push_back(x);
  }
  double total() const {
    double sum = 0;
    for (std::size_t i = 1; i < values.size(); i++)
      sum += values[i];
    return sum;
  }

private:
  std::vector<double> values;
};

double in_an_object() {
  Series s;
  s.read();  // unused: s.values[0]
  return s.total();
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
