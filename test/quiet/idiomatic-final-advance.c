// The last updates of `words` and `left` are never read on purpose: the idiom keeps the cursor right for whoever adds the next step.
#include <stdio.h>

int read_order(char **words, int left,
               unsigned table) // unused: table
{
    if (left < 2)
        return -1;
    unsigned waiter = table % 3; // may: waiter
    printf("dish: %s\n", words[0]);
    words += 1;
    left -= 1;
    printf("drink: %s (%d more words)\n", words[0], left - 1);
    words += 1;
    left -= 1;
    waiter = (waiter + 1) % 3;
    return 0;
}

// RUN: %check-marks %s
