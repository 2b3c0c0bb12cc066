/* Turns loads and stores into events on cells, and joins the reads to the writes. */
#include "flow/ssa.h"
#include "graph/builder.h"

enum { MAX_BLOCKS_FROM_TEST = 4 };

static void add_cells(struct builder *builder, const struct pointer *pointer,
                      const struct region *relative, bool alone, struct footprint *footprint) {
  const struct cells *cells = &builder->own->cells;
  struct region region = region_at(&pointer->at, relative);
  bool certain = alone && !object_at(builder->memory, pointer->object)->many &&
                 position_is_exact(&pointer->at) && region_is_exact(relative) &&
                 region_is_exact(&region) &&
                 region.end - region.start == relative->end - relative->start;
  du_id end = cells->first[pointer->object + 1];
  for (du_id id = cells->first[pointer->object]; id < end; id++) {
    const struct region *cell = &cells->all.items[id].region;
    if (cell->start >= region.end)
      break;
    if (cell->end <= region.start || !region_overlaps(cell, &region))
      continue;
    PUSH(builder->scratch, footprint->cells, id);
    if (certain && region_covers(&region, cell))
      PUSH(builder->scratch, footprint->covered, id);
  }
}

/* A pointer with no known target may still be one that the analysis has no word for. */
void find_footprint(struct builder *builder, const struct targets *address,
                    const struct region *relative, bool writes, struct footprint *footprint) {
  footprint->cells.count = footprint->covered.count = 0;
  footprint->world = !address;
  for (uint32_t i = 0; i < target_count(address); i++) {
    const struct object *object = object_at(builder->memory, address->items[i].object);
    if (object->escaped || !holds_data(object))
      footprint->world |= writes || object->kind != OBJECT_CONSTANT;
    if (!object->escaped || writes)
      add_cells(builder, &address->items[i], relative, address->count == 1, footprint);
  }
  spend(&builder->budget, 1 + footprint->cells.count);
}

void add_global_writers(struct builder *builder, du_id cell, du_id node) {
  const struct object *object = object_at(builder->memory, cell_at(builder, cell)->object);
  if (object->kind != OBJECT_GLOBAL)
    return;
  bool reentrant = builder->graph->points_to->reentrant[builder->function];
  pools_add(builder->pools, object->id, &cell_at(builder, cell)->region,
            reentrant ? READ_BY_OTHERS : READ_BY_MAIN, node);
}

void add_peeks(struct builder *builder, const struct targets *address) {
  if (!address)
    add_event(builder, EVENT_PEEK, WORLD, DU_NONE);
  for (uint32_t i = 0; i < target_count(address); i++) {
    du_id id = address->items[i].object;
    const struct object *object = object_at(builder->memory, id);
    if (object->escaped || object->export_index != DU_NONE)
      add_event(builder, EVENT_PEEK, object->escaped ? WORLD : id, DU_NONE);
  }
}

static du_id definition_read(const struct body *body, du_id id) {
  const struct op *op = &body->ops[id];
  if (op->kind == OP_COMPUTE && op->operation == DU_CAST &&
      op->type.kind == body->ops[op->a].type.kind && op->type.bits >= body->ops[op->a].type.bits)
    op = &body->ops[op->a];
  return op->kind == OP_READ ? op->a : DU_NONE;
}

/* What a test just before the block, such as that of a loop, shows an index to be below. 0 if none.
 */
static int64_t constant_limit(const struct body *body, du_id block, du_id index) {
  du_id definition = definition_read(body, index);
  for (uint32_t i = 0; definition != DU_NONE && i < MAX_BLOCKS_FROM_TEST; i++) {
    for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++) {
      const struct op *test = body->ops[id].kind == OP_PRUNE ? &body->ops[body->ops[id].a] : NULL;
      if (!test)
        continue;
      const struct op *limit = test->kind == OP_COMPUTE && (test->operation == DU_LESS ||
                                                            test->operation == DU_LESS_EQUAL)
                                   ? &body->ops[test->b]
                                   : NULL;
      if (limit && is_integer_constant(limit) && limit->number > 0 && limit->number < INT16_MAX &&
          instr_of(body, &body->ops[id])->flags & DU_TAKEN &&
          definition_read(body, test->a) == definition)
        return limit->number + (test->operation == DU_LESS_EQUAL);
      break;
    }
    struct id_list before = related(&body->cfg.predecessors, block);
    if (before.count != 1)
      break;
    block = before.items[0];
  }
  return 0;
}

/* Of a local array that is filled one element at a time, a loop that stops early reads only some.
 */
static void drop_cells_past_limit(struct builder *builder, const struct op *load,
                                  struct footprint *footprint) {
  const struct op *address = &builder->body->ops[load->a];
  if (footprint->cells.count < 2 || address->kind != OP_INDEX || address->b == DU_NONE ||
      !load->type.bits || builder->body->ops[address->a].kind != OP_LOCAL || address->number <= 0 ||
      address->number > INT32_MAX)
    return;
  int64_t limit = constant_limit(builder->body, builder->block, address->b);
  int64_t end = (limit - 1) * address->number * 8 + load->type.bits;
  while (limit && footprint->cells.count &&
         cell_at(builder, LAST(footprint->cells))->region.start >= end)
    footprint->cells.count--;
}

void add_load_events(struct builder *builder, du_id id, struct footprint *footprint) {
  const struct op *op = &builder->body->ops[id];
  const struct targets *address = targets_of(builder->memory, op->a);
  struct region relative = region_of_size(op->type.bits);
  find_footprint(builder, address, &relative, false, footprint);
  drop_cells_past_limit(builder, op, footprint);
  for (uint32_t i = 0; i < footprint->cells.count; i++) {
    add_event(builder, EVENT_READ, footprint->cells.items[i], node_of_op(builder, id));
    if (builder->after_unseen)
      add_global_writers(builder, footprint->cells.items[i], node_of_op(builder, id));
  }
  add_peeks(builder, address);
}

