// The loop scales copies of the elements.
#include <numeric>
#include <vector>

double scaled_sum(std::vector<double> values,
                  double factor) {  // unused: factor
  for (auto v : values)  // may: v
    v *= factor;
  return std::accumulate(values.begin(), values.end(), 0.0);
}

double scaled_in_place(std::vector<double> values, double factor) {
  for (auto &v : values)
    v *= factor;
  return std::accumulate(values.begin(), values.end(), 0.0);
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
