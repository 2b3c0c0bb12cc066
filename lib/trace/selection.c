#include "trace/selection.h"

#include "trace/criterion.h"
#include "trace/names.h"
#include "trace/survey.h"

#include <string.h>

struct selection {
  struct arena *arena;
  const struct flow_graph *flow;
  const struct graph *graph;
  struct terminals *terminals;
  const char *scope, *name; /* the scope may be null */
  bool is_sink, is_found;
  bool lists;        /* nothing was found, and this pass is for the error */
  name_vector names; /* that would have been */
};

static bool is_chosen(struct selection *selection, const char *name) {
  if (name && selection->lists)
    PUSH(selection->arena, selection->names, name);
  bool matches = name && name_matches(name, selection->name);
  selection->is_found |= matches;
  return matches;
}

static void add(const struct selection *selection, du_id point, du_id node, bool is_call) {
  add_terminal(selection->terminals,
               (struct sighting){selection->name, point, node, DU_NONE, .is_call = is_call});
}

/* What a call gives is its result and what it writes. What it takes goes there or to its effect. */
static void select_call(struct selection *selection, du_id node) {
  const struct op *op = op_of_node(selection->graph, node);
  du_id given = op->kind == OP_CALL ? map_get(&selection->flow->given, node) : DU_NONE;
  if (given != DU_NONE)
    add(selection, selection->is_sink ? given : node, node, true);
  else if (op->kind != OP_CALL &&
           (op->kind == OP_STORE || node == result_of_call(selection->graph, node) ||
            (op->kind == OP_EFFECT && selection->is_sink)))
    add(selection, node, node, true);
}

static void select_link(const struct selection *selection, const struct link *link) {
  const struct function_graph *callee = &selection->graph->functions[link->callee];
  for (uint32_t i = 0; i < link->out_count; i++)
    add(selection, link->first_out + i, link->first_out, true);
  for (uint32_t i = 0; selection->is_sink && i < link->in_count; i++)
    add(selection, callee->first_in + i, link->first_in, true);
}

/* A source is all that is read of it, and so its address too. A sink is all that is written. */
static void select_variable(struct selection *selection, du_id node) {
  const struct graph *graph = selection->graph;
  const struct op *op = op_of_node(graph, node);
  bool is_parameter = op && op->kind == OP_PARAMETER;
  if (!is_parameter &&
      (selection->is_sink != is_write(graph, node) || (!op && !selection->is_sink)))
    return;
  struct place place = place_mentioned(graph, node);
  const char *name = known_name(selection->arena, graph, &place);
  if (name && selection->lists)
    PUSH(selection->arena, selection->names, name);
  bool matches = place_is_called(selection->arena, graph, &place, selection->name);
  while (selection->is_sink && !matches && place.step_count) {
    place.step_count--;
    matches = place_is_called(selection->arena, graph, &place, selection->name);
  }
  selection->is_found |= matches;
  if (matches)
    add(selection, node, node, false);
}

static void select_in_body(struct selection *selection, du_id function) {
  const struct graph *graph = selection->graph;
  const struct function_graph *own = &graph->functions[function];
  bool is_users = !is_library_code(program_of(graph), function);
  for (du_id id = own->first_op; id < own->end; id++) {
    const struct node *node = node_at(graph, id);
    if (node->kind == NODE_OP && (is_users || !selection->lists) &&
        is_chosen(selection, called_name(selection->arena, graph, id)))
      select_call(selection, id);
    if (node->kind == NODE_ACTUAL_IN && graph->links.items[node->index].first_in == id &&
        (is_users || !selection->lists) &&
        is_chosen(selection, function_name(graph, graph->links.items[node->index].callee)))
      select_link(selection, &graph->links.items[node->index]);
    if (is_users && is_mention(graph, id))
      select_variable(selection, id);
  }
}

/* No call that is seen need stand for a function that unseen code calls. */
static void select_entry(const struct selection *selection, du_id function) {
  const struct function_graph *own = &selection->graph->functions[function];
  for (uint32_t i = 0; i < own->out_count; i++)
    add(selection, own->first_out + i, own->first_out, false);
  if (selection->is_sink)
    add(selection, formal_extra(selection->graph, function, EXTRA_EFFECTS), own->first_out, false);
}

static bool select_all(struct selection *selection) {
  const struct graph *graph = selection->graph;
  bool has_scope = false;
  FOR_EACH_ID(function, graph->points_to->order) {
    bool is_users = !is_library_code(program_of(graph), function);
    if (selection->scope && !name_matches(function_name(graph, function), selection->scope))
      continue;
    has_scope = true;
    select_in_body(selection, function);
    if (is_users && has_result(body_at(graph, function)) && is_chosen(selection, "return"))
      add_result(selection->terminals, function);
    if (is_users && !selection->scope && graph->points_to->entries[function] != ENTERED_BY_CALLS &&
        is_chosen(selection, function_name(graph, function)))
      select_entry(selection, function);
  }
  return has_scope;
}

/* A library function that is never called is no slip of the pen: nothing flows there. */
static bool is_idle_function(const struct selection *selection) {
  const struct linkage *linkage = selection->graph->points_to->linkage;
  return !selection->scope && model_named(&linkage->models, selection->name) != NULL;
}

static const char *lone_colon(const char *text) {
  for (const char *at = strchr(text, ':'); at; at = strchr(at + 2, ':'))
    if (at[1] != ':')
      return at;
  return NULL;
}

static _Noreturn void reject(struct du_tracer *tracer, struct selection *selection) {
  const struct graph *graph = selection->graph;
  struct arena *arena = selection->arena;
  selection->lists = true;
  if (select_all(selection) || !selection->scope)
    tracer_fail(
        tracer,
        arena_format(arena, "no %s is called '%s'%s%s; there are %s",
                     selection->is_sink ? "sink" : "source", selection->name,
                     selection->scope ? " in " : "", selection->scope ? selection->scope : "",
                     selection->names.count ? list_of_names(arena, &selection->names) : "none"));
  for (uint32_t i = 0; i < graph->points_to->order.count; i++)
    if (!is_library_code(program_of(graph), graph->points_to->order.items[i]))
      PUSH(arena, selection->names, function_name(graph, graph->points_to->order.items[i]));
  tracer_fail(
      tracer,
      arena_format(arena, "no function is called '%s'; there are %s", selection->scope,
                   selection->names.count ? list_of_names(arena, &selection->names) : "none"));
}

void select_terminals(struct du_tracer *tracer, const struct flow_graph *flow, const char *text,
                      bool is_sink, struct terminals *terminals) {
  struct arena *arena = &tracer->arena;
  const char *colon = lone_colon(text);
  const char *name = colon ? colon + 1 : text;
  if (strncmp(name, "std::", strlen("std::")) == 0)
    name += strlen("std::");
  struct selection selection = {arena,
                                flow,
                                flow->graph,
                                terminals,
                                colon ? arena_text(arena, text, (size_t)(colon - text)) : NULL,
                                arena_text(arena, name, strlen(name)),
                                .is_sink = is_sink};
  select_all(&selection);
  if (!selection.is_found && !is_idle_function(&selection))
    reject(tracer, &selection);
}
