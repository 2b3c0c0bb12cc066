/* Inclusion-based points-to analysis, function by function, with the call graph found on the way.
 */
#ifndef DU_OBJECTS_POINTS_TO_H
#define DU_OBJECTS_POINTS_TO_H

#include "objects/memory.h"

/* Who may call a function besides the calls that are seen. */
enum entry {
  ENTERED_BY_CALLS,
  ENTERED_AT_START, /* main, in a closed program */
  ENTERED_BY_UNSEEN,
};

/* Its arrays go by function, and say nothing of one that was given up on. */
struct points_to {
  struct arena *arena;
  const struct linkage *linkage;
  const struct body *bodies;
  struct memory *memories;
  id_vector order; /* the functions that are analysed, callees first */
  enum entry *entries;
  bool *reentrant;       /* it may run under unseen code */
  bool *escaped_globals; /* by symbol */

  id_vector *callers;
  struct map caller_pairs;
  uint32_t site_count;
};

/* Marks in `given_up` each function whose budget runs out; the result is then of no use. */
struct points_to points_to_of(struct arena *arena, struct arena *scratch,
                              const struct linkage *linkage, const struct body *bodies,
                              bool *given_up);

/* Whether the call may run code that has no summary. */
bool calls_unseen_code(const struct memory *memory, du_id call);
/* The parameter that takes argument `index`, or DU_NONE. */
du_id parameter_for(const struct body *callee, uint32_t index);

/* Fills in `entries`, `reentrant` and `escaped_globals`, once all calls are known. */
void find_entries(struct points_to *points_to, struct arena *scratch);

/* One function being solved. */
struct solving {
  struct points_to *points_to;
  du_id function;
  struct memory *memory;
  struct budget budget;
  bool in_loop, returns; /* of the block at hand; an exception that is caught counts as a return */
};

/* Does in the caller what its callees do, and gives where the result may point. */
const struct targets *apply_call(struct solving *solving, du_id call, const struct targets *result);

#endif
