/* The graph read forward within one function: the used nodes that depend on each node. */
#ifndef DU_USAGE_USERS_H
#define DU_USAGE_USERS_H

#include "usage/usage.h"

/* Each part is worked out when it is first asked about. */
struct users {
  struct arena *arena;
  const struct usage *usage;
  bool with_held;         /* a write that a gate holds counts as a user too */
  struct relation *lists; /* by function */
  bool *outputs;          /* by node */
};

struct users users_new(struct arena *arena, const struct usage *usage, bool with_held);
struct id_list users_of(struct users *users, du_id node);
/* Whether the node matters whatever depends on it. */
bool is_output(struct users *users, du_id node);

#endif
