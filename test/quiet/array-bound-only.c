// The constant `lanes` and the parameter `width` appear only as array bounds, which decide the size and the element that are returned.
#include <stddef.h>

size_t shelf_weight(size_t width, const unsigned (*rack)[width],
                    unsigned tare) // unused: tare
{
    const int lanes = 3;
    unsigned picked[lanes];
    unsigned net = 0; // may: net
    size_t sum = 0;
    for (size_t i = 0; i < sizeof picked / sizeof picked[0]; i++) {
        picked[i] = rack[i][0];
        net += picked[i] - tare;
        sum += picked[i];
    }
    return sum;
}

// RUN: %check-marks %s
