// The tare given to the constructor is replaced by the default argument of start() before anything reads it.
#include <cstdlib>
#include <iostream>

class Scale {
public:
    explicit Scale(double tare) : tare_(tare) {} // may: tare
    void start(double gain, double empty = 0.0) {
        gain_ = gain;
        tare_ = empty;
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
    double bowl = std::atof(argv[2]); // unused: bowl
    Scale scale(bowl);
    scale.start(gain);
    double raw;
    while (std::cin >> raw)
        std::cout << scale.net(raw) << '\n';
}

// RUN: %check-marks %s
