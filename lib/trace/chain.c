#include "trace/chain.h"

#include "naming/obstacle.h"

#include "trace/names.h"

#include <string.h>

struct teller {
  struct arena *arena;
  const struct graph *graph;
  VECTOR(struct du_step) steps;
  const char *holder;   /* what has the data now, as the subject of a sentence */
  struct du_range last; /* where the path last was in the user's code */
  bool by_control;      /* since the last step */
};

static void tell(struct teller *teller, const char *message, bool assumed) {
  const struct du_range range = teller->last;
  const struct du_step *before = teller->steps.count ? &LAST(teller->steps) : NULL;
  if (!range.line || (before && before->note.range.line == range.line &&
                      strcmp(before->note.message, message) == 0))
    return;
  PUSH(teller->arena, teller->steps,
       (struct du_step){{program_of(teller->graph)->files.items[range.file], range, message},
                        teller->by_control ? DU_VIA_CONTROL : DU_VIA_DATA,
                        assumed});
  teller->by_control = false;
}

#define SAY(teller, ...) tell(teller, arena_format((teller)->arena, __VA_ARGS__), false)
#define ASSUME(teller, ...) tell(teller, arena_format((teller)->arena, __VA_ARGS__), true)

static const char *quoted(const struct teller *teller, const char *name) {
  return arena_format(teller->arena, "'%s'", name);
}

static const char *name_at(const struct teller *teller, du_id node) {
  const struct place place = place_mentioned(teller->graph, node);
  const char *name = known_name(teller->arena, teller->graph, &place);
  return name ? quoted(teller, name) : NULL;
}

static void tell_write(struct teller *teller, du_id node) {
  const struct place place = place_of_node(teller->graph, node);
  const struct du_variable *variable = place_variable(teller->graph, &place);
  const char *name = name_at(teller, node);
  if (variable && (variable->kind == DU_RESULT || variable->kind == DU_RESULT_SLOT)) {
    const char *function = function_name(teller->graph, place.function);
    SAY(teller, "%s %s what '%s' returns", teller->holder,
        teller->by_control ? "decides" : "flows into", function);
    teller->holder = arena_format(teller->arena, "the result of '%s'", function);
  }
  if (!name ||
      (variable && variable->kind == DU_PARAMETER_COPY && is_implicit(teller->graph, node)))
    return;
  if (teller->by_control)
    SAY(teller, "%s decides whether %s is set here", teller->holder, name);
  else if (strcmp(name, teller->holder) == 0)
    SAY(teller, "%s is updated here", name);
  else
    SAY(teller, "%s flows into %s", teller->holder, name);
  teller->holder = name;
}

static void tell_argument(struct teller *teller, du_id node) {
  const struct link *link = link_of(teller->graph, node);
  const char *callee = function_name(teller->graph, link->callee);
  uint32_t input = node - link->first_in;
  if (input == ENTRY_INPUT) {
    teller->by_control = true;
    SAY(teller, "%s decides whether '%s' is called", teller->holder, callee);
    teller->holder = arena_format(teller->arena, "the call of '%s'", callee);
    return;
  }
  if (is_port_input(teller->graph, link->callee, input)) {
    SAY(teller, "%s is read by this call of '%s'", teller->holder, callee);
    return;
  }
  const struct du_variable *parameter =
      &body_at(teller->graph, link->callee)->function->variables[input - FIRST_PARAMETER_INPUT];
  if (is_library_code(program_of(teller->graph), link->callee) || !*parameter->name ||
      is_this(parameter) || parameter->kind != DU_PARAMETER) {
    SAY(teller, "%s is passed to '%s'", teller->holder, callee);
    return;
  }
  SAY(teller, "%s is passed to '%s' as '%s'", teller->holder, callee, parameter->name);
  teller->holder = quoted(teller, parameter->name);
}

static void tell_return(struct teller *teller, du_id node) {
  const struct link *link = link_of(teller->graph, node);
  const char *callee = function_name(teller->graph, link->callee);
  const char *name = name_at(teller, node);
  if (node == link->first_out + RESULT_OUTPUT)
    teller->holder = arena_format(teller->arena, "the result of '%s'", callee);
  if (!name)
    return;
  SAY(teller, "'%s' leaves it in %s", callee, name);
  teller->holder = name;
}

static void tell_unseen_call(struct teller *teller, du_id node) {
  const char *name = called_name(teller->arena, teller->graph, node);
  const struct op *call = op_of_node(teller->graph, node);
  const struct op *called =
      call->a == DU_NONE ? NULL
                         : &body_at(teller->graph, function_of(teller->graph, node))->ops[call->a];
  const char *callee = "code that is not seen";
  if (call->flags & OP_DEFERRED)
    callee = "a call that is made later, or in another thread";
  else if (name && called && called->kind == OP_SYMBOL)
    callee = arena_format(teller->arena, "'%s', %s", name,
                          why_unseen(teller->arena, teller->graph, called->id));
  else if (called)
    callee = "a call through a pointer that comes from escaped memory, or may lead to too many "
             "functions";
  if (!called)
    callee = "a throw, or other code that is not seen";
  ASSUME(teller, "%s %s %s", teller->holder,
         teller->by_control ? "decides whether control goes to" : "goes to", callee);
  teller->holder = name ? arena_format(teller->arena, "what '%s' gives", name) : "what that gives";
}

