// The last heat-loss term is assigned with = instead of +=, which discards the term that uses the window area.
#include <stdio.h>

static double heat_loss(double wall,
                        double glass, // may: glass
                        double delta)
{
    double watts = 0.0;
    if (glass > 0.0)
        watts += 2.8 * glass * delta;
    watts = 0.3 * wall * delta;
    return watts;
}

int main(void)
{
    double wall_area, difference;
    double window_area; // may: window_area
    if (scanf("%lf %lf", &wall_area, &difference) != 2)
        return 1;
    if (scanf("%lf", &window_area) != 1) // unused: window_area
        return 1;
    printf("%.1f W\n", heat_loss(wall_area, window_area, difference));
    return 0;
}

// RUN: %check-marks %s
