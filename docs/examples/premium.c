/* The region sets the band, and was meant to set the price too. */
#include <stdio.h>

static double premium(int age, int smoker, int region, int *band) {
  double price = 40 + 1.5 * age;
  if (smoker)
    price += 25;
  *band = age / 10 + region;
  return price;
}

int main(void) {
  int age, smoker, region, band;
  if (scanf("%d %d %d", &age, &smoker, &region) != 3)
    return 1;
  printf("%.2f\n", premium(age, smoker, region, &band));
  printf("band %d\n", band);
  return 0;
}
