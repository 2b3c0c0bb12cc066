/* Flows through the whole program: from given sources to given sinks, or from all to all. */
#include "trace/chain.h"
#include "trace/names.h"
#include "trace/selection.h"
#include "trace/survey.h"

enum { MAX_CHAINS = 5 };

struct destination {
  const struct spread *leading; /* backward from the sinks */
  const id_vector *points;
};

static bool may_pass(const void *context, du_id point) {
  const struct destination *destination = context;
  return marks_at(destination->leading, point).any != 0;
}

static uint32_t cost_of_end(const void *context, du_id point, bool in_callee) {
  (void)in_callee;
  const struct destination *destination = context;
  for (uint32_t i = 0; i < destination->points->count; i++)
    if (destination->points->items[i] == point)
      return 0;
  return DU_NONE;
}

static struct du_step step_at_node(const struct graph *graph, du_id node, const char *message,
                                   enum du_via via) {
  struct du_range range = range_of_node(graph, node);
  if (!range.line)
    range = body_at(graph, node_at(graph, node)->function)->function->range;
  return (struct du_step){{program_of(graph)->files.items[range.file], range, message}, via, false};
}

static du_id last_node(const struct web *web, const path *way, bool from_end) {
  for (uint32_t i = 0; i < way->count; i++) {
    du_id node = node_of_vertex(web, way->items[from_end ? way->count - 1 - i : i].point);
    if (node != DU_NONE && is_in_user_code(web->graph, node) &&
        range_of_node(web->graph, node).line)
      return node;
  }
  return DU_NONE;
}

static struct du_chain find_chain(const struct spread *backward, const struct terminal *source,
                                  const struct terminal *sink, enum du_via via) {
  const struct web *web = backward->web;
  const struct destination destination = {backward, &sink->points};
  const path way =
      shortest_path(web->arena, web, &source->points,
                    &(struct goal){&destination, may_pass, cost_of_end, via == DU_VIA_DATA});
  du_id first = last_node(web, &way, false);
  if (first == DU_NONE)
    return (struct du_chain){0};
  const char *subject = arena_format(web->arena, source->shown.is_call ? "what '%s' gives" : "'%s'",
                                     source->shown.name);
  const struct du_chain told = tell_chain(web->arena, web, &way, subject, false);
  struct du_step *steps = NEW(web->arena, struct du_step, told.step_count + 2);
  steps[0] = step_at_node(web->graph, first, arena_format(web->arena, "%s starts here", subject),
                          DU_VIA_NOTHING);
  bool is_control_told = false;
  for (uint32_t i = 0; i < told.step_count; i++) {
    steps[i + 1] = told.steps[i];
    is_control_told |= told.steps[i].via == DU_VIA_CONTROL;
  }
  steps[told.step_count + 1] =
      step_at_node(web->graph, last_node(web, &way, true),
                   arena_format(web->arena, "it reaches '%s'", sink->shown.name),
                   is_control_told ? DU_VIA_DATA : via);
  return (struct du_chain){steps, told.step_count + 2};
}

static void add_chains(struct spread *spread, const struct survey *survey,
                       struct du_flow_table *table) {
  struct du_flow *flows =
      arena_copy(spread->web->arena, table->flows, table->flow_count, sizeof *flows);
  spread->direction = BACKWARD;
  for (uint32_t i = 0; i < table->flow_count && i < MAX_CHAINS; i++) {
    const id_vector *sink = &survey->outputs.all.items[flows[i].output].points;
    for (uint32_t k = 0; k < sink->count; k++)
      spread_from(spread, sink->items[k], 0);
  }
  run_spread(spread);
  for (uint32_t i = 0; i < table->flow_count && i < MAX_CHAINS; i++)
    flows[i].chain = find_chain(spread, &survey->inputs.all.items[flows[i].input],
                                &survey->outputs.all.items[flows[i].output], flows[i].via);
  table->flows = flows;
}

/* Unseen code could do with a source what a sink does. */
static const struct du_terminal *find_unseen(struct spread *spread,
                                             const struct terminals *sources) {
  const struct web *web = spread->web;
  for (uint32_t i = 0; i < sources->all.count; i++)
    for (uint32_t k = 0; k < sources->all.items[i].points.count; k++)
      spread_from(spread, sources->all.items[i].points.items[k], 0);
  run_spread(spread);
  struct terminals reached = {.arena = web->arena, .graph = web->graph};
  for (du_id node = 0; node < web->graph->nodes.count && !reached.all.count; node++) {
    if (!is_unseen_call(web->graph, node) || !is_in_user_code(web->graph, node) ||
        !marks_at(spread, map_get(&web->given, node)).by_data)
      continue;
    const char *name = called_name(web->arena, web->graph, node);
    add_terminal(&reached, (struct sighting){name ? name : "(unseen code)", node, node, DU_NONE,
                                             .is_call = true});
  }
  clear_spread(spread);
  return reached.all.count ? &reached.all.items[0].shown : NULL;
}

const struct du_flow_table *du_program_flows(struct du_tracer *tracer, struct du_query query) {
  GUARD(tracer, NULL);
  bool is_query = query.source_count || query.sink_count;
  struct web *web = web_for(tracer, is_query ? REACH_WORST : REACH_PROGRAM);
  struct survey survey = survey_new(web);
  const id_vector *order = &tracer->graph->points_to->order;
  for (uint32_t i = 0; !(query.source_count && query.sink_count) && i < order->count; i++)
    if (!is_library_code(program_of(tracer->graph), order->items[i]))
      survey_boundary(&survey, order->items[i]);
  if (query.source_count)
    survey.inputs = survey_new(web).inputs;
  if (query.sink_count)
    survey.outputs = survey_new(web).outputs;
  for (size_t i = 0; i < query.source_count; i++)
    select_terminals(tracer, web, query.sources[i], false, &survey.inputs);
  for (size_t i = 0; i < query.sink_count; i++)
    select_terminals(tracer, web, query.sinks[i], true, &survey.outputs);

  struct spread spread = spread_new(web, FORWARD, false);
  struct du_flow_table *table = NEW(&tracer->arena, struct du_flow_table, 1);
  *table = table_of(&spread, &survey.inputs, &survey.outputs);
  if (query.source_count && !table->flow_count)
    table->unseen = find_unseen(&spread, &survey.inputs);
  if (is_query)
    add_chains(&spread, &survey, table);
  return table;
}
