/* Solves forward data-flow equations over any numeric domain: widens at the heads of loops until
 * nothing changes, and then narrows. */
#ifndef DU_NUMERIC_FIXPOINT_H
#define DU_NUMERIC_FIXPOINT_H

#include "flow/loops.h"
#include "numeric/domain.h"

/* Each function changes a copy of a state, and gives false if no run gets there. */
struct equations {
  const struct domain *domain;
  uint32_t variable_count;
  const struct interval *limits; /* by variable */
  const bool *has_events;        /* by block: whether `along` or `through` may change a state */
  void *context;
  bool (*along)(void *context, du_id from, du_id to, void *state); /* may be null */
  bool (*through)(void *context, du_id block, void *state);
  /* Forgets all that the loop with this head may change. */
  void (*forget_changes)(void *context, du_id head, void *state);
};

/* By block: the state after `through`, or null if no run gets there. The states live in `arena`,
 * and `scratch` may be freed afterwards. Null itself if the budget runs out. */
const void **solve_equations(struct arena *arena, struct arena *scratch, struct loops *loops,
                             const struct equations *equations, struct budget *budget);

#endif
