/* Points-to analysis with no summaries: the whole program shares one memory, and a parameter holds
 * what all its callers pass. No claim rests on it. The dumps run it to show what context and flow
 * are worth. */
#ifndef DU_OBJECTS_MERGED_H
#define DU_OBJECTS_MERGED_H

#include "objects/points_to.h"

struct merged {
  const struct points_to *exact; /* gives the functions, and those that unseen code enters */
  struct memory memory;
  const struct targets ***targets;   /* by function and operation */
  const struct targets ***variables; /* by function and register; null if flow is followed */
  /* By the id of an object: the function and variable of a local, or the function and operation of
   * an allocation. */
  pair_vector origins;
};

struct merged *merged_of(struct arena *arena, const struct points_to *exact, bool follows_flow);
/* The memory as one function sees it, until another is selected. */
struct memory *merged_select(struct merged *merged, du_id function);
bool merged_has_unseen_caller(const struct merged *merged, du_id function);

#endif
