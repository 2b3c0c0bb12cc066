// Each construct hides a use from a naive lowering. `spare` shows that the function was analysed.
// RUN: %check-marks %s -fopenmp -fexceptions
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

struct pair {
  int a, b;
};
typedef int lanes __attribute__((vector_size(16)));
void work(void);

int other_lane(int kept,    // used: kept
               int spare) { // unused: spare
  lanes v = {kept};
  v[1] = 0;
  return v[0];
}

int other_half(double kept, // used: kept
               int spare) { // unused: spare
  _Complex double z = 0;
  __imag__ z = kept;
  __real__ z = 1;
  return __imag__ z > 0;
}

int swapped(int kept,    // used: kept
            int spare) { // unused: spare
  struct pair p = {kept, spare};
  p = (struct pair){0, p.a};
  return p.b;
}

static int saved;
int second_return(jmp_buf place, int kept, // used: kept
                  int spare) {             // unused: spare
  if (setjmp(place))
    return saved;
  saved = kept;
  work();
  saved = 0;
  return 0;
}

static void report(int *state) { printf("%d\n", *state); }
void unwound(int kept,    // used: kept
             int spare) { // unused: spare
  __attribute__((cleanup(report))) int state = kept;
  work();
  state = 0;
}

static int second_of_extra(int count, ...) {
  va_list list;
  va_start(list, count);
  struct pair p = va_arg(list, struct pair);
  va_end(list);
  return p.b;
}
int extra_aggregate(int kept,    // used: kept
                    int spare) { // unused: spare
  return second_of_extra(1, (struct pair){0, kept});
}

int dispatched(int kept,    // used: kept
               int spare) { // unused: spare
  void *table[] = {&&zero, &&one};
  goto *table[kept];
zero:
  return 0;
one:
  return 1;
}

int private_copy(int kept,    // used: kept
                 int spare) { // unused: spare
  int x = kept;
#pragma omp parallel private(x)
  x = 0;
  return x;
}

static int *device = (int *)0x4000;
void fixed_address(int kept,    // used: kept
                   int spare) { // unused: spare
  *device = kept;
}
