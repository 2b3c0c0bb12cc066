// A template parameter that one instantiation uses is not reported; a captured copy is.
#include <type_traits>

template <class T> T widen(T value, int places) {
  if constexpr (std::is_integral_v<T>)
    return value << places;
  else
    return value;
}
double widen_real(double v) { return widen(v, 2); }
long widen_whole(long v) { return widen(v, 2); }

int tally(int by_reference,
          int by_copy) {  // unused: by_copy
  int total = 0;
  auto add = [&total](int n) { total += n; };
  auto lose = [total](int n) mutable { total += n; };  // may: lose*, n, total
  add(by_reference);
  lose(by_copy);
  return total;
}

// RUN: %check-marks %s -std=c++17
