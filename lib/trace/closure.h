/* What many sets of points reach in the whole program. Through escaped memory most of a web is one
 * cycle, which a spread would go round again and again. Here each cycle is one component. */
#ifndef DU_TRACE_CLOSURE_H
#define DU_TRACE_CLOSURE_H

#include "trace/spread.h"

struct closure {
  const struct web *web;
  du_id *components; /* by state of a forward spread; DU_NONE where no start leads */
  pair_vector arcs;  /* between components; those out of one come before those into it */
  uint64_t *sets;    /* by component */
  uint32_t count;
};

/* Only `starts` can be added to its sets. The web must have its bypasses. */
struct closure closure_of(const struct web *web, const id_vector *starts, bool by_data_only);
void close_from(struct closure *closure, du_id point, uint32_t set);
void run_closure(struct closure *closure);
/* A bit for each set that reaches the point. */
uint64_t sets_at(const struct closure *closure, du_id point);
void clear_closure(struct closure *closure);

#endif
