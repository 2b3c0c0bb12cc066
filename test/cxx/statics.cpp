// RUN: %check-marks %s
// flags: -std=c++20
// In a closed program, code still runs before and after main, and constants may hold addresses.
#include <cstdio>

static int next() {
  int value = 0;
  std::scanf("%d", &value);
  return value;
}

int seed = next(); // used: seed
int doubled = 2 * seed;

struct Report {
  int total = 0, errors = 0;
  ~Report() { std::printf("%d", total); }
} report;

int by_reference, by_argument, by_call, by_lambda;
int &alias = by_reference;
template <int &Cell> int read() { return Cell; }
consteval int *address() { return &by_call; }
constexpr int (*reader)() = [] { return by_lambda; };

static int first_of(int value) { // used: value
  static int first = value;
  return first;
}

int main() {
  report.total = next();   // used: report.total
  report.errors = next(); // unused: report.errors
  by_reference = next();   // used: by_reference
  by_argument = next();    // used: by_argument
  by_call = next();        // used: by_call
  by_lambda = next();      // used: by_lambda
  std::printf("%d %d %d %d", alias, read<by_argument>(), *address(), reader());
  std::printf("%d %d", doubled, first_of(next()));
}
