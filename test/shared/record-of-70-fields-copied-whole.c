// A wide record is copied twice, and the copy is read; one field is left out.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct wide { // may: f*
  int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
  int f10, f11, f12, f13, f14, f15, f16, f17, f18, f19;
  int f20, f21, f22, f23, f24, f25, f26, f27, f28, f29;
  int f30, f31, f32, f33, f34, f35, f36, f37, f38, f39;
  int f40, f41, f42, f43, f44, f45, f46, f47, f48, f49;
  int f50, f51, f52, f53, f54, f55, f56, f57, f58, f59;
  int f60, f61, f62, f63, f64, f65, f66, f67, f68, f69;
  const int *scale;
};
static struct wide *first, second;

static int total(const struct wide *w) {
  int sum = 0;
  sum += w->f0 + w->f1 + w->f2 + w->f3 + w->f4;
  sum += w->f5 + w->f6 + w->f7 + w->f8 + w->f9;
  sum += w->f10 + w->f11 + w->f12 + w->f13 + w->f14;
  sum += w->f15 + w->f16 + w->f17 + w->f18 + w->f19;
  sum += w->f20 + w->f21 + w->f22 + w->f23 + w->f24;
  sum += w->f25 + w->f26 + w->f27 + w->f28 + w->f29;
  sum += w->f30 + w->f31 + w->f32 + w->f33 + w->f34;
  sum += w->f35 + w->f36 + w->f37 + w->f38 + w->f39;
  sum += w->f40 + w->f41 + w->f42 + w->f43 + w->f44;
  sum += w->f45 + w->f46 + w->f47 + w->f48 + w->f49;
  sum += w->f50 + w->f51 + w->f52 + w->f53 + w->f54;
  sum += w->f55 + w->f56 + w->f57 + w->f58 + w->f59;
  sum += w->f60 + w->f61 + w->f62 + w->f63 + w->f64;
  sum += w->f65 + w->f66 + w->f67 + w->f69;
  return sum * *w->scale;
}

int main(int argc, char **argv) {
  static int scale = 1;
  first = calloc(1, sizeof *first);
  first->scale = &scale;
  first->f0 = 1;
  for (int letter; (letter = getopt(argc, argv, "a:b:s:")) != -1;) {
    if (letter == 'a')
      first->f69 = atoi(optarg); // used: first->f69
    else if (letter == 'b')
      first->f68 = atoi(optarg); // unused: first->f68
    else if (letter == 's')
      scale = atoi(optarg); // used: scale
  }
  struct wide between = *first;
  memcpy(&second, &between, sizeof second);
  printf("%d\n", total(&second));
}

// RUN: %check-marks %s
