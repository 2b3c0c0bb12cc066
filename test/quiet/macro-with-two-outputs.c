// The local `seconds` is set and left alone on purpose, because the macro fills two variables and only one is wanted.
#include <stdio.h>

#define SPLIT_CLOCK(total, min, sec) ((min) = (total) / 60, (sec) = (total) % 60)

void show_egg_timer(unsigned remaining,
                    int soft_boiled) // unused: soft_boiled
{
    unsigned minutes, seconds;
    const char *verdict = "firm"; // may: verdict
    SPLIT_CLOCK(remaining, minutes, seconds);
    if (soft_boiled && minutes < 4)
        verdict = "runny";
    printf("%u min to go\n", minutes);
}

// RUN: %check-marks %s
