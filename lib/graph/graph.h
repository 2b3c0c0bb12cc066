/* What depends on what, in the whole program. An edge joins a node to one that it needs, directly
 * or through a branch.
 *
 * A function's formal inputs are its entry (whether it runs), its parameters and its in ports. Its
 * formal outputs are its result and its out ports. A link is one call of one function, and has an
 * actual node for each formal one. No edge crosses a link: a walk does that, so that it can keep
 * calls apart. */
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
  /* Only a flow graph has these. */
  NODE_GIVEN, /* what goes into operation `index`, which calls unseen code */
  NODE_GUARD, /* whether control gets past the calls that may exit or throw */
  NODE_HUB,   /* where writes and reads of escaped memory meet */
};

struct node {
  uint8_t kind;   /* a node_kind */
  bool is_output; /* it matters whoever calls its function */
  du_id function; /* DU_NONE for what lies between functions */
  du_id index;
};

/* Forward is the way that data goes. */
enum direction { FORWARD, BACKWARD };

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

/* The edges of a graph that is being built, each from a node to one that it needs. */
struct edge_list {
  struct arena *arena;
  pair_vector pairs;
};

struct graph {
  struct arena *arena;
  const struct points_to *points_to;
  struct function_graph *functions;
  VECTOR(struct node) nodes;
  struct relation edges[2]; /* by direction */
  struct edge_list *new_edges;
  VECTOR(struct link) links;
  const struct variants *variants;
  du_id first_added;             /* the nodes from here on are those of a flow graph */
  struct port_names *port_names; /* null, but in a copy that is made to trace with */
  pair_vector overwrites;        /* a value in memory, and a node that replaces it */
};

/* Marks in `given_up` each function whose budget runs out; the result is then of no use. It lives
 * in `arena`; the other two may be freed afterwards. */
struct graph graph_of(struct arena *arena, struct arena *scratch, struct arena *temporary,
                      const struct points_to *points_to, bool *given_up);
/* Makes the new edges the graph's own, in place of any that it had. */
void index_edges(struct graph *graph);

static inline const struct node *node_at(const struct graph *graph, du_id node) {
  return &graph->nodes.items[node];
}

static inline const struct du_program *program_of(const struct graph *graph) {
  return graph->points_to->linkage->program;
}

static inline const struct body *body_at(const struct graph *graph, du_id function) {
  return &graph->points_to->bodies[function];
}

static inline const struct memory *memory_of(const struct graph *graph, du_id function) {
  return &graph->points_to->memories[function];
}

static inline du_id function_of(const struct graph *graph, du_id node) {
  return node_at(graph, node)->function;
}

/* Of an actual node. */
static inline const struct link *link_of(const struct graph *graph, du_id node) {
  return &graph->links.items[node_at(graph, node)->index];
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
  PUSH(graph->arena, graph->nodes, (struct node){(uint8_t)kind, false, function, index});
  return graph->nodes.count - 1;
}

/* Does nothing if either is DU_NONE. */
static inline void add_edge(struct graph *graph, du_id node, du_id needed) {
  if (node != DU_NONE && needed != DU_NONE)
    PUSH(graph->new_edges->arena, graph->new_edges->pairs, (struct pair){node, needed});
}

static inline struct id_list needs_of(const struct graph *graph, du_id node) {
  return related(&graph->edges[BACKWARD], node);
}

#define FOR_EACH_NEED(graph, node, need) FOR_EACH_RELATED(&(graph)->edges[BACKWARD], node, need)
#define FOR_EACH_DEPENDENT(graph, node, dependent)                                                 \
  FOR_EACH_RELATED(&(graph)->edges[FORWARD], node, dependent)

/* Whether the node says if code runs, and holds no value. */
static inline bool is_decision(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_ACTUAL_IN)
    return id == graph->links.items[node->index].first_in + ENTRY_INPUT;
  if (node->kind == NODE_FORMAL_IN)
    return node->index == ENTRY_INPUT;
  return node->kind == NODE_BRANCH || node->kind == NODE_CONTROL || node->kind == NODE_GUARD;
}

static inline bool is_unseen_call(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  return node->kind == NODE_OP && op_of_node(graph, id)->kind == OP_CALL &&
         calls_unseen_code(&graph->points_to->memories[node->function], node->index);
}

static inline du_id node_of_site(const struct graph *graph, du_id function, du_id op) {
  return graph->functions[function].first_op + op;
}

#endif
