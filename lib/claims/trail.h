/* Follows data without effect forward, to all that it reaches before it dies. */
#ifndef DU_CLAIMS_TRAIL_H
#define DU_CLAIMS_TRAIL_H

#include "usage/usage.h"

struct trail_step {
  du_id node;
  du_id from;  /* an earlier step, or DU_NONE at a start */
  bool direct; /* it has passed no branch */
};

/* One trail at a time: following another replaces the steps. */
struct trail {
  struct arena *arena;
  const struct usage *usage;
  struct walk walk;
  struct meeting meeting;
  id_vector loads;
  struct map overwriters; /* by node without effect: one node that overwrites its value */
  uint32_t *step_numbers; /* by node: its step plus one, or 0 */
  VECTOR(struct trail_step) steps;
};

struct trail *trail_new(struct arena *arena, const struct usage *usage);
/* Breadth first, and only so far. A step may be used where it lies in a callee that others need. */
void follow_trail(struct trail *trail, const id_vector *starts);
/* Whether data without effect goes along the edge from a node to this dependent. */
bool trail_takes_edge(const struct usage *usage, du_id node, du_id dependent);

bool trail_is_logged(const struct trail *trail);

/* DU_NONE if the node is not on the trail. */
static inline du_id step_at(const struct trail *trail, du_id node) {
  return trail->step_numbers[node] - 1;
}

#endif
