/* Which nodes have an effect: those that a walk reaches backward from the outputs.
 *
 * A node's reasons are the ways by which it was reached, in any variant of its function. It may
 * reach an output whoever the caller is, or else only formal outputs that some caller needs. */
#ifndef DU_USAGE_USAGE_H
#define DU_USAGE_USAGE_H

#include "graph/walk.h"
#include "shared/shared.h"

struct run;

struct usage {
  const struct graph *graph;
  const struct shared *shared;
  uint64_t *reasons;             /* by node */
  const bool *sealed;            /* by field, or null: only the loads that name it can read it */
  const struct run *const *runs; /* by function, or null: what is certain of its numbers */
  const bool *never_runs;        /* by node, or null */
  const bool *is_held; /* by node: a write that the graph needs, and that nothing used can read */
};

struct usage usage_of(struct arena *arena, struct arena *scratch, const struct graph *graph,
                      const struct shared *shared, const struct run *const *runs);

enum { USED_ALWAYS = WAY_FREE };

static inline bool is_used(const struct usage *usage, du_id node) {
  return usage->reasons[node] != 0;
}

/* Drops the nodes that are not used, from number `first` on. */
void keep_used(const struct usage *usage, id_vector *nodes, uint32_t first);
/* The used nodes of its own function that depend on it. */
struct id_list users_of(struct arena *arena, const struct usage *usage, du_id node);

static inline bool never_runs(const struct usage *usage, du_id node) {
  return usage->never_runs && usage->never_runs[node];
}

static inline bool op_is_used(const struct usage *usage, du_id function, du_id op) {
  return is_used(usage, node_of_site(usage->graph, function, op));
}

#endif
