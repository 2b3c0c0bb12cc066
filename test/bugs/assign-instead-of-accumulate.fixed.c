// This program is correct: both heat-loss terms are added up.
#include <stdio.h>

static double heat_loss(double wall,
                        double glass,
                        double delta)
{
    double watts = 0.0;
    if (glass > 0.0)
        watts += 2.8 * glass * delta;
    watts += 0.3 * wall * delta;
    return watts;
}

int main(void)
{
    double wall_area, difference;
    double window_area;
    if (scanf("%lf %lf", &wall_area, &difference) != 2)
        return 1;
    if (scanf("%lf", &window_area) != 1)
        return 1;
    printf("%.1f W\n", heat_loss(wall_area, window_area, difference));
    return 0;
}

// no warning
// RUN: %check-marks %s
