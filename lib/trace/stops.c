/* A call that may exit or throw decides whether a handler runs, and whether what follows it does.
 * Usage has no need to know, because such a call is an output itself. */
#include "trace/flow_graph.h"

struct stops {
  struct flow_graph *flow;
  du_id function;
  const bool *may_stop;  /* by function */
  struct relation links; /* by node of a call */
  du_id *guards;         /* by block: whether control gets past the calls before it */
  du_id *branches;       /* by block */
  du_id ending;          /* how the program ends, which decides what runs afterwards */
};

static bool is_dead_end(const struct body *body, du_id block) {
  return block != DU_EXIT_BLOCK && !related(&body->cfg.successors, block).count;
}

static bool has_handler(const struct body *body, du_id block) {
  struct id_list successors = related(&body->cfg.successors, block);
  for (uint32_t i = 0; successors.count > 1 && i < successors.count; i++) {
    const struct du_block *successor = &body->function->blocks[successors.items[i]];
    if (!successor->instr_count || body->function->instrs[successor->first_instr].kind != DU_PRUNE)
      return true;
  }
  return false;
}

/* At worst, any unseen code may exit. Else it is only taken to throw where something could catch
 * it. */
static bool stops_unseen(const struct flow_graph *flow, du_id function, du_id block, du_id op) {
  const struct memory *memory = memory_of(flow->graph, function);
  return memory->body->ops[op].kind == OP_CALL && calls_unseen_code(memory, op) &&
         (flow->reach == REACH_WORST || memory->linkage->has_landings ||
          is_dead_end(memory->body, block));
}

static const bool *find_stopping(struct flow_graph *flow) {
  const struct graph *graph = flow->graph;
  const struct points_to *points_to = graph->points_to;
  uint32_t count = program_of(graph)->functions.count;
  const struct relation calls = call_graph(points_to, flow->arena);
  const struct relation callers = relation_inverse(flow->arena, &calls);
  bool *may_stop = NEW(flow->arena, bool, count);
  id_vector reached = {0};
  FOR_EACH_ID(function, points_to->order) {
    const struct body *body = body_at(graph, function);
    for (uint32_t k = 0; k < body->cfg.order.count && !may_stop[function]; k++) {
      du_id block = body->cfg.order.items[k];
      for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++)
        if (stops_unseen(flow, function, block, op))
          relation_post_order(flow->arena, &callers, function, may_stop, &reached);
    }
  }
  return may_stop;
}

/* Gives the guard of what follows. */
static du_id add_stop(const struct stops *stops, du_id block, du_id stop, du_id guard) {
  struct flow_graph *flow = stops->flow;
  connect(flow, stop, formal_extra(flow->graph, stops->function, EXTRA_STOPS));
  if (has_handler(body_at(flow->graph, stops->function), block))
    connect(flow, stop, stops->branches[block]);
  if (flow->reach != REACH_WORST)
    return DU_NONE;
  connect(flow, stop, stops->ending);
  du_id next = add_node(flow->graph, NODE_GUARD, stops->function, 0);
  connect(flow, guard, next);
  connect(flow, stop, next);
  return next;
}

static void connect_block(const struct stops *stops, du_id block) {
  struct flow_graph *flow = stops->flow;
  const struct body *body = body_at(flow->graph, stops->function);
  du_id guard = stops->guards[block];
  for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++) {
    du_id node = node_of_site(flow->graph, stops->function, op);
    enum op_kind kind = body->ops[op].kind;
    if (kind == OP_ASSIGN || kind == OP_STORE || kind == OP_EFFECT || kind == OP_CALL)
      connect(flow, guard, node);
    if (kind == OP_CALL)
      connect(flow, guard, map_get(&flow->given, node));
    struct id_list links = related(&stops->links, node);
    for (uint32_t i = 0; i < links.count; i++)
      connect(flow, guard, flow->graph->links.items[links.items[i]].first_in + ENTRY_INPUT);
    for (uint32_t i = 0; i < links.count; i++)
      if (stops->may_stop[flow->graph->links.items[links.items[i]].callee])
        guard =
            add_stop(stops, block, actual_extra(flow->graph, links.items[i], EXTRA_STOPS), guard);
    if (stops_unseen(flow, stops->function, block, op))
      guard = add_stop(stops, block, map_get(&flow->given, node), guard);
  }
  FOR_EACH_RELATED(&body->cfg.successors, block, successor)
    connect(flow, guard, stops->guards[successor]);
}

static void connect_function(struct stops *stops) {
  struct flow_graph *flow = stops->flow;
  const struct function_graph *own = &flow->graph->functions[stops->function];
  const struct body *body = body_at(flow->graph, stops->function);
  stops->guards = arena_ids(flow->arena, body->cfg.block_count);
  stops->branches = arena_ids(flow->arena, body->cfg.block_count);
  for (du_id node = own->first_op + body->op_count; node < own->end; node++)
    if (node_at(flow->graph, node)->kind == NODE_BRANCH)
      stops->branches[node_at(flow->graph, node)->index] = node;
  for (du_id block = 0; flow->reach == REACH_WORST && block < body->cfg.block_count; block++)
    stops->guards[block] = add_node(flow->graph, NODE_GUARD, stops->function, 0);
  for (uint32_t i = 0; i < body->cfg.order.count; i++)
    connect_block(stops, body->cfg.order.items[i]);
}

/* Handlers and destructors run after some ways to end, and not after others. */
static du_id add_ending(struct flow_graph *flow) {
  struct graph *graph = flow->graph;
  du_id ending = add_node(graph, NODE_HUB, DU_NONE, 0);
  FOR_EACH(link, graph->links)
    if (body_at(graph, link->caller)->ops[link->call].flags & OP_DEFERRED)
      connect(flow, ending, link->first_in + ENTRY_INPUT);
  FOR_EACH_ID(function, graph->points_to->order)
    if (graph->points_to->entries[function] == ENTERED_BY_UNSEEN &&
        may_be_called_back(graph, function))
      connect(flow, ending, graph->functions[function].first_in + ENTRY_INPUT);
  return ending;
}

void connect_stops(struct flow_graph *flow) {
  const struct graph *graph = flow->graph;
  if (flow->reach != REACH_WORST && !graph->points_to->linkage->has_landings)
    return;
  pair_vector calls = {0};
  for (du_id id = 0; id < graph->links.count; id++) {
    const struct link *link = &graph->links.items[id];
    PUSH(flow->arena, calls, (struct pair){node_of_site(graph, link->caller, link->call), id});
  }
  struct stops stops = {.flow = flow,
                        .may_stop = find_stopping(flow),
                        .links = relation_of(flow->arena, graph->first_added, &calls),
                        .ending = flow->reach == REACH_WORST ? add_ending(flow) : DU_NONE};
  for (uint32_t i = 0; i < graph->points_to->order.count; i++) {
    stops.function = graph->points_to->order.items[i];
    if (stops.may_stop[stops.function])
      connect_function(&stops);
  }
}
