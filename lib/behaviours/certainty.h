/* What the usage checker takes from the behaviours: code that never runs, and the bounds of
 * results.
 *
 * Octagons cost far more than the rest of a check. So they are spent only where inputs enter and on
 * what is called from there, nearest first, up to a fixed size. Signed overflow may wrap here, as
 * some builds define it to. */
#ifndef DU_BEHAVIOURS_CERTAINTY_H
#define DU_BEHAVIOURS_CERTAINTY_H

#include "behaviours/behaviours.h"

enum { CERTAINTY_SCRATCHES = 4 };

/* By function: a run that holds for every call of it, or null. Null itself if there is none. */
const struct run *const *certain_runs(struct arena *arena, struct arena *scratches,
                                      const struct points_to *points_to);

#endif
