// The parameter `anchor` is there on purpose only to tell va_start where the variable arguments begin.
#include <stdarg.h>

unsigned total_spices(unsigned pinch, // unused: pinch
                      int anchor, ...)
{
    va_list jars;
    unsigned grams = 0;
    unsigned smallest = pinch; // may: smallest
    va_start(jars, anchor);
    for (unsigned jar; (jar = va_arg(jars, unsigned)) != 0;) {
        grams += jar;
        if (jar < smallest)
            smallest = jar;
    }
    va_end(jars);
    return grams;
}

// RUN: %check-marks %s
