// The parameter `batch` and the local `rise` exist on purpose for a trace macro that expands to nothing in this build.
#include <stdio.h>

#ifdef KILN_TRACING
#define TRACE(...) fprintf(stderr, __VA_ARGS__)
#else
#define TRACE(...) do { } while (0)
#endif

unsigned next_setpoint(unsigned now, unsigned goal, unsigned batch,
                       unsigned humidity) // unused: humidity
{
    unsigned next = now + 5 < goal ? now + 5 : goal;
    unsigned rise = next - now;
    unsigned damp = humidity / 4; // may: damp
    unsigned soak = damp + next; // may: soak
    TRACE("batch %u: up by %u\n", batch, rise);
    return next;
}

// RUN: %check-marks %s
