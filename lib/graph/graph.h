/* What depends on what, in the whole program. An edge leads backward: from a node to one that it
 * needs, directly or through a branch.
 *
 * A function's formal inputs are its entry (whether it runs), its parameters and its in ports. Its
 * formal outputs are its result and its out ports. A link is one call of one function, and has an
 * actual node for each formal one. No edge crosses a link: the solver does that, so that it can
 * keep calls apart. */
#ifndef DU_GRAPH_GRAPH_H
#define DU_GRAPH_GRAPH_H

#include "graph/cells.h"
#include "objects/points_to.h"

enum node_kind {
  NODE_OP,         /* operation `index` */
  NODE_BRANCH,     /* which way block `index` goes */
  NODE_CONTROL,    /* whether block `index` runs */
  NODE_MERGE,      /* one of several values of cell `index` */
  NODE_PART,       /* what one store puts in cell `index` */
  NODE_CLEARED,    /* a cell that link `index` is about to overwrite */
  NODE_FORMAL_IN,  /* number `index` */
  NODE_FORMAL_OUT, /* number `index` */
  NODE_ACTUAL_IN,  /* of link `index` */
  NODE_ACTUAL_OUT, /* of link `index` */
  NODE_POOL,       /* values of a global that pass between functions outside any summary */
};

struct node {
  enum node_kind kind;
  du_id function, index;
  du_id first_edge;
};

struct edge {
  du_id to, next;
};

struct link {
  du_id caller, call, callee;
  du_id binding; /* in the caller's memory */
  du_id first_in, first_out;
  uint32_t in_count, out_count;
};

enum { ENTRY_INPUT, FIRST_PARAMETER_INPUT };
enum { RESULT_OUTPUT, FIRST_PORT_OUTPUT };

struct function_graph {
  struct cells cells;
  du_id first_op, first_in, first_out;
  du_id end; /* its nodes other than the formal ones lie from `first_op` up to here */
  uint32_t in_count, out_count;
  id_vector incoming; /* the links that call it */
};

struct graph {
  struct arena *arena;
  const struct points_to *points_to;
  struct function_graph *functions;
  VECTOR(struct node) nodes;
  VECTOR(struct edge) edges;
  VECTOR(struct link) links;
  id_vector outputs;             /* the nodes that matter whoever calls their function */
  struct port_names *port_names; /* null, but in a copy that is made to trace with */
  pair_vector overwrites;        /* a value in memory, and a node that replaces it */
};

/* Marks in `given_up` each function whose budget runs out; the result is then of no use. */
struct graph graph_of(struct arena *arena, struct arena *scratch, const struct points_to *points_to,
                      bool *given_up);

static inline const struct node *node_at(const struct graph *graph, du_id node) {
  return &graph->nodes.items[node];
}

static inline const struct du_program *program_of(const struct graph *graph) {
  return graph->points_to->linkage->program;
}

static inline const struct body *body_at(const struct graph *graph, du_id function) {
  return &graph->points_to->bodies[function];
}

static inline const char *function_name(const struct graph *graph, du_id function) {
  return symbol_at(program_of(graph), program_of(graph)->functions.items[function].symbol)->name;
}

/* Null if the node is no operation. */
static inline const struct op *op_of_node(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  return node->kind == NODE_OP ? &body_at(graph, node->function)->ops[node->index] : NULL;
}

static inline uint32_t first_port_input(const struct body *body) {
  return FIRST_PARAMETER_INPUT + body->parameter_count;
}

/* The cell behind a formal output that is not the result. */
static inline const struct cell *output_cell(const struct function_graph *function,
                                             uint32_t output) {
  return &function->cells.all.items[function->cells.out_ports.items[output - FIRST_PORT_OUTPUT]];
}

/* Where a port of the callee is, for the caller. */
static inline const struct targets *
actual_targets(const struct graph *graph, const struct link *link, const struct cell *port) {
  const struct memory *memories = graph->points_to->memories;
  return memories[link->caller]
      .bindings.items[link->binding]
      .actuals.items[object_at(&memories[link->callee], port->object)->export_index];
}

/* The cell behind a formal input that is a port. */
static inline const struct cell *input_cell(const struct graph *graph, du_id function,
                                            uint32_t input) {
  const struct cells *cells = &graph->functions[function].cells;
  return &cells->all
              .items[cells->in_ports.items[input - first_port_input(body_at(graph, function))]];
}

static inline du_id add_node(struct graph *graph, enum node_kind kind, du_id function,
                             du_id index) {
  PUSH(graph->arena, graph->nodes, (struct node){kind, function, index, DU_NONE});
  return graph->nodes.count - 1;
}

/* Does nothing if `to` is DU_NONE. */
static inline void add_edge(struct graph *graph, du_id from, du_id to) {
  if (to == DU_NONE)
    return;
  PUSH(graph->arena, graph->edges, (struct edge){to, graph->nodes.items[from].first_edge});
  graph->nodes.items[from].first_edge = graph->edges.count - 1;
}

#define FOR_EACH_EDGE(graph, node, edge)                                                           \
  for (du_id edge = node_at(graph, node)->first_edge; (edge) != DU_NONE;                           \
       (edge) = (graph)->edges.items[edge].next)

#endif
