// This program is correct: start() keeps the tare given to the constructor.
#include <cstdlib>
#include <iostream>

class Scale {
public:
    explicit Scale(double tare) : tare_(tare) {}
    void start(double gain) {
        gain_ = gain;
    }
    double net(double raw) const { return raw * gain_ - tare_; }

private:
    double tare_;
    double gain_ = 1.0;
};

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    double gain = std::atof(argv[1]);
    double bowl = std::atof(argv[2]);
    Scale scale(bowl);
    scale.start(gain);
    double raw;
    while (std::cin >> raw)
        std::cout << scale.net(raw) << '\n';
}

// no warning
// RUN: %check-marks %s
