#include "trace/flow_graph.h"

/* Over the whole program, usage has proved that nothing gets from what is unused to what is used,
 * nor into code that never runs. The graph has such edges from the writes that a gate holds. */
static bool is_ruled_out(const struct flow_graph *flow, du_id from, du_id to) {
  const struct usage *usage = flow->usage;
  if (!crosses_functions(flow->reach) || is_used(usage, from) || never_runs(usage, from))
    return false;
  return never_runs(usage, to) || is_used(usage, to);
}

static void copy_edges(struct flow_graph *flow, const struct graph *graph) {
  for (du_id node = 0; node < graph->nodes.count; node++) {
    struct id_list needs = needs_of(graph, node);
    for (uint32_t i = needs.count; i-- > 0;)
      if (!is_ruled_out(flow, needs.items[i], node))
        connect(flow, needs.items[i], node);
  }
}

static void add_extras(struct graph *graph) {
  for (du_id function = 0; function < program_of(graph)->functions.count; function++) {
    const struct function_graph *own = &graph->functions[function];
    add_node(graph, NODE_FORMAL_IN, function, own->in_count);
    for (uint32_t i = 0; i < EXTRA_COUNT - EXTRA_EFFECTS; i++)
      add_node(graph, NODE_FORMAL_OUT, function, own->out_count + i);
  }
  for (du_id link = 0; link < graph->links.count; link++)
    for (enum extra extra = EXTRA_SOURCE; extra < EXTRA_COUNT; extra++)
      add_node(graph, extra == EXTRA_SOURCE ? NODE_ACTUAL_IN : NODE_ACTUAL_OUT,
               graph->links.items[link].caller, link);
}

/* To its callers, the globals of a pooled function are as good as outside the program. */
static void connect_outside(struct flow_graph *flow, du_id function) {
  const struct graph *graph = flow->graph;
  const struct function_graph *own = &graph->functions[function];
  const struct body *body = body_at(graph, function);
  du_id source = formal_extra(graph, function, EXTRA_SOURCE);
  for (du_id id = 0; id < body->op_count; id++)
    if (body->ops[id].kind == OP_INPUT || is_unseen_call(graph, own->first_op + id))
      connect(flow, source, own->first_op + id);
  for (uint32_t i = first_port_input(body) + own->cells.shown_in; i < own->in_count; i++)
    connect(flow, source, own->first_in + i);
  for (uint32_t i = FIRST_PORT_OUTPUT + own->cells.shown_out; i < own->out_count; i++)
    connect(flow, own->first_out + i, formal_extra(graph, function, EXTRA_EFFECTS));
}

static void connect_extras(struct flow_graph *flow) {
  const struct graph *graph = flow->graph;
  for (uint32_t i = 0; i < graph->points_to->order.count; i++)
    connect_outside(flow, graph->points_to->order.items[i]);
  for (du_id link = 0; link < graph->links.count; link++) {
    du_id caller = graph->links.items[link].caller;
    connect(flow, formal_extra(graph, caller, EXTRA_SOURCE),
            actual_extra(graph, link, EXTRA_SOURCE));
    connect(flow, actual_extra(graph, link, EXTRA_EFFECTS),
            formal_extra(graph, caller, EXTRA_EFFECTS));
  }
  for (du_id node = 0; node < graph->first_added; node++)
    if (node_at(graph, node)->is_output &&
        !(crosses_functions(flow->reach) && flow->usage->is_held[node]))
      connect(flow, node, formal_extra(graph, function_of(graph, node), EXTRA_EFFECTS));
}

struct flow_graph flow_graph_of(struct arena *arena, const struct graph *graph,
                                const struct usage *usage, const struct shared *shared,
                                enum reach reach) {
  struct graph *copy = arena_copy(arena, graph, 1, sizeof *graph);
  struct flow_graph flow = {arena, copy, usage, reach, {0}};
  if (reach == REACH_NOWHERE)
    return flow;
  copy->arena = arena;
  copy->nodes.items =
      arena_copy(arena, graph->nodes.items, graph->nodes.count, sizeof(struct node));
  copy->nodes.capacity = graph->nodes.count;
  copy->new_edges = &(struct edge_list){.arena = arena};
  add_extras(copy);
  copy_edges(&flow, graph);
  connect_extras(&flow);
  connect_escaped_memory(&flow, shared);
  connect_stops(&flow);
  index_edges(copy);
  return flow;
}
