// This program is correct: the copy constructor copies every member.
#include <cstdlib>
#include <iostream>

struct Tariff {
    double per_km = 1.0;
    double surcharge = 0.0;

    Tariff() = default;
    Tariff(const Tariff &other) : per_km(other.per_km), surcharge(other.surcharge) {}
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
    night.surcharge = std::atof(argv[2]);
    Meter meter(night);
    double km;
    while (std::cin >> km)
        std::cout << meter.fare(km) << '\n';
}

// no warning
// RUN: %check-marks %s
