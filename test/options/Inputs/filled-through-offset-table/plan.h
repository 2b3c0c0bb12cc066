#include <stdbool.h>
struct plan { bool dry_run, chime; int minutes; char *zone; }; // unused: dry_run
int plan_load(struct plan *p, const char *path);
