// The union member that is written is never read by name, but its bytes are returned through the other member.
#include <stdint.h>

uint32_t loudness_exponent(float level,
                           uint32_t dither) // unused: dither
{
    union {
        float real;
        uint32_t raw;
    } view;
    view.real = level;
    uint32_t noisy = view.raw ^ dither; // may: noisy
    noisy &= 0x7fffffu;
    return (view.raw >> 23) & 0xffu;
}

// RUN: %check-marks %s
