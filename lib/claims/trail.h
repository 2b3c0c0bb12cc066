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
  struct meeting meeting;
  struct relation users;    /* by node: the nodes that depend on it and are not always used */
  struct map overwriters;   /* by node without effect: one node that overwrites its value */
  uint32_t *seen;           /* by node: the round */
  du_id *steps_by_node;     /* of this round only */
  uint32_t *entered;        /* by link: the round */
  uint32_t *returns_freely; /* by function: the round */
  uint32_t round;
  VECTOR(struct trail_step) steps;
};

struct trail trail_new(struct arena *arena, const struct usage *usage);
/* Breadth first, and only so far. A step may be used where it lies in a callee that others need. */
void follow_trail(struct trail *trail, const id_vector *starts);

bool trail_is_logged(const struct trail *trail);

/* DU_NONE if the node is not on the trail. */
static inline du_id step_at(const struct trail *trail, du_id node) {
  return trail->seen[node] == trail->round ? trail->steps_by_node[node] : DU_NONE;
}

#endif
