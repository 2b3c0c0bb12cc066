#include "policy/intent.h"

#include "policy/conventions.h"

/* A variable is keyed by its function; these stand where no function can. */
#define ANY_SYMBOL DU_NONE
#define ANY_FIELD (DU_NONE - 1)

static void note_left_out(struct intent *intent, du_id function, du_id id, bool *visited) {
  if (id == DU_NONE || visited[id])
    return;
  visited[id] = true;
  const struct du_expr *expr = &intent->claims->program->functions.items[function].exprs[id];
  if (expr->kind == DU_VARIABLE || expr->kind == DU_SYMBOL || expr->kind == DU_FIELD) {
    du_id scope = expr->kind == DU_SYMBOL ? ANY_SYMBOL : ANY_FIELD;
    *map_slot(intent->claims->arena, &intent->left_out,
              pair_key(expr->kind == DU_VARIABLE ? function : scope, expr->id)) = 0;
  }
  if (operand_count(expr->kind) > 0)
    note_left_out(intent, function, expr->left, visited);
  if (operand_count(expr->kind) > 1)
    note_left_out(intent, function, expr->right, visited);
}

static void note_block(struct intent *intent, du_id function, du_id id, bool *visited) {
  const struct du_function *sil = &intent->claims->program->functions.items[function];
  const struct du_block *block = &sil->blocks[id];
  for (uint32_t i = 0; i < block->instr_count; i++) {
    const struct du_instr *instr = &sil->instrs[block->first_instr + i];
    note_left_out(intent, function, instr->operand, visited);
    note_left_out(intent, function, instr->value, visited);
    for (uint32_t k = 0; k < instr->argument_count; k++)
      note_left_out(intent, function, sil->arguments[instr->first_argument + k].value, visited);
  }
}

/* Code after a stray return has no edge into it, and is no matter of configuration. */
static void find_left_out(struct intent *intent, du_id function) {
  struct arena *arena = intent->claims->arena;
  const struct body *body = body_at(intent->claims->graph, function);
  const struct du_function *sil = body->function;
  if (body->cfg.order.count == sil->block_count)
    return;
  bool *reached = arena_copy(arena, body->cfg.reachable, sil->block_count, sizeof(bool));
  bool *visited = NULL;
  id_vector hidden = {0};
  for (uint32_t i = 0; i < body->cfg.order.count + hidden.count; i++) {
    bool live = i < body->cfg.order.count;
    du_id id = live ? body->cfg.order.items[i] : hidden.items[i - body->cfg.order.count];
    if (!live) {
      visited = visited ? visited : NEW(arena, bool, sil->expr_count);
      note_block(intent, function, id, visited);
    }
    for (uint32_t k = 0; k < sil->blocks[id].successor_count; k++) {
      du_id successor = sil->successors[sil->blocks[id].first_successor + k];
      if (!reached[successor])
        PUSH(arena, hidden, successor);
      reached[successor] = true;
    }
  }
}

struct intent intent_of(const struct claims *claims) {
  const struct du_program *program = claims->program;
  pair_vector by_file = {0};
  for (uint32_t i = 0; i < program->suppressions.count; i++)
    if (program->suppressions.items[i].line)
      PUSH(claims->arena, by_file, (struct pair){program->suppressions.items[i].file, i});
  struct intent intent = {claims, .conventional = conventional_parameters(claims),
                          .suppressed = relation_of(claims->arena, program->files.count, &by_file)};
  const id_vector *order = &claims->graph->points_to->order;
  for (uint32_t i = 0; i < order->count; i++)
    if (is_user_function(claims, order->items[i]))
      find_left_out(&intent, order->items[i]);
  return intent;
}

bool is_suppressed(const struct intent *intent, struct du_range range) {
  if (!range.line)
    return false;
  FOR_EACH_RELATED(&intent->suppressed, range.file, candidate) {
    const struct du_range *lines = &intent->claims->program->suppressions.items[candidate];
    if (lines->line <= range.line && range.line <= lines->end_line)
      return true;
  }
  return false;
}

static enum du_quiet reason_for(uint32_t flags) {
  if (flags & DU_MARKED)
    return DU_QUIET_MARKED;
  if (flags & DU_IMPOSED)
    return DU_QUIET_SIGNATURE;
  if (flags & DU_CONFIGURED)
    return DU_QUIET_CONFIGURATION;
  return flags & DU_IDIOM ? DU_QUIET_IDIOM : DU_LOUD;
}

static uint32_t flags_of_place(const struct intent *intent, const struct place *place) {
  uint64_t key = pair_key(place->function, place->variable);
  du_id field = place_field(intent->claims->graph, place);
  if (field != DU_NONE)
    key = pair_key(ANY_FIELD, field);
  else if (place->symbol != DU_NONE)
    key = pair_key(ANY_SYMBOL, place->symbol);
  return place_intent(intent->claims->graph, place) |
         (map_get(&intent->left_out, key) == DU_NONE ? 0 : DU_CONFIGURED);
}

enum du_quiet intent_of_place(const struct intent *intent, const struct place *place) {
  return reason_for(flags_of_place(intent, place));
}

