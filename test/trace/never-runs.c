// No flow starts in code that never runs, or leads into it, or into a function that nothing calls.
// RUN: %datause flows %s --program --format json | FileCheck %s --implicit-check-not '"puts"' --implicit-check-not '"late"' --implicit-check-not '"shown"'
// CHECK: "input": "live", "output": "printf"
// RUN: %check-slice %s A --forward shown
#include <stdio.h>

int global;
void uncalled(void) {
  if (global)
    puts("set");
}

static int magnitude(int x) { return x < 0 ? -x : x; }

int main(void) {
  int live = 0, late = 0, shown = 0;
  scanf("%d", &global);
  scanf("%d", &live);
  scanf("%d", &shown); // from: A
  if (magnitude(4) == 3) {
    scanf("%d", &late);
    printf("%d\n", shown > 3 ? 4 : shown);
  }
  printf("%d\n", live + late);
}
