/* Builds the graph function by function: values and branches here, memory through events. */
#include "graph/builder.h"
#include "graph/variants.h"

struct control {
  struct relation branches; /* by block: those that decide whether it runs */
  du_id *branch_nodes, *control_nodes;
};

static du_id add_formals(struct graph *graph, enum node_kind kind, du_id function, uint32_t count) {
  du_id first = graph->nodes.count;
  for (uint32_t i = 0; i < count; i++)
    add_node(graph, kind, function, i);
  return first;
}

static void declare_function(struct graph *graph, struct arena *scratch, du_id function) {
  struct function_graph *own = &graph->functions[function];
  own->cells = cells_of(graph->arena, scratch, memory_of(graph, function));
  own->in_count = first_port_input(body_at(graph, function)) + own->cells.in_ports.count;
  own->out_count = FIRST_PORT_OUTPUT + own->cells.out_ports.count;
  own->first_in = add_formals(graph, NODE_FORMAL_IN, function, own->in_count);
  own->first_out = add_formals(graph, NODE_FORMAL_OUT, function, own->out_count);
}

static du_id control_node(const struct builder *builder, const struct control *control,
                          du_id block) {
  struct id_list branches = related(&control->branches, block);
  if (branches.count <= 1)
    return branches.count ? control->branch_nodes[branches.items[0]]
                          : builder->own->first_in + ENTRY_INPUT;
  du_id node = add_node(builder->graph, NODE_CONTROL, builder->function, block);
  for (uint32_t i = 0; i < branches.count; i++)
    add_edge(builder->graph, node, control->branch_nodes[branches.items[i]]);
  return node;
}

/* The first test of a loop that always runs depends on itself alone, so the entry is added. */
static void connect_branch(const struct builder *builder, const struct control *control,
                           du_id block) {
  const struct body *body = builder->body;
  du_id branch = control->branch_nodes[block];
  add_edge(builder->graph, branch, builder->own->first_in + ENTRY_INPUT);
  add_edge(builder->graph, branch, control->control_nodes[block]);
  struct id_list successors = related(&body->cfg.successors, block);
  for (uint32_t i = 0; i < successors.count; i++) {
    struct op_span span = body->blocks[successors.items[i]];
    const struct du_block *successor = &body->function->blocks[successors.items[i]];
    for (du_id op = span.first; op < span.end && body->ops[op].instr == successor->first_instr;
         op++)
      if (body->ops[op].kind == OP_PRUNE)
        add_edge(builder->graph, branch, node_of_op(builder, op));
  }
}

static const du_id *add_control(struct builder *builder) {
  const struct cfg *cfg = &builder->body->cfg;
  const struct control control = {control_dependence(builder->scratch, cfg, &builder->budget),
                                  arena_ids(builder->scratch, cfg->block_count),
                                  arena_ids(builder->scratch, cfg->block_count)};
  if (exhausted(&builder->budget))
    return NULL;
  for (du_id block = 0; block < cfg->block_count; block++)
    if (is_branch(cfg, block))
      control.branch_nodes[block] = add_node(builder->graph, NODE_BRANCH, builder->function, block);
  FOR_EACH_ID(block, cfg->order) {
    control.control_nodes[block] = control_node(builder, &control, block);
    if (control.branch_nodes[block] != DU_NONE)
      connect_branch(builder, &control, block);
  }
  return control.control_nodes;
}

static void connect_operands(const struct builder *builder, du_id id) {
  const struct op *op = &builder->body->ops[id];
  du_id node = node_of_op(builder, id);
  if (op->kind == OP_PARAMETER) {
    add_edge(builder->graph, node, builder->own->first_in + FIRST_PARAMETER_INPUT + op->id);
  } else if (op->kind == OP_PHI) {
    FOR_EACH_RELATED(&builder->body->phi_operands, op->id, operand)
      add_edge(builder->graph, node, node_of_op(builder, operand));
  } else if (op->kind != OP_CALL && op->kind != OP_ESCAPE) {
    if (op->kind != OP_ASSIGN || op->flags & OP_WEAK)
      add_edge(builder->graph, node, node_of_op(builder, op->a));
    add_edge(builder->graph, node, node_of_op(builder, op->b));
  }
}

static bool runs_unseen(const struct builder *builder, du_id op) {
  const struct memory *memory = builder->memory;
  if (builder->body->ops[op].kind != OP_CALL)
    return builder->body->ops[op].kind == OP_UNSEEN;
  for (du_id id = map_get(&memory->first_binding, op); id != DU_NONE;
       id = memory->bindings.items[id].next)
    if (builder->graph->points_to->memories[memory->bindings.items[id].callee].runs_unseen)
      return true;
  return calls_unseen_code(memory, op);
}

/* By block: whether unseen code may have run before it. It only matters to globals. */
static const bool *find_blocks_after_unseen(const struct builder *builder) {
  const struct body *body = builder->body;
  bool *after = NEW(builder->scratch, bool, body->cfg.block_count);
  id_vector reached = {0};
  for (uint32_t i = 0; builder->memory->global_count && i < body->cfg.order.count; i++) {
    du_id block = body->cfg.order.items[i];
    du_id op = body->blocks[block].first;
    while (!after[block] && op < body->blocks[block].end && !runs_unseen(builder, op))
      op++;
    struct id_list successors = related(&body->cfg.successors, block);
    for (uint32_t k = 0; op < body->blocks[block].end && k < successors.count; k++)
      relation_post_order(builder->scratch, &body->cfg.successors, successors.items[k], after,
                          &reached);
  }
  return after;
}

