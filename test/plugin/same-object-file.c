// RUN: %clang -c -g %s -o %t.without.o
// RUN: %clang -c -g %s -o %t.with.o -fplugin=%plugin 2>&1 | grep VARIABLE_UNUSED
// RUN: cmp %t.without.o %t.with.o
// RUN: %clang -c -O2 -Werror %s -o %t.without.o
// RUN: %clang -c -O2 -Werror %s -o %t.with.o -fplugin=%plugin 2>&1 | grep VARIABLE_UNUSED
// RUN: cmp %t.without.o %t.with.o
#include <stdio.h>

static const int scale = 3;
struct point {
  int x, y;
};

int show(struct point p, int forgotten) { return printf("%d %d\n", p.x * scale, p.y); }
