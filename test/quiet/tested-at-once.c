// RUN: %check-marks %s
// The variable keeps a spare copy of a character that is tested in the same expression.
#include <stdio.h>

static int next(void) { return getchar(); }

int main(void) {
  int letter = next();
  if (letter != 'v')
    return 1;
  if ((letter = next()) != ' ') // quiet(idiom): letter
    return 2;
  letter = next();
  return letter;
}
