/* Lets the solver keep the variants of a function apart without copying its graph: a node has a
 * slot for each variant, and a link joins only the variants that agree. */
#ifndef DU_GRAPH_VARIANTS_H
#define DU_GRAPH_VARIANTS_H

#include "graph/graph.h"
#include "graph/selectors.h"

/* A bit for each variant. */
typedef uint16_t variant_set;

struct variants {
  const struct selectors *const *selectors; /* by function; null if all have one variant */
  du_id *second_slot;                       /* by node; the first is the node's own number */
  uint32_t slot_count;
  const variant_set **callee_variants; /* by link and the caller's variant; null for any */
};

struct variants variants_of(struct arena *arena, const struct graph *graph);

/* A pool has no function. */
static inline uint32_t variant_count(const struct variants *variants, du_id function) {
  return variants->selectors && function != DU_NONE && variants->selectors[function]
             ? variants->selectors[function]->variant_count
             : 1;
}

static inline du_id slot_of(const struct variants *variants, du_id node, uint32_t variant) {
  return variant ? variants->second_slot[node] + variant - 1 : node;
}

/* The callee's variants that the link may run in this variant of the caller. */
static inline variant_set variants_called(const struct variants *variants, du_id link,
                                          uint32_t variant) {
  return variants->selectors && variants->callee_variants[link]
             ? variants->callee_variants[link][variant]
             : UINT16_MAX;
}

#endif
