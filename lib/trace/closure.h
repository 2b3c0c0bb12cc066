/* What many sets of nodes reach, 64 sets at a time. Through loops and escaped memory most of a
 * graph is one cycle, which marks would go round again and again. Here each cycle is one component.
 */
#ifndef DU_TRACE_CLOSURE_H
#define DU_TRACE_CLOSURE_H

#include "trace/arcs.h"

enum { CLOSURE_WIDTH = 64 };

struct closure *closure_new(struct arcs *arcs, bool stays_in_function);
/* Forgets all that it knew. Only `starts` can be added to its sets afterwards. */
void find_components(struct closure *closure, const id_vector *starts, bool by_data_only);
void close_from(struct closure *closure, du_id node, uint32_t set);
void run_closure(struct closure *closure);
/* A bit for each set that reaches the node. */
uint64_t sets_at(const struct closure *closure, du_id node);
void clear_sets(struct closure *closure);

#endif
