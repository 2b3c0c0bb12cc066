/* Reads a year of monthly rainfall, and says whether it was a dry one.
 *
 * It has two slips that compilers do not warn of: January is left out of the total, and the
 * altitude changes only a copy of the limit. */
#include <stdio.h>

enum { MONTHS = 12 };

static double total(const double *values, int count) {
  double sum = 0;
  for (int i = 0; i < count; i++)
    sum += values[i];
  return sum;
}

static void adjust(double limit, double altitude) {
  if (altitude > 1000)
    limit *= 1.2;
}

int main(void) {
  double altitude;
  double rain[MONTHS];
  if (scanf("%lf", &altitude) != 1)
    return 2;
  for (int month = 0; month < MONTHS; month++)
    if (scanf("%lf", &rain[month]) != 1)
      return 2;

  double limit = 500;
  adjust(limit, altitude);
  puts(total(rain + 1, MONTHS - 1) < limit ? "dry" : "wet");
  return 0;
}