static void find_store_footprint(struct builder *builder, const struct op *store,
                                 struct footprint *footprint) {
  struct region relative = region_of_size(store->type.bits);
  find_footprint(builder, targets_of(builder->memory, store->a), &relative, true, footprint);
}

/* Whether the cells of an escaped object take all of a store, which then need not be an output
 * if it is overwritten before anything looks. */
static bool is_followed(const struct builder *builder, const struct op *store,
                        const struct footprint *footprint) {
  uint64_t bits = 0;
  for (uint32_t i = 0; i < footprint->covered.count; i++) {
    const struct region *region = &cell_at(builder, footprint->covered.items[i])->region;
    if (region_is_exact(region))
      bits += (uint64_t)(region->end - region->start);
  }
  return bits && bits == store->type.bits;
}

void add_store_events(struct builder *builder, du_id id, struct footprint *footprint) {
  const struct op *op = &builder->body->ops[id];
  du_id store = node_of_op(builder, id);
  find_store_footprint(builder, op, footprint);
  if (footprint->world && !is_followed(builder, op, footprint))
    add_output(builder, store);
  uint32_t next_covered = op->flags & OP_WEAK ? footprint->covered.count : 0;
  FOR_EACH_ID(cell, footprint->cells) {
    du_id node = store;
    /* What a library reads whole may be used in part. */
    if (op->flags & OP_MODELLED && footprint->cells.count > 1) {
      node = add_node(builder->graph, NODE_PART, builder->function, cell);
      add_edge(builder->graph, node, store);
    }
    bool covered =
        next_covered < footprint->covered.count && footprint->covered.items[next_covered] == cell;
    next_covered += covered;
    add_event(builder, covered ? EVENT_OVERWRITE : EVENT_WRITE, cell, node);
  }
}

void add_confirm_events(struct builder *builder, du_id id, struct footprint *footprint) {
  find_store_footprint(builder, &builder->body->ops[builder->body->ops[id].a], footprint);
  for (uint32_t i = 0; i < footprint->covered.count; i++)
    add_event(builder, EVENT_OVERWRITE, footprint->covered.items[i], node_of_op(builder, id));
}

/* The node for each definition that SSA knows: the accesses, and then the phis. */
struct definitions {
  const struct builder *builder;
  du_id *nodes;
};

static du_id defining_node(const struct definitions *definitions, du_id definition, du_id cell) {
  if (definition != SSA_ENTRY)
    return definitions->nodes[definition];
  const struct builder *builder = definitions->builder;
  du_id port = cell_at(builder, cell)->in_port;
  return port == DU_NONE ? DU_NONE
                         : builder->own->first_in + first_port_input(builder->body) + port;
}

static void connect_event(const struct definitions *definitions, const struct event *event,
                          du_id index, du_id reaching) {
  struct graph *graph = definitions->builder->graph;
  du_id before = defining_node(definitions, reaching, event->cell);
  if (event->kind == EVENT_READ) {
    add_edge(graph, event->node, before);
  } else if (event->kind == EVENT_WRITE) {
    add_edge(graph, definitions->nodes[index], before);
    add_edge(graph, definitions->nodes[index], event->node);
  } else {
    definitions->builder->shadowed[event->cell] = true;
    if (before != DU_NONE)
      PUSH(graph->arena, graph->overwrites, (struct pair){before, event->node});
  }
}

void connect_reads(struct builder *builder) {
  struct graph *graph = builder->graph;
  VECTOR(struct ssa_access) accesses = {0};
  id_vector events = {0};
  for (uint32_t i = 0; i < builder->events.count; i++) {
    const struct event *event = &builder->events.items[i];
    if (event->kind == EVENT_PEEK)
      continue;
    PUSH(builder->scratch, accesses,
         (struct ssa_access){event->block, event->cell, event->kind != EVENT_READ});
    PUSH(builder->scratch, events, i);
  }
  if (!accesses.count)
    return;
  struct ssa ssa = ssa_of(builder->scratch, &builder->body->cfg, accesses.items, accesses.count,
                          builder->own->cells.all.count, &builder->budget);
  if (exhausted(&builder->budget))
    return;

  const struct definitions definitions = {
      builder, NEW(builder->scratch, du_id, (size_t)accesses.count + ssa.phi_count)};
  for (du_id i = 0; i < accesses.count; i++) {
    const struct event *event = &builder->events.items[events.items[i]];
    definitions.nodes[i] = event->kind == EVENT_WRITE
                               ? add_node(graph, NODE_MERGE, builder->function, event->cell)
                               : event->node;
  }
  for (du_id phi = 0; phi < ssa.phi_count; phi++)
    definitions.nodes[accesses.count + phi] =
        add_node(graph, NODE_MERGE, builder->function, ssa.phi_slots[phi]);
  for (du_id i = 0; i < accesses.count; i++)
    connect_event(&definitions, &builder->events.items[events.items[i]], i, ssa.reaching[i]);
  for (du_id phi = 0; phi < ssa.phi_count; phi++) {
    struct id_list operands = related(&ssa.phi_operands, phi);
    for (uint32_t i = 0; i < operands.count; i++)
      if (i == 0 || operands.items[i] != operands.items[i - 1])
        add_edge(graph, definitions.nodes[accesses.count + phi],
                 defining_node(&definitions, operands.items[i], ssa.phi_slots[phi]));
  }
}
