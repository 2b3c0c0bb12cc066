// The hand-written copy constructor leaves out one member, so the copy that does the work never sees the surcharge.
#include <cstdlib>
#include <iostream>

struct Tariff {
    double per_km = 1.0;
    double surcharge = 0.0;

    Tariff() = default;
    Tariff(const Tariff &other) : per_km(other.per_km) {}
};

class Meter {
public:
    explicit Meter(const Tariff &t) : tariff_(t) {}
    double fare(double km) const { return km * tariff_.per_km + tariff_.surcharge; }

private:
    Tariff tariff_;
};

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    Tariff night;
    night.per_km = std::atof(argv[1]);
    night.surcharge = std::atof(argv[2]); // unused: night.surcharge
    Meter meter(night);
    double km;
    while (std::cin >> km)
        std::cout << meter.fare(km) << '\n';
}

// RUN: %check-marks %s
