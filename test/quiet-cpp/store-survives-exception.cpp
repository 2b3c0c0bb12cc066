// The first value of `copies` looks overwritten, but it is the one returned when the conversion throws.
#include <stdexcept>
#include <string>

int copies_to_print(const std::string &typed, int house_default,
                    unsigned penalty) // unused: penalty
{
    unsigned strikes = 0; // may: strikes
    int copies;
    copies = house_default;
    try {
        copies = std::stoi(typed);
    } catch (const std::logic_error &) {
        strikes += penalty;
    }
    return copies;
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
