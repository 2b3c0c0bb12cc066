// The third column of the table never reaches the score.
#include <stdio.h>

int main(void) {
  double table[50][3], score = 0;
  for (int r = 0; r < 50; r++)
    for (int c = 0; c < 3; c++)
      if (scanf("%lf", &table[r][c]) != 1)  // unused: table[*][2]
        return 1;
  for (int r = 0; r < 50; r++)
    score += table[r][0] * table[r][1] + table[r][1];
  printf("%g\n", score);
}

// RUN: %check-marks %s
