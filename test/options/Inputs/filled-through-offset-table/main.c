// A table of offsets fills the settings; one is never read.
#include "plan.h"
#include <stdio.h>
#include <string.h>
int main(int argc, char **argv) {
  struct plan p;
  memset(&p, 0, sizeof p);
  p.dry_run = false;
  p.minutes = 10;
  p.zone = "all";
  if (argc != 2 || plan_load(&p, argv[1])) return 2;
  if (p.chime) puts("ding");
  printf("%s %s for %d\n", "watering", p.zone, p.minutes);
  return 0;
}
