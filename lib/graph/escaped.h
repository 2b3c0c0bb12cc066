/* The graph has no edge through escaped memory. `shared/` says what lies on the other side. */
#ifndef DU_GRAPH_ESCAPED_H
#define DU_GRAPH_ESCAPED_H

#include "graph/graph.h"
#include "shared/shared.h"

/* The access that covers what a store or an actual output writes, or DU_NONE. */
du_id access_of_write(const struct graph *graph, const struct shared *shared, du_id id);

/* Adds to `loads` the nodes that may read what the access writes, but for those that this round of
 * the meeting has found before. Gives a cause if unseen code may read it too. */
const struct cause *add_loads(struct arena *arena, const struct graph *graph,
                              struct meeting *meeting, du_id access, id_vector *loads);

#endif