static void add_effects(struct builder *builder, du_id id, du_id control,
                        struct footprint *footprint) {
  enum op_kind kind = builder->body->ops[id].kind;
  if (kind == OP_ASSIGN || kind == OP_STORE || kind == OP_CONFIRM || kind == OP_EFFECT)
    add_edge(builder->graph, node_of_op(builder, id), control);
  if (kind == OP_LOAD)
    add_load_events(builder, id, footprint);
  else if (kind == OP_STORE)
    add_store_events(builder, id, footprint);
  else if (kind == OP_CONFIRM)
    add_confirm_events(builder, id, footprint);
  else if (kind == OP_CALL)
    add_call(builder, id, control, footprint);
  else if (kind == OP_EFFECT)
    add_output(builder, node_of_op(builder, id));
  else if (kind == OP_UNSEEN)
    add_event(builder, EVENT_PEEK, WORLD, DU_NONE);
}

static void add_blocks(struct builder *builder, const du_id *control_nodes) {
  const struct body *body = builder->body;
  const bool *after_unseen = find_blocks_after_unseen(builder);
  struct footprint footprint = {0};
  for (uint32_t i = 0; i < body->cfg.order.count && !exhausted(&builder->budget); i++) {
    du_id block = builder->block = body->cfg.order.items[i];
    builder->after_unseen = after_unseen[block];
    builder->block_events[block].first = builder->events.count;
    for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++) {
      add_effects(builder, op, control_nodes[block], &footprint);
      if (builder->memory->global_count && !builder->after_unseen)
        builder->after_unseen = runs_unseen(builder, op);
    }
    builder->block_events[block].end = builder->events.count;
  }
}

static void connect_global(const struct builder *builder, const struct cell *cell, du_id symbol) {
  const struct points_to *points_to = builder->graph->points_to;
  const struct function_graph *own = builder->own;
  du_id in = own->first_in + first_port_input(builder->body) + cell->in_port;
  du_id out = own->first_out + FIRST_PORT_OUTPUT + cell->out_port;
  if (cell->out_port != DU_NONE && points_to->escaped_globals[symbol])
    add_output(builder, out);
  enum entry entry = points_to->entries[builder->function];
  if (entry == ENTERED_BY_CALLS && !builder->memory->pooled)
    return;
  bool is_main = entry == ENTERED_AT_START && !points_to->callers[builder->function].count;
  if (cell->in_port != DU_NONE)
    pools_add(builder->pools, symbol, &cell->region, is_main ? READ_BY_MAIN : READ_BY_OTHERS, in);
  if (cell->out_port != DU_NONE)
    pools_add(builder->pools, symbol, &cell->region, is_main ? WRITTEN_BY_MAIN : WRITTEN_BY_OTHERS,
              out);
}

static bool build_function(struct graph *graph, struct arena *scratch, struct pools *pools,
                           du_id function) {
  const struct body *body = body_at(graph, function);
  struct function_graph *own = &graph->functions[function];
  struct builder builder = {scratch,
                            graph,
                            pools,
                            function,
                            body,
                            memory_of(graph, function),
                            own,
                            budget_for(body->function),
                            .block_events = NEW(scratch, struct op_span, body->cfg.block_count),
                            .shadowed = NEW(scratch, bool, own->cells.all.count)};
  own->first_op = add_formals(graph, NODE_OP, function, body->op_count);
  for (du_id op = 0; op < body->op_count; op++)
    connect_operands(&builder, op);
  add_edge(graph, own->first_out + RESULT_OUTPUT, node_of_op(&builder, body->result));
  const du_id *control_nodes = add_control(&builder);
  if (control_nodes)
    add_blocks(&builder, control_nodes);
  if (exhausted(&builder.budget))
    return false;
  connect_reads(&builder);
  connect_exposed_writes(&builder);
  own->end = graph->nodes.count;
  for (du_id id = 0; id < own->cells.all.count; id++) {
    struct cell *cell = cell_at(&builder, id);
    cell->shadowed = builder.shadowed[id];
    const struct object *object = object_at(builder.memory, cell->object);
    if (object->kind == OBJECT_GLOBAL)
      connect_global(&builder, cell, object->id);
  }
  return !exhausted(&builder.budget);
}

/* A node's latest edge comes first, as the latest write is the most telling. */
void index_edges(struct graph *graph) {
  const pair_vector *pairs = &graph->new_edges->pairs;
  for (uint32_t i = 0; i < pairs->count / 2; i++) {
    const struct pair kept = pairs->items[i];
    pairs->items[i] = pairs->items[pairs->count - 1 - i];
    pairs->items[pairs->count - 1 - i] = kept;
  }
  graph->edges[BACKWARD] = relation_of(graph->arena, graph->nodes.count, pairs);
  graph->new_edges = NULL;
  graph->edges[FORWARD] = relation_inverse(graph->arena, &graph->edges[BACKWARD]);
}

struct graph graph_of(struct arena *arena, struct arena *scratch, struct arena *temporary,
                      const struct points_to *points_to, bool *given_up) {
  struct graph graph = {
      .arena = arena,
      .points_to = points_to,
      .functions = NEW(arena, struct function_graph, points_to->linkage->program->functions.count),
      .new_edges = &(struct edge_list){.arena = temporary}};
  struct pools pools = pools_new(&graph);
  const id_vector *order = &points_to->order;
  for (uint32_t i = 0; i < order->count; i++) {
    arena_reset(scratch);
    declare_function(&graph, scratch, order->items[i]);
  }
  for (uint32_t i = 0; i < order->count; i++) {
    arena_reset(scratch);
    given_up[order->items[i]] = !build_function(&graph, scratch, &pools, order->items[i]);
  }
  pools_connect(&pools);
  index_edges(&graph);
  graph.first_added = graph.nodes.count;
  graph.variants = variants_of(arena, &graph);
  return graph;
}
