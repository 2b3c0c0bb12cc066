/* The dependence graph, with what only questions about single values need. Usage stops at an
 * output. These questions go on: through escaped memory, through unseen code, and past calls that
 * may throw.
 *
 * Each node keeps its number, and those that are added come after them. */
#ifndef DU_TRACE_FLOW_GRAPH_H
#define DU_TRACE_FLOW_GRAPH_H

#include "usage/usage.h"

/* How far data is followed once it is in memory that has escaped. */
enum reach {
  REACH_NOWHERE,   /* nothing is added */
  REACH_SAME_NAME, /* to the loads in its function that are spelt like the store */
  REACH_PROGRAM,   /* to each load that may see it; unseen code works on what it is given */
  REACH_WORST,     /* as far as unseen code could take it */
  REACH_COUNT,
};

static inline bool crosses_functions(enum reach reach) {
  return reach == REACH_PROGRAM || reach == REACH_WORST;
}

struct flow_graph {
  struct arena *arena;
  struct graph *graph;
  const struct usage *usage;
  enum reach reach;
  struct map given; /* by the node of a call of unseen code, which is what comes of that call */
};

/* `graph` is that of `usage`, or a copy with names. `shared` is needed only across functions. */
struct flow_graph flow_graph_of(struct arena *arena, const struct graph *graph,
                                const struct usage *usage, const struct shared *shared,
                                enum reach reach);

/* The node that the source knows this one by, or DU_NONE. */
static inline du_id own_node(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_GIVEN)
    return node_of_site(graph, node->function, node->index);
  return id < graph->first_added ? id : DU_NONE;
}

/* For the files that build one. */

/* In the way that data goes. Does nothing if either is DU_NONE. */
static inline void connect(struct flow_graph *flow, du_id source, du_id sink) {
  add_edge(flow->graph, sink, source);
}

/* Whether code that is not seen has a reason to call it, and not merely the means. */
bool may_be_called_back(const struct graph *graph, du_id function);
bool may_be_escaped(const struct graph *graph, du_id function, const struct targets *address);
void connect_escaped_memory(struct flow_graph *flow, const struct shared *shared);
void connect_stops(struct flow_graph *flow);

#endif
