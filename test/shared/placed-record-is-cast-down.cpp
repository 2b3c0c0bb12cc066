// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// A closure lies in the storage of its function object, and is reached from a base class there.
#include <functional>

int call(int captured) { // used: captured
  std::function<int()> function = [captured] { return captured; };
  return function();
}

int call_a_copy(int captured) { // used: captured
  std::function<int()> function = [captured] { return -captured; };
  std::function<int()> copy = function;
  return copy();
}
