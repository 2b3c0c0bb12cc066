// The value assigned to `code` is read by its cleanup function at scope exit, so `code` and `gate` reach the output.
#include <stdio.h>

static void announce_gate(const unsigned *slot)
{
    printf("gate %u closed\n", *slot);
}

void board_flight(unsigned gate,
                  unsigned bags, // unused: bags
                  unsigned passengers)
{
    __attribute__((cleanup(announce_gate))) unsigned code = 0;
    unsigned hold_load = 0; // may: hold_load
    if (passengers == 0)
        return;
    code = gate + 100;
    for (unsigned seat = 0; seat < passengers; seat++) {
        hold_load += bags;
        printf("seat %u taken\n", seat);
    }
}

// RUN: %check-marks %s
