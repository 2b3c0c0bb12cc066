/* Flows through the whole program: from given sources to given sinks, or from all to all. */
#include "trace/chain.h"
#include "trace/names.h"
#include "trace/selection.h"
#include "trace/survey.h"

enum { MAX_CHAINS = 5 };

struct destination {
  const struct walk *leading; /* backward from the sinks */
  const id_vector *nodes;
};

static bool may_pass(const void *context, du_id point) {
  const struct destination *destination = context;
  return has_reached(destination->leading, point);
}

static uint32_t cost_of_end(const void *context, du_id point, bool in_callee) {
  (void)in_callee;
  const struct destination *destination = context;
  for (uint32_t i = 0; i < destination->nodes->count; i++)
    if (destination->nodes->items[i] == point)
      return 0;
  return DU_NONE;
}

static struct du_step step_at_node(const struct graph *graph, du_id node, const char *message,
                                   enum du_via via) {
  struct du_range range = range_of_node(graph, node);
  if (!range.line)
    range = body_at(graph, function_of(graph, node))->function->range;
  return (struct du_step){{program_of(graph)->files.items[range.file], range, message}, via, false};
}

static du_id last_node(const struct graph *graph, const path *way, bool from_end) {
  for (uint32_t i = 0; i < way->count; i++) {
    du_id node = own_node(graph, way->items[from_end ? way->count - 1 - i : i].node);
    if (node != DU_NONE && is_in_user_code(graph, node) && range_of_node(graph, node).line)
      return node;
  }
  return DU_NONE;
}

static struct du_chain find_chain(struct arcs *arcs, const struct walk *backward,
                                  const struct terminal *source, const struct terminal *sink,
                                  enum du_via via) {
  struct arena *arena = arcs->flow->arena;
  const struct graph *graph = arcs->flow->graph;
  const struct destination destination = {backward, &sink->nodes};
  const path way =
      shortest_path(arcs, &source->nodes,
                    &(struct goal){&destination, may_pass, cost_of_end, via == DU_VIA_DATA});
  du_id first = last_node(graph, &way, false);
  if (first == DU_NONE)
    return (struct du_chain){0};
  const char *subject =
      arena_format(arena, source->shown.is_call ? "what '%s' gives" : "'%s'", source->shown.name);
  const struct du_chain told = tell_chain(arena, graph, &way, subject, false);
  struct du_step *steps = NEW(arena, struct du_step, told.step_count + 2);
  steps[0] =
      step_at_node(graph, first, arena_format(arena, "%s starts here", subject), DU_VIA_NOTHING);
  bool is_control_told = false;
  for (uint32_t i = 0; i < told.step_count; i++) {
    steps[i + 1] = told.steps[i];
    is_control_told |= told.steps[i].via == DU_VIA_CONTROL;
  }
  steps[told.step_count + 1] = step_at_node(
      graph, last_node(graph, &way, true), arena_format(arena, "it reaches '%s'", sink->shown.name),
      is_control_told ? DU_VIA_DATA : via);
  return (struct du_chain){steps, told.step_count + 2};
}

static void start_at(struct walk *walk, const struct terminal *terminal) {
  for (uint32_t i = 0; i < terminal->nodes.count; i++)
    walk_jump(walk, DU_NONE, terminal->nodes.items[i]);
}

static void add_chains(struct arcs *arcs, const struct survey *survey,
                       struct du_flow_table *table) {
  struct arena *arena = arcs->flow->arena;
  struct du_flow *flows = arena_copy(arena, table->flows, table->flow_count, sizeof *flows);
  struct walk backward =
      walk_new(arena, arena, arcs->flow->graph, BACKWARD, WALK_VARIANTS, (struct walk_rules){0});
  for (uint32_t i = 0; i < table->flow_count && i < MAX_CHAINS; i++)
    start_at(&backward, &survey->outputs.all.items[flows[i].output]);
  run_walk(&backward);
  for (uint32_t i = 0; i < table->flow_count && i < MAX_CHAINS; i++)
    flows[i].chain = find_chain(arcs, &backward, &survey->inputs.all.items[flows[i].input],
                                &survey->outputs.all.items[flows[i].output], flows[i].via);
  table->flows = flows;
}

static bool takes_data(void *graph, du_id from, struct item to, uint64_t ways) {
  (void)ways;
  return from == DU_NONE || !is_decision(graph, to.node);
}

/* Unseen code could do with a source what a sink does. */
static const struct du_terminal *find_unseen(const struct flow_graph *flow,
                                             const struct terminals *sources) {
  struct graph *graph = flow->graph;
  struct walk walk =
      walk_new(flow->arena, flow->arena, graph, FORWARD, WALK_VARIANTS | WALK_EACH_PORT,
               (struct walk_rules){graph, takes_data, NULL});
  for (uint32_t i = 0; i < sources->all.count; i++)
    start_at(&walk, &sources->all.items[i]);
  run_walk(&walk);
  struct terminals reached = {.arena = flow->arena, .graph = graph};
  for (du_id node = 0; node < graph->first_added && !reached.all.count; node++) {
    if (!is_unseen_call(graph, node) || !is_in_user_code(graph, node) ||
        !has_reached(&walk, map_get(&flow->given, node)))
      continue;
    const char *name = called_name(flow->arena, graph, node);
    add_terminal(&reached, (struct sighting){name ? name : "(unseen code)", node, node, DU_NONE,
                                             .is_call = true});
  }
  return reached.all.count ? &reached.all.items[0].shown : NULL;
}

/* Code that never runs gives nothing. Its edges are there for the tests that rule it out. */
static void drop_dead_sources(const struct flow_graph *flow, struct terminals *sources) {
  for (uint32_t i = 0; i < sources->all.count; i++) {
    id_vector *nodes = &sources->all.items[i].nodes;
    uint32_t kept = 0;
    FOR_EACH_ID(node, *nodes)
      if (node >= flow->graph->first_added || !never_runs(flow->usage, node))
        nodes->items[kept++] = node;
    nodes->count = kept;
  }
}

const struct du_flow_table *du_program_flows(struct du_tracer *tracer, struct du_query query) {
  GUARD(tracer, NULL);
  bool is_query = query.source_count || query.sink_count;
  struct arcs *arcs = arcs_for(tracer, is_query ? REACH_WORST : REACH_PROGRAM);
  const struct flow_graph *flow = arcs->flow;
  struct survey survey = survey_new(flow);
  const id_vector *order = &tracer->graph->points_to->order;
  for (uint32_t i = 0; !(query.source_count && query.sink_count) && i < order->count; i++)
    if (!is_library_code(program_of(tracer->graph), order->items[i]))
      survey_boundary(&survey, order->items[i]);
  if (query.source_count)
    survey.inputs = survey_new(flow).inputs;
  if (query.sink_count)
    survey.outputs = survey_new(flow).outputs;
  for (size_t i = 0; i < query.source_count; i++)
    select_terminals(tracer, flow, query.sources[i], false, &survey.inputs);
  for (size_t i = 0; i < query.sink_count; i++)
    select_terminals(tracer, flow, query.sinks[i], true, &survey.outputs);
  drop_dead_sources(flow, &survey.inputs);

  struct du_flow_table *table = NEW(&tracer->arena, struct du_flow_table, 1);
  *table = table_of(closure_new(arcs, false), &survey.inputs, &survey.outputs);
  if (query.source_count && !table->flow_count)
    table->unseen = find_unseen(flow, &survey.inputs);
  if (is_query)
    add_chains(arcs, &survey, table);
  return table;
}
