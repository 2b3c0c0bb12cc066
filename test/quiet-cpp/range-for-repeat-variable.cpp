// The loop variable `guest` is left alone on purpose, since only the number of elements matters and range-for demands a name.
#include <cstdio>
#include <vector>

void lay_table(const std::vector<double> &guests,
               unsigned courses) // unused: courses
{
    unsigned forks = 0; // may: forks
    unsigned knives = 0; // may: knives
    for (auto guest : guests) {
        forks = knives + courses;
        knives = forks + 1;
        std::puts("plate");
    }
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
