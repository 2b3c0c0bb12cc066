// The counter `dealt` and the parameter `deck_size` feed only an assertion on purpose, and this build compiles it out.
// flags: -DNDEBUG
#include <assert.h>
#include <stdio.h>

void deal(const unsigned char *hands, unsigned players, unsigned deck_size,
          unsigned ante) // unused: ante
{
    unsigned dealt = 0;
    unsigned pot = 0; // may: pot
    for (unsigned p = 0; p < players; p++) {
        printf("player %u gets %d cards\n", p, hands[p]);
        dealt += hands[p];
        pot += ante;
    }
    assert(dealt <= deck_size);
}

// RUN: %check-marks %s
