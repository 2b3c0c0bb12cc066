// A closed program keeps its table and its length in globals.
#include <stdio.h>

static double readings[100];
static int count;

static void load(void) {
  while (count < 100 && scanf("%lf", &readings[count]) == 1)
    count++;
}

static double total(void) {
  double sum = 0;
  for (int i = 0; i < count - 1; i++)
    sum += readings[i];
  return sum;
}

int limits[12];

int main(void) {
  load();  // unused: readings[count-1]
  for (int i = 0; i < 12; i++)
    scanf("%d", &limits[i]);  // unused: limits[0]
  for (int i = 1; i < 12; i++)
    printf("%d\n", total() > limits[i]);
}

// RUN: %check-marks %s
