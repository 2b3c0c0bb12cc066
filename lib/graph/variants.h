/* The variants of each function, and which of them each link joins: only those that agree. */
#ifndef DU_GRAPH_VARIANTS_H
#define DU_GRAPH_VARIANTS_H

#include "graph/graph.h"
#include "graph/selectors.h"

/* A bit for each variant. */
typedef uint16_t variant_set;

struct variants {
  const struct selectors *const *selectors; /* by function; null if all have one variant */
  const variant_set **callee_variants;      /* by link and the caller's variant; null for any */
};

const struct variants *variants_of(struct arena *arena, const struct graph *graph);

/* A pool has no function. */
static inline uint32_t variant_count(const struct variants *variants, du_id function) {
  return variants->selectors && function != DU_NONE && variants->selectors[function]
             ? variants->selectors[function]->variant_count
             : 1;
}

/* The callee's variants that the link may run in this variant of the caller. */
static inline variant_set variants_called(const struct variants *variants, du_id link,
                                          uint32_t variant) {
  return variants->selectors && variants->callee_variants[link]
             ? variants->callee_variants[link][variant]
             : UINT16_MAX;
}

#endif
