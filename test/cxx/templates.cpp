// RUN: %check-marks %s
// flags: -std=c++20
// A template is reported once, for what holds in every instantiation.
#include <type_traits>

template <class T> T first(T a, T b) { return a; } // unused: b
int of_ints(int a) { return first(a, 1); }         // used: a
long of_longs(long a) { return first(a, 1L); }

struct Adds { static int apply(int value, int step) { return value + step; } };
struct Keeps { static int apply(int value, int) { return value; } };
template <class Policy> int advance(int value, int step) { // used: step
  return Policy::apply(value, step);
}
int adding(int step) { return advance<Adds>(1, step); }   // used: step
int keeping(int step) { return advance<Keeps>(1, step); } // proved: step

template <bool Rounds> int halve(int value, int bias) { // quiet(configuration): bias
  if constexpr (Rounds)
    return (value + bias) / 2;
  else
    return value / 2;
}
int truncated(int value) { return halve<false>(value, 1); }

template <class T> struct Range {
  T low, high;
  Range(T low, T high) : low(low), high(low) {} // unused: high
};
int span(int low) { return Range<int>(low, 9).high; }

constexpr int area(int width, int height) { return width * height; } // used: width, height
constexpr int perimeter(int width, int height) { return 4 * width; } // unused: height
char buffer[area(2, 3) + perimeter(2, 3)];

constexpr int while_compiling(int value) { // used: value
  if (std::is_constant_evaluated())
    return value;
  return 0;
}
char other[while_compiling(3)];
