/* Memory that keeps its name throughout a call: a global, a local whose address is taken, or what a
 * parameter that never changes points to; and then fields of that, and at most one subscript. */
#ifndef DU_BEHAVIOURS_SPOT_H
#define DU_BEHAVIOURS_SPOT_H

#include "objects/points_to.h"

enum { MAX_SPOT_STEPS = 4 };
#define ANY_ELEMENT DU_NONE

enum spot_root { NO_SPOT, IN_LOCAL, IN_GLOBAL, BEHIND_PARAMETER };

struct spot {
  enum spot_root root;
  du_id id;                    /* a variable or a symbol */
  du_id steps[MAX_SPOT_STEPS]; /* each a field or ANY_ELEMENT */
  uint32_t step_count;
  struct du_type type; /* of what is there */
  du_id index;         /* the operation that gives the subscript; DU_NONE for 0 or none */
  int64_t scale;       /* of the subscript, in bytes */
};

/* By variable: whether anything but the start of the call sets it. */
const bool *find_changed(struct arena *arena, const struct body *body);

struct spotter {
  const struct du_program *program;
  const struct body *body;
  const bool *changed;
};

/* Where a load or a store goes. */
struct spot spot_of_access(const struct spotter *spotter, const struct op *access);
/* A callee's spot at one call. Its `index` is then the caller's offset to the callee's subscript.
 */
struct spot spot_in_caller(const struct spotter *caller, const struct op *call,
                           const struct spot *inner);

static inline bool outlives_call(const struct spot *spot) {
  return spot->root == IN_GLOBAL || spot->root == BEHIND_PARAMETER;
}

bool has_subscript(const struct spot *spot);
bool same_spot(const struct spot *a, const struct spot *b);
bool spots_may_overlap(const struct du_program *program, const struct spot *a,
                       const struct spot *b);

#endif