static bool has_imposed_signature(const struct claims *claims, du_id function) {
  const struct linkage *linkage = claims->graph->points_to->linkage;
  du_id symbol = claims->program->functions.items[function].symbol;
  return symbol == linkage->main || linkage->symbols[symbol].address_taken ||
         symbol_at(claims->program, symbol)->flags & (DU_SYSTEM | DU_REPLACEABLE | DU_IMPOSED);
}

/* The body of a function names its copy of an aggregate parameter, and never the parameter. */
static uint32_t flags_of_copy(const struct intent *intent, du_id function, du_id parameter) {
  const struct du_function *sil = &intent->claims->program->functions.items[function];
  struct du_range range = sil->variables[parameter].range;
  for (du_id id = 0; sil->variables[parameter].flags & DU_BY_ADDRESS && id < sil->variable_count;
       id++) {
    const struct du_variable *copy = &sil->variables[id];
    if (copy->kind == DU_PARAMETER_COPY && copy->range.line == range.line &&
        copy->range.column == range.column)
      return flags_of_place(intent, &(struct place){function, id, DU_NONE, .step_count = 0});
  }
  return 0;
}

enum du_quiet intent_of_parameter(const struct intent *intent, du_id function, du_id variable) {
  const struct place place = {function, variable, DU_NONE, .step_count = 0};
  bool imposed = has_imposed_signature(intent->claims, function) ||
                 map_get(&intent->conventional, pair_key(function, variable)) != DU_NONE;
  return reason_for(flags_of_place(intent, &place) | flags_of_copy(intent, function, variable) |
                    (imposed ? DU_IMPOSED : 0));
}

enum du_quiet intent_of_alias(const struct intent *intent, const struct claim *claim) {
  const struct graph *graph = intent->claims->graph;
  enum du_quiet reason = DU_LOUD;
  for (uint32_t i = 0; claim->kind == CLAIM_LOCAL && i < claim->starts.count; i++) {
    du_id function = function_of(graph, claim->starts.items[i]);
    const struct body *body = body_at(graph, function);
    const struct op *op = op_of_node(graph, claim->starts.items[i]);
    if (op->kind != OP_ASSIGN || op->type.kind != DU_POINTER)
      return DU_LOUD;
    const struct op *value = &body->ops[without_casts(body, op->b)];
    if (value->kind == OP_READ && value->id < body->parameter_count)
      reason = intent_of_parameter(intent, function, value->id);
    else if (value->kind != OP_CONSTANT)
      return DU_LOUD;
  }
  return reason;
}

/* A library's build settings and imposed signatures say nothing of what its user meant. But one of
 * its functions may exist to discard an argument. */
static enum du_quiet intent_of_library(const struct body *body, const struct op *op) {
  return reason_for(op->kind == OP_PARAMETER ? body->function->variables[op->id].flags & DU_MARKED
                                             : 0);
}

/* What decides a call is needed in a build where the callee has work to do. */
static enum du_quiet intent_of_call(const struct intent *intent, du_id input) {
  const struct graph *graph = intent->claims->graph;
  const struct link *link = link_of(graph, input);
  const struct body *callee = body_at(graph, link->callee);
  if (input != link->first_in + ENTRY_INPUT || !is_user_function(intent->claims, link->callee))
    return DU_LOUD;
  for (du_id id = 0; id < callee->parameter_count; id++)
    if (callee->function->variables[id].flags & DU_CONFIGURED &&
        !op_is_used(intent->claims->usage, link->callee, id))
      return DU_QUIET_CONFIGURATION;
  return DU_LOUD;
}

static bool reads_register(const struct body *body, du_id variable) {
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++)
    if (op->kind == OP_READ && op->id == variable)
      return true;
  return false;
}

enum du_quiet intent_of_sink(const struct intent *intent, du_id id) {
  const struct graph *graph = intent->claims->graph;
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (!op)
    return node->kind == NODE_ACTUAL_IN ? intent_of_call(intent, id) : DU_LOUD;
  const struct body *body = body_at(graph, node->function);
  if (!is_user_function(intent->claims, node->function))
    return intent_of_library(body, op);
  if (op->kind == OP_PRUNE || (op->kind == OP_CALL && op->type.kind != DU_VOID))
    return reason_for(instr_of(body, op)->flags);
  if (op->kind == OP_PARAMETER && is_suppressed(intent, range_of_node(graph, id)))
    return DU_QUIET_SUPPRESSED;
  if (op->kind == OP_PARAMETER) {
    if (body->function->variables[op->id].kind != DU_VARARGS)
      return intent_of_parameter(intent, node->function, op->id);
    return reads_register(body, op->id) ? DU_LOUD : DU_QUIET_IDIOM;
  }
  if ((op->kind != OP_ASSIGN && op->kind != OP_STORE) || op->flags & OP_SETS_UP)
    return DU_LOUD;
  struct place place = place_of_node(graph, id);
  const struct du_variable *variable = place_variable(graph, &place);
  if (variable && is_suppressed(intent, variable->range))
    return DU_QUIET_SUPPRESSED;
  /* A macro's scratch variable excuses itself, and not the data that is lost in it. */
  return reason_for(flags_of_place(intent, &place) & (DU_MARKED | DU_CONFIGURED));
}
