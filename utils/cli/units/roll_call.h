/* Finds out which jobs of their plans the units at hand lack. A file counts as present whichever
 * plan captured it, so that one can be captured again by itself. */
#ifndef DU_CLI_ROLL_CALL_H
#define DU_CLI_ROLL_CALL_H

#include "base/table.h"
#include "units/plan.h"

/* It starts zeroed. */
struct roll_call {
  struct table files, builds, plans, places, expected;
  struct strings expected_files; /* it owns these */
  struct tally **tallies;
  size_t tally_count, tally_capacity;
  uint64_t weight; /* of the files that are present */
};

/* `origin` is the path of the unit, which is that of `source`. */
void answer_roll_call(struct roll_call *roll, const char *origin, const char *source,
                      const struct job *job, const struct strings *next);
/* Adds a failed unit for each that is missing, and notes whether there is other unseen code. */
void add_absent_units(struct roll_call *roll, struct units *units);
void roll_call_free(struct roll_call *roll);

#endif
