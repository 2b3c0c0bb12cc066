// The last stores to `pad` and `digit` are never read on purpose: they are there to scrub secret material.
#include <string.h>

unsigned door_response(unsigned pin, unsigned challenge,
                       unsigned attempt) // unused: attempt
{
    unsigned char pad[4];
    unsigned digit = 0;
    unsigned answer = challenge;
    unsigned backoff = 1u << (attempt & 7u); // may: backoff
    for (unsigned i = 0; i < sizeof pad; i++) {
        digit = pin % 10;
        pin /= 10;
        pad[i] = (unsigned char)(digit * 17 + i);
        answer = answer * 31 + pad[i];
        backoff *= 2;
    }
    digit = 0;
    memset(pad, 0, sizeof pad);
    return answer;
}

// RUN: %check-marks %s
