/* Carries the values of globals where no summary does: between functions that unseen code calls, in
 * any order, and to and from functions that touch too many globals to summarise. */
#ifndef DU_GRAPH_POOLS_H
#define DU_GRAPH_POOLS_H

#include "graph/graph.h"

/* Only main runs before everything else and never under it, so what main writes reaches its own
 * reads through summaries alone. */
enum pool_side {
  WRITTEN_BY_MAIN,
  WRITTEN_BY_OTHERS,
  READ_BY_MAIN,
  READ_BY_OTHERS,
};

struct pools {
  struct graph *graph;
  struct pool_list *by_symbol;
};

struct pools pools_new(struct graph *graph);
/* A writer is a formal output; a reader is any node. */
void pools_add(struct pools *pools, du_id symbol, const struct region *region, enum pool_side side,
               du_id node);
/* Makes each reader depend on each writer that it may see. */
void pools_connect(struct pools *pools);

#endif
