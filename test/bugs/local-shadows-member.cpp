// The configuring method declares a local with the name of a member, so the limit from the command line is lost when it returns.
#include <cstdlib>
#include <iostream>

class Throttle {
public:
    void configure(char **args) {
        floor_ = std::atoi(args[1]);
        int ceiling_ = std::atoi(args[2]); // unused: ceiling_
        if (ceiling_ > 100)
            ceiling_ = 100;
    }
    int apply(int wanted) const {
        if (wanted < floor_)
            return floor_;
        return wanted > ceiling_ ? ceiling_ : wanted;
    }

private:
    int floor_ = 0;
    int ceiling_ = 100;
};

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    Throttle throttle;
    throttle.configure(argv);
    int wanted;
    while (std::cin >> wanted)
        std::cout << throttle.apply(wanted) << '\n';
}

// RUN: %check-marks %s
