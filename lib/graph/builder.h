/* The state that builds one function's part of the graph, shared by the files of this stage.
 *
 * Loads, stores and calls first become events on cells. SSA then joins each read to the writes that
 * it may see, and the exposure pass joins each write that others may see to a port. */
#ifndef DU_GRAPH_BUILDER_H
#define DU_GRAPH_BUILDER_H

#include "graph/pools.h"

enum event_kind {
  EVENT_READ,
  EVENT_WRITE,     /* the cell may keep its old value */
  EVENT_OVERWRITE, /* it does not */
  EVENT_PEEK,      /* `cell` is an object that was read, and that others may be aliases of */
};

struct event {
  enum event_kind kind;
  du_id block, cell, node;
};

struct builder {
  struct arena *scratch;
  struct graph *graph;
  struct pools *pools;
  du_id function;
  const struct body *body;
  const struct memory *memory;
  struct function_graph *own;
  struct budget budget;

  du_id block;
  bool after_unseen; /* code outside the summaries may have run before this point */
  VECTOR(struct event) events;
  struct op_span *block_events;
  bool *shadowed; /* by cell */
};

static inline du_id node_of_op(const struct builder *builder, du_id op) {
  return op == DU_NONE ? DU_NONE : builder->own->first_op + op;
}

static inline struct cell *cell_at(const struct builder *builder, du_id cell) {
  return &builder->own->cells.all.items[cell];
}

static inline void add_event(struct builder *builder, enum event_kind kind, du_id cell,
                             du_id node) {
  PUSH(builder->scratch, builder->events, (struct event){kind, builder->block, cell, node});
}

static inline void add_output(const struct builder *builder, du_id node) {
  builder->graph->nodes.items[node].is_output = true;
}

/* The cells that an access may touch. */
struct footprint {
  id_vector cells;
  id_vector covered; /* those that a write certainly fills */
  bool world;        /* it may touch escaped memory that has no cell */
};

/* Reuses the footprint's arrays. */
void find_footprint(struct builder *builder, const struct targets *address,
                    const struct region *relative, bool writes, struct footprint *footprint);
/* If the cell is a global's, makes `node` depend on what is written there outside the summaries. */
void add_global_writers(struct builder *builder, du_id cell, du_id node);
void add_peeks(struct builder *builder, const struct targets *address);

void add_load_events(struct builder *builder, du_id id, struct footprint *footprint);
void add_store_events(struct builder *builder, du_id id, struct footprint *footprint);
void add_confirm_events(struct builder *builder, du_id id, struct footprint *footprint);
/* `control` is the node that says whether the call happens. */
void add_call(struct builder *builder, du_id op, du_id control, struct footprint *footprint);

void connect_reads(struct builder *builder);
void connect_exposed_writes(struct builder *builder);

#endif
