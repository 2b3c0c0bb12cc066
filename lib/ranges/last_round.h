/* Finds the loads whose value each round of a loop overwrites, as in `total = weights[i]`. */
#ifndef DU_RANGES_LAST_ROUND_H
#define DU_RANGES_LAST_ROUND_H

#include "ranges/sweep.h"

struct last_round last_round_of(const struct sweeper *sweeper, du_id load);

#endif
