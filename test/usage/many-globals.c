// RUN: %check-marks %s
// A function that touches too many globals to summarise them still passes their values on.
#include <stdio.h>
#include <stdlib.h>

#define TEN(F, p) F(p##0) F(p##1) F(p##2) F(p##3) F(p##4) F(p##5) F(p##6) F(p##7) F(p##8) F(p##9)
#define ALL(F) TEN(F, a) TEN(F, b) TEN(F, c) TEN(F, d)
#define DECLARE(name) static int name;
#define SET(name) name = 1;
#define ADD(name) +name
ALL(DECLARE)
static int before, after, never;

static void parse(char **argv) {
  ALL(SET)
  after = atoi(argv[1]) + before; // used: after
  never = atoi(argv[2]);          // unused: never
}

static int total(void) { return ALL(ADD); }

int main(int argc, char **argv) {
  before = atoi(argv[3]); // used: before
  after = 0;
  parse(argv);
  before = 0;
  printf("%d %d\n", after, total());
}
