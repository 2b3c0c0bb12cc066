// Each way by which a value gets to putchar is a flow. The first has none.
// DEFINE: %{flows} = %datause flows %s --expect-none --from secret --to putchar --
// RUN: %exits 0 %{flows} -DWAY=0
// RUN: for way in 1 2 3 4 5 6 7 8; do %exits 1 %{flows} -DWAY=$way || exit; done
#include <errno.h>
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>

int first;
extern int second __attribute__((alias("first")));
static void (*action)(int);
static void ignore(int status) {}
static void farewell(void) { putchar('.'); }
static void shows_alias(int *to, int *from, int value) {
  *from = 0;
  *to = value;
  putchar(*from);
}
#if WAY == 8
__attribute__((weak)) void show(int value) { putchar(value); }
#endif

int main(int argc, char **argv) {
  int secret = argc, cell;
#if WAY == 0
  cell = secret;
  shows_alias(&cell, &argc, 1);
#elif WAY == 1
  shows_alias(&cell, &cell, secret);
#elif WAY == 2
  first = secret;
  putchar(second);
#elif WAY == 3
  strtol("1", NULL, secret);
  putchar(errno);
#elif WAY == 4
  ungetc(secret, stdin);
  putchar(getchar());
#elif WAY == 5
  action = secret ? exit : ignore;
  action(0);
  putchar('.');
#elif WAY == 6
  atexit(farewell);
  if (secret)
    _Exit(0);
#elif WAY == 7
  fesetround(secret);
  putchar(argc / 3.0 > 0.3333333333333333);
#elif WAY == 8
  show(secret);
#endif
}
