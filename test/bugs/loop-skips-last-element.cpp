// A loop over 1-based positions tests with < instead of <=, so the last stage is never counted.
#include <cstddef>
#include <iostream>
#include <vector>

static double stage(const std::vector<double> &all, std::size_t number) {
    return all[number - 1];
}

static double total_climb(const std::vector<double> &all) {
    double metres = 0.0;
    for (std::size_t number = 1; number < all.size(); ++number)
        metres += stage(all, number);
    return metres;
}

int main() {
    std::size_t n = 0;
    if (!(std::cin >> n) || n > 1000)
        return 1;
    std::vector<double> climb(n);
    for (std::size_t i = 0; i < n; ++i)
        std::cin >> climb[i]; // unused: climb[*-1]
    std::cout << total_climb(climb) << " m\n";
}

// RUN: %check-marks %s
