/* Which nodes have an effect: the backward closure of the outputs, with calls kept apart.
 *
 * Each node gets a set of reasons. One reason is that it reaches an output whoever the caller is.
 * The others are the formal outputs of its own function that it reaches and that some caller needs.
 * The reasons of a function's formal inputs are thus its summary, which is worked out only as far
 * as it is asked for, and is exact through recursion. Reasons are kept for each variant of a
 * function, and a node is used if it is in any. */
#ifndef DU_USAGE_USAGE_H
#define DU_USAGE_USAGE_H

#include "graph/graph.h"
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

enum { USED_ALWAYS = 1 };

static inline bool is_used(const struct usage *usage, du_id node) {
  return usage->reasons[node] != 0;
}

static inline bool never_runs(const struct usage *usage, du_id node) {
  return usage->never_runs && usage->never_runs[node];
}

static inline bool op_is_used(const struct usage *usage, du_id function, du_id op) {
  return is_used(usage, usage->graph->functions[function].first_op + op);
}

#endif
