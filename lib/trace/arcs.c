#include "trace/arcs.h"

/* A walk backward from all the outputs of a function leaves on each input those that it reaches. */
struct bypasses {
  struct walk walk;
  bool by_data_only;
  bool *is_known; /* by function */
  struct relation calls;
  id_vector pending;
};

struct arcs arcs_new(const struct flow_graph *flow) {
  return (struct arcs){flow, lanes_of(flow->arena, flow->graph, true, NULL), {NULL, NULL}};
}

static bool stays_in_call(void *context, du_id from, struct item to, uint64_t ways) {
  (void)from;
  const struct bypasses *bypasses = context;
  return ways != WAY_FREE &&
         !(bypasses->by_data_only && is_decision(bypasses->walk.graph, to.node));
}

static struct bypasses *bypasses_new(const struct flow_graph *flow, bool by_data_only) {
  struct bypasses *bypasses = NEW(flow->arena, struct bypasses, 1);
  *bypasses = (struct bypasses){walk_new(flow->arena, flow->arena, flow->graph, BACKWARD,
                                         WALK_VARIANTS | WALK_EACH_PORT,
                                         (struct walk_rules){bypasses, stays_in_call, NULL}),
                                by_data_only,
                                NEW(flow->arena, bool, program_of(flow->graph)->functions.count),
                                call_graph(flow->graph->points_to, flow->arena),
                                {0}};
  return bypasses;
}

/* Callees first, so that only recursion takes more than one pass. */
static const struct walk *walk_through(struct arcs *arcs, du_id function, bool by_data_only) {
  const struct graph *graph = arcs->flow->graph;
  if (!arcs->bypasses[by_data_only])
    arcs->bypasses[by_data_only] = bypasses_new(arcs->flow, by_data_only);
  struct bypasses *bypasses = arcs->bypasses[by_data_only];
  bypasses->pending.count = 0;
  relation_post_order(arcs->flow->arena, &bypasses->calls, function, bypasses->is_known,
                      &bypasses->pending);
  FOR_EACH_ID(next, bypasses->pending) {
    for (uint32_t output = 0; output < port_count(graph, next, OUTPUTS); output++)
      walk_enter(&bypasses->walk, formal_node(graph, next, OUTPUTS, output));
    run_walk(&bypasses->walk);
  }
  return &bypasses->walk;
}

static void add_bypasses(struct arcs *arcs, struct arc last, struct item formal, bool by_data_only,
                         arc_vector *found) {
  const struct graph *graph = arcs->flow->graph;
  du_id callee = function_of(graph, formal.node);
  const struct walk *walk = walk_through(arcs, callee, by_data_only);
  for (uint32_t layer = 0; layer < layer_count(&walk->lanes, callee); layer++) {
    uint32_t lane = layer * variant_count(graph->variants, callee) + formal.lane;
    for (uint64_t ways = ways_at(walk, (struct item){formal.node, lane}); ways; ways &= ways - 1) {
      du_id back = actual_node(graph, node_at(graph, last.to.node)->index, OUTPUTS,
                               port_of_way(ways, layer));
      if (back != DU_NONE)
        PUSH(arcs->flow->arena, *found,
             (struct arc){{back, last.to.lane}, last.in_callee, ARC_BYPASS, (uint8_t)formal.lane});
    }
  }
}

static void add_call(struct arcs *arcs, struct arc last, struct arc_filter filter,
                     arc_vector *found) {
  const struct graph *graph = arcs->flow->graph;
  du_id link = node_at(graph, last.to.node)->index;
  du_id callee = graph->links.items[link].callee;
  du_id formal = formal_node(graph, callee, INPUTS, port_of_actual(graph, last.to.node));
  for (uint32_t variant = 0; variant < variant_count(graph->variants, callee); variant++) {
    if (!(variants_called(graph->variants, link, last.to.lane) >> variant & 1))
      continue;
    if (!filter.stays_in_function)
      PUSH(arcs->flow->arena, *found, (struct arc){{formal, variant}, true, ARC_CALL, 0});
    add_bypasses(arcs, last, (struct item){formal, variant}, filter.by_data_only, found);
  }
}

static void add_returns(const struct arcs *arcs, struct item output, arc_vector *found) {
  const struct graph *graph = arcs->flow->graph;
  const struct node *formal = node_at(graph, output.node);
  const id_vector *incoming = &graph->functions[formal->function].incoming;
  FOR_EACH(link, *incoming) {
    du_id back = actual_node(graph, *link, OUTPUTS, formal->index);
    for (uint32_t variant = 0;
         back != DU_NONE &&
         variant < variant_count(graph->variants, graph->links.items[*link].caller);
         variant++)
      if (variants_called(graph->variants, *link, variant) >> output.lane & 1)
        PUSH(arcs->flow->arena, *found, (struct arc){{back, variant}, false, ARC_EDGE, 0});
  }
}

void add_arcs(struct arcs *arcs, struct arc last, struct arc_filter filter, arc_vector *found) {
  const struct graph *graph = arcs->flow->graph;
  const struct node *node = node_at(graph, last.to.node);
  if (node->kind == NODE_ACTUAL_IN)
    add_call(arcs, last, filter, found);
  else if (node->kind == NODE_FORMAL_OUT && !last.in_callee && !filter.stays_in_function)
    add_returns(arcs, last.to, found);
  FOR_EACH_DEPENDENT(graph, last.to.node, next) {
    du_id function = function_of(graph, next);
    bool is_jump = function != node->function || function == DU_NONE;
    if ((filter.by_data_only && is_decision(graph, next)) || (is_jump && filter.stays_in_function))
      continue;
    if (!is_jump)
      PUSH(arcs->flow->arena, *found,
           (struct arc){{next, last.to.lane}, last.in_callee, ARC_EDGE, 0});
    for (uint32_t variant = 0; is_jump && variant < variant_count(graph->variants, function);
         variant++)
      PUSH(arcs->flow->arena, *found, (struct arc){{next, variant}, false, ARC_EDGE, 0});
  }
}
