// A stray semicolon ends the assignment early, so the line with the river current is computed and thrown away.
#include <iostream>

struct Vec {
    double east, north;
};

static Vec operator+(Vec a, Vec b) { return {a.east + b.east, a.north + b.north}; }
static Vec operator-(Vec a, Vec b) { return {a.east - b.east, a.north - b.north}; }
static Vec operator-(Vec a) { return Vec{0.0, 0.0} - a; }
static Vec operator*(double k, Vec a) { return {k * a.east, k * a.north}; }

static Vec advance(Vec at, Vec heading, double hours,
                   double river) { // may: river
    Vec next = at + hours * heading;
               - Vec{0.0, hours * river};
    return next;
}

int main() {
    Vec rowing{};
    double duration = 0.0;
    double current = 0.0; // may: current
    std::cin >> rowing.east >> rowing.north >> duration;
    std::cin >> current; // unused: current
    Vec end = advance(Vec{0.0, 0.0}, rowing, duration, current);
    Vec home = -end;
    std::cout << "way back: " << home.east << ' ' << home.north << '\n';
}

// RUN: %check-marks %s
