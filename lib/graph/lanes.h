/* Keeps several marks on one node without copying the graph. A function has a lane for each of its
 * variants. If it has more ports than one word of marks tells apart, those lanes come in layers. */
#ifndef DU_GRAPH_LANES_H
#define DU_GRAPH_LANES_H

#include "graph/ports.h"
#include "graph/variants.h"

enum { PORTS_IN_LAYER = 63 };

/* A node in one lane of its function. The lanes of the first layer are numbered as the variants. */
struct item {
  du_id node;
  uint32_t lane;
};
typedef VECTOR(struct item) item_vector;

struct lanes {
  const struct variants *variants;
  const uint32_t *layers;   /* by function; null if each has one */
  const du_id *second_slot; /* by node; the first is the node's own number */
  uint32_t slot_count;
};

/* `side` points to that whose ports need layers, or is null. */
struct lanes lanes_of(struct arena *arena, const struct graph *graph, bool with_variants,
                      const enum port_side *side);

static inline uint32_t layer_count(const struct lanes *lanes, du_id function) {
  return lanes->layers && function != DU_NONE ? lanes->layers[function] : 1;
}

static inline du_id slot_of(const struct lanes *lanes, struct item item) {
  return item.lane ? lanes->second_slot[item.node] + item.lane - 1 : item.node;
}

#endif
