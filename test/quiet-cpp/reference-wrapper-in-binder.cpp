// The binder holds `depth` through std::cref, so the later store of `seabed` is read when the binder is called.
#include <cstdio>
#include <functional>

static void print_sounding(const char *vessel, double metres)
{
    std::printf("%s: %.1f m\n", vessel, metres);
}

void survey(const char *vessel, double shelf, double seabed,
            double tide) // unused: tide
{
    double depth = shelf;
    auto sound = std::bind(print_sounding, vessel, std::cref(depth));
    sound();
    double corrected = seabed - tide; // may: corrected
    corrected *= 0.5;
    depth = seabed;
    sound();
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
