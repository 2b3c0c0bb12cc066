// One loop starts late and one stops early.
#include <numeric>
#include <vector>

double late(const std::vector<double> &prices) {  // unused: prices[0]
  return std::accumulate(prices.begin() + 1, prices.end(), 0.0) / prices.size();
}

double early(const std::vector<double> &costs) {  // unused: costs[*-1]
  double sum = 0;
  for (std::size_t i = 0; i + 1 < costs.size(); ++i)
    sum += costs[i];
  return sum / costs.size();
}

double whole(const std::vector<double> &rates) {
  double sum = rates.back();
  for (std::size_t i = 0; i + 1 < rates.size(); ++i)
    sum += rates[i];
  return sum;
}

// RUN: %check-marks %s
