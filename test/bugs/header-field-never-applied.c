// The gain in the binary header is read with the rest of the header but never applied to the samples.
#include <stdint.h>
#include <stdio.h>

struct trace_header {
    int32_t count;
    int32_t baseline;
    int32_t gain; // may: gain
};

static long to_microvolts(int16_t raw, const struct trace_header *h)
{
    return (long)raw + h->baseline;
}

int main(void)
{
    struct trace_header head;
    if (fread(&head, sizeof head, 1, stdin) != 1) // proved: head.gain
        return 1;
    for (int32_t i = 0; i < head.count; i++) {
        int16_t raw;
        if (fread(&raw, sizeof raw, 1, stdin) != 1)
            return 1;
        printf("%ld\n", to_microvolts(raw, &head));
    }
    return 0;
}

// RUN: %check-marks %s
