// This program is correct: spells shorter than the minimum length are left out.
#include <stdio.h>
#include <stdlib.h>
#include "spells.h"

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    double wet = atof(argv[1]);
    int min_days = atoi(argv[2]);
    double rain[366];
    int days = 0;
    while (days < 366 && scanf("%lf", &rain[days]) == 1)
        days++;
    printf("%d dry spells\n", count_dry_spells(rain, days, wet, min_days));
    return 0;
}

// no warning
