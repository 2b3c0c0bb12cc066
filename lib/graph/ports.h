/* The inputs and outputs of functions and links, by side and number, so that one piece of code can
 * cross a call in either direction. */
#ifndef DU_GRAPH_PORTS_H
#define DU_GRAPH_PORTS_H

#include "graph/graph.h"

enum port_side { INPUTS, OUTPUTS };

/* In a flow graph, each function and each link has one more input and two more outputs. They are
 * the first nodes that it adds, and are numbered after all the function's others. */
enum extra {
  EXTRA_SOURCE,  /* all that it takes from outside the program or from escaped memory */
  EXTRA_EFFECTS, /* all that it gives to them */
  EXTRA_STOPS,   /* whether it exits or throws */
  EXTRA_COUNT,
};

static inline du_id formal_extra(const struct graph *graph, du_id function, enum extra extra) {
  return graph->first_added + function * EXTRA_COUNT + extra;
}

static inline du_id actual_extra(const struct graph *graph, du_id link, enum extra extra) {
  return formal_extra(graph, program_of(graph)->functions.count + link, extra);
}

static inline enum extra first_extra(enum port_side side) {
  return side == INPUTS ? EXTRA_SOURCE : EXTRA_EFFECTS;
}

static inline uint32_t own_port_count(const struct graph *graph, du_id function,
                                      enum port_side side) {
  return side == INPUTS ? graph->functions[function].in_count
                        : graph->functions[function].out_count;
}

static inline uint32_t port_count(const struct graph *graph, du_id function, enum port_side side) {
  uint32_t extras = side == INPUTS ? EXTRA_EFFECTS : EXTRA_COUNT - EXTRA_EFFECTS;
  return own_port_count(graph, function, side) +
         (graph->first_added < graph->nodes.count ? extras : 0);
}

static inline du_id formal_node(const struct graph *graph, du_id function, enum port_side side,
                                uint32_t port) {
  const struct function_graph *own = &graph->functions[function];
  uint32_t count = own_port_count(graph, function, side);
  if (port >= count)
    return formal_extra(graph, function, first_extra(side)) + port - count;
  return (side == INPUTS ? own->first_in : own->first_out) + port;
}

/* DU_NONE for a pooled global, which callers do not know. */
static inline du_id actual_node(const struct graph *graph, du_id id, enum port_side side,
                                uint32_t port) {
  const struct link *link = &graph->links.items[id];
  if (port < (side == INPUTS ? link->in_count : link->out_count))
    return (side == INPUTS ? link->first_in : link->first_out) + port;
  uint32_t count = own_port_count(graph, link->callee, side);
  return port < count ? DU_NONE : actual_extra(graph, id, first_extra(side)) + port - count;
}

static inline bool is_actual(const struct node *node) {
  return node->kind == NODE_ACTUAL_IN || node->kind == NODE_ACTUAL_OUT;
}

static inline uint32_t port_of_actual(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  const struct link *link = &graph->links.items[node->index];
  enum port_side side = node->kind == NODE_ACTUAL_IN ? INPUTS : OUTPUTS;
  if (id < graph->first_added)
    return id - (side == INPUTS ? link->first_in : link->first_out);
  return own_port_count(graph, link->callee, side) + id -
         actual_extra(graph, node->index, first_extra(side));
}

#endif
