/* The nodes that would act in code which the numbers show never to run. */
#ifndef DU_USAGE_DEAD_CODE_H
#define DU_USAGE_DEAD_CODE_H

#include "behaviours/behaviours.h"
#include "graph/graph.h"

/* By node. Null if there is none. */
const bool *dead_nodes(struct arena *arena, const struct graph *graph,
                       const struct run *const *runs);

/* Of any node, and not only of one that acts. */
bool is_in_dead_block(const struct graph *graph, const struct run *const *runs, du_id id);

/* By the node of an operation that never runs: the branches that keep it from running. */
struct relation guards_of_dead_code(struct arena *arena, const struct graph *graph,
                                    const struct run *const *runs);

#endif
