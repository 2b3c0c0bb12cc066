/* Dominators and their frontiers, in any graph. On a reversed graph they are post-dominators and
 * control dependence. */
#ifndef DU_FLOW_DOMINATORS_H
#define DU_FLOW_DOMINATORS_H

#include "datause/sil.h"
#include "support/budget.h"
#include "support/relation.h"

/* No edge leads to the root, and none comes from a node that the root does not reach. */
struct graph {
  struct relation successors, predecessors;
  du_id root;
};

/* By node: its immediate dominator, or DU_NONE for the root and for what it does not reach. */
du_id *immediate_dominators(struct arena *arena, const struct graph *graph);

/* By node: the joins that it does not strictly dominate although it dominates a predecessor, each
 * once and in increasing order. Incomplete if the budget runs out. */
struct relation dominance_frontiers(struct arena *arena, const struct graph *graph,
                                    const du_id *dominators, struct budget *budget);

#endif
