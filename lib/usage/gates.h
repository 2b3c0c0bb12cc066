/* The graph takes each write to escaped memory for an output. A gate holds such a write back until
 * something that is used may read it: a load of the same cell, or of the same sealed field. */
#ifndef DU_USAGE_GATES_H
#define DU_USAGE_GATES_H

#include "graph/escaped.h"
#include "graph/graph.h"
#include "graph/lanes.h"

struct gate {
  bool is_open;
  item_vector waiting;
};

struct gates {
  struct arena *scratch;
  const struct graph *graph;
  const struct shared *shared;
  const bool *sealed; /* by field, or null */
  /* By function: one that nothing calls is judged by itself, with all that it calls. */
  const bool *is_ungated;
  struct gate *of_fields, *of_accesses;
  bool *is_read, *is_needed; /* by cell */
  id_vector pending;
};

/* Only `sealed` lives in `arena`. */
struct gates gates_of(struct arena *arena, struct arena *scratch, const struct graph *graph,
                      const struct shared *shared);
/* False if the node has to wait. Adds those that it lets through to `released`. */
bool pass_gates(struct gates *gates, struct item item, item_vector *released);
/* Takes the reasons from what still waits, and from the ports that only carry that. Gives them, by
 * node. */
const bool *close_gates(struct arena *arena, const struct gates *gates, uint64_t *reasons);

#endif
