// A copy-paste slip uses the green channel of the second colour twice, so its blue channel is ignored.
#include <stdio.h>
#include <stdlib.h>

struct colour {
    int red, green, blue;
};

static int difference(struct colour p, struct colour q)
{
    int dr = abs(p.red - q.red);
    int dg = abs(p.green - q.green);
    int db = abs(p.blue - q.green);
    return dr + dg + db;
}

int main(void)
{
    struct colour target, sample;
    if (scanf("%d %d %d", &target.red, &target.green, &target.blue) != 3)
        return 1;
    if (scanf("%d %d %d", &sample.red, &sample.green, &sample.blue) != 3) // unused: sample.blue
        return 1;
    printf("%d\n", difference(target, sample));
    return 0;
}

// RUN: %check-marks %s