static void tell_op(struct teller *teller, du_id node, bool after_hub) {
  const struct op *op = op_of_node(teller->graph, node);
  if (is_spelt_write(op)) {
    tell_write(teller, node);
  } else if (op->kind == OP_PRUNE) {
    SAY(teller, "%s decides this branch", teller->holder);
    teller->holder = "the branch";
  } else if (op->kind == OP_LOAD && name_at(teller, node)) {
    const char *name = name_at(teller, node);
    if (after_hub && strcmp(name, teller->holder) != 0)
      ASSUME(teller, "%s has escaped, and may be what %s holds here", teller->holder, name);
    if (after_hub || teller->steps.count)
      teller->holder = name;
  }
}

static bool is_stream_output(const struct graph *graph, du_id node) {
  return feeds_stream(graph, node) || drains_stream(graph, node);
}

bool is_assumed_output(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  return !op || (op->kind != OP_EFFECT && !is_stream_output(graph, node));
}

static void tell_effect(struct teller *teller, du_id node) {
  const char *name = called_name(teller->arena, teller->graph, node);
  if (!name)
    SAY(teller, "%s takes effect here", teller->holder);
  else if (teller->by_control)
    SAY(teller, "%s decides whether '%s' is called, which is an output", teller->holder, name);
  else
    SAY(teller, "%s goes to '%s', which is an output", teller->holder, name);
}

static void tell_formal_output(struct teller *teller, du_id id) {
  const struct node *node = node_at(teller->graph, id);
  const char *function = function_name(teller->graph, node->function);
  if (node->index == RESULT_OUTPUT)
    SAY(teller, "the result of '%s' is an output", function);
  else
    SAY(teller, "%s outlives '%s', and is an output", teller->holder, function);
}

static void tell_escape(struct teller *teller, du_id node) {
  const struct place place = place_mentioned(teller->graph, node);
  if (place.symbol != DU_NONE && place_is_direct(&place) &&
      teller->graph->points_to->linkage->symbols[place.symbol].visible)
    ASSUME(teller, "%s is visible to code that is not seen, which may read it", teller->holder);
  else
    ASSUME(teller, "%s is in memory that has escaped", teller->holder);
}

static void tell_node(struct teller *teller, du_id node, bool after_hub) {
  enum node_kind kind = node_at(teller->graph, node)->kind;
  if (is_unseen_call(teller->graph, node))
    tell_unseen_call(teller, node);
  else if (kind == NODE_OP)
    tell_op(teller, node, after_hub);
  else if (kind == NODE_ACTUAL_IN)
    tell_argument(teller, node);
  else if (kind == NODE_ACTUAL_OUT)
    tell_return(teller, node);
}

static void tell_output(struct teller *teller, du_id node) {
  const struct graph *graph = teller->graph;
  const struct op *op = op_of_node(graph, node);
  if (is_unseen_call(graph, node))
    tell_unseen_call(teller, node);
  else if (op && op->kind == OP_EFFECT)
    tell_effect(teller, node);
  else if (is_stream_output(graph, node))
    SAY(teller, "%s %s the stream %s, which is an output", teller->holder,
        teller->by_control ? "decides what goes to" : "goes to",
        name_at(teller, node) ? name_at(teller, node) : "here");
  else if (node_at(graph, node)->kind == NODE_FORMAL_OUT)
    tell_formal_output(teller, node);
  else
    tell_escape(teller, node);
}

struct du_chain tell_chain(struct arena *arena, const struct graph *graph, const path *way,
                           const char *subject, bool ends_in_output) {
  struct teller teller = {arena, graph, .holder = subject};
  for (uint32_t i = 0; i < way->count; i++) {
    du_id node = own_node(graph, way->items[i].node);
    teller.by_control |= way->items[i].by_control;
    if (node == DU_NONE)
      continue;
    const struct du_range range = range_of_argument(graph, node);
    const struct op *op = op_of_node(graph, node);
    bool is_told = is_in_user_code(graph, node) && range.line &&
                   (!op || op->instr != DU_NONE || op->kind == OP_PARAMETER);
    bool is_output = ends_in_output && i + 1 == way->count;
    if (is_told)
      teller.last = range;
    if (is_told && i && node != own_node(graph, way->items[i - 1].node) &&
        !(is_output && (is_unseen_call(graph, node) || is_stream_output(graph, node))))
      tell_node(&teller, node, node_at(graph, way->items[i - 1].node)->kind == NODE_HUB);
    if (is_output)
      tell_output(&teller, node);
  }
  return (struct du_chain){teller.steps.items, teller.steps.count};
}
