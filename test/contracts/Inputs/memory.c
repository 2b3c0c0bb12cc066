#include <stdio.h>

struct range {
  int low, high;
};
static int calls;
int table[8];

void count(void) { calls++; }
int count_twice(void) {
  count();
  count();
  return calls;
}

void order(int a, int b, struct range *out) {
  out->low = a < b ? a : b;
  out->high = a < b ? b : a;
}
int width(int a, int b) {
  struct range r;
  order(a, b, &r);
  return r.high - r.low;
}

void aliased(int *p, int *q) {
  *p = 1;
  *q = 2;
}
void maybe(int *p, int wanted) {
  if (wanted)
    *p = 7;
}

void fill(int *a, int n, int value) {
  for (int i = 0; i < n; i++)
    a[i] = value;
}
void clear_table(void) { fill(table, 8, 0); }
void scatter(int *a, int *where) { a[*where] = 1; }

int find(const int *a, int n, int wanted) {
  int i = 0;
  while (i < n && a[i] != wanted)
    i++;
  return i < n ? i : -1;
}

static int clamp(int x, int low, int high) {
  if (x < low)
    return low;
  return x > high ? high : x;
}
int percent(int x) { return clamp(x, 0, 100); }
int digit(int x) { return clamp(x, 0, 9); }

unsigned next(unsigned u) { return u + 1; }
unsigned char narrow(int x) { return (unsigned char)(x + 1); }

int countdown(int n) {
  int rounds = 0;
  while (n-- > 0)
    rounds++;
  return rounds;
}

int triangle(int n) {
  int steps = 0;
  for (int i = 0; i < n; i++)
    for (int k = 0; k < i; k++)
      steps++;
  for (int i = 0; i < 3; i++) steps++;
  do steps++; while (steps < 10);
  return steps;
}

int shout(int n) {
  int i = 0;
  for (; i < n; i++)
    putchar('!');
  return i;
}

struct range unit(int from) { return (struct range){from, from + 1}; }
