/* One run under way, for the files that say what operations do. */
#ifndef DU_BEHAVIOURS_RUNNER_H
#define DU_BEHAVIOURS_RUNNER_H

#include "behaviours/behaviours.h"

struct runner {
  struct behaviours *behaviours;
  const struct run_request *request;
  struct frame *frame;
  struct arena *scratch;
  struct run *run;
  struct budget budget;
  du_id block, op;          /* at hand */
  const bool *is_revisited; /* by block: its state may still grow when it is first seen */
  bool is_last_pass;        /* the states are final, and the run takes its notes */
};

/* False if the call does not return. */
bool apply_behaviour(struct runner *runner, void *state, du_id call);
/* Forgets each slot that a write there may change. A spot without a root may be anywhere. */
void spoil(const struct frame *frame, void *state, const struct spot *written);
/* Notes that the subscript of a write lies between two amounts. */
void note_extent(const struct runner *runner, const void *state, const struct spot *written,
                 const struct amount *low, const struct amount *high);

#endif
