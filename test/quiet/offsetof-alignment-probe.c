// The fields of `struct gauge` never hold a value on purpose: they exist so that offsetof yields an alignment.
#include <stddef.h>

struct gauge {
    char lead;
    long double body;
};

size_t next_slot(size_t cursor,
                 size_t red_zone) // unused: red_zone
{
    const size_t step = offsetof(struct gauge, body);
    size_t slot = cursor + red_zone; // may: slot
    slot = (cursor + step - 1) / step;
    return slot * step;
}

// RUN: %check-marks %s
