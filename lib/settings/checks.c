/* Finds the tests of a setting against constants whose only outcome is an error or a correction. */
#include "naming/spelling.h"
#include "settings/echoes.h"
#include "settings/wording.h"

#include <string.h>

enum { MAX_BLOCKS = 64, MAX_DEPTH = 8, MAX_CALL_DEPTH = 12 };

#define FAILURE_WORDS "err fatal die usage help fail abort panic quit exit bad invalid"
#define DIAGNOSTIC_WORDS FAILURE_WORDS " warn log msg message complain"
#define COMPLAINT_WORDS                                                                            \
  "error invalid illegal must should cannot can't wrong range usage unknown unsupported"
#define CHECKER_WORDS                                                                              \
  "check valid verif sanit parse option opts arg param config setting init setup"
#define CLEAN_UP_WORDS "free destroy close clean release delete"

struct check {
  struct arena *arena;
  const struct settings *settings;
  const struct graph *graph;
  du_id function;
  const struct body *body;
  uint64_t tested; /* the variable's key */
  du_id rejoin;    /* where the other side goes on, or DU_NONE */
  uint32_t *ways;  /* by block: a bit for each state that it has been entered in */
  uint32_t fuel;
  bool refuses;
};

static bool may_be_zero(const struct op *op) { return op->kind != OP_CONSTANT || is_zero(op); }

/* What has happened on one way from the branch. */
enum { HAS_SPOKEN = 1, HAS_CORRECTED = 2, HAS_REPORTED = 4, HAS_ACTED = 8, HAS_FAILED = 16 };

/* Counts the values in the expression that are no constants, and gives the last. */
static uint32_t count_variables(const struct body *body, du_id id, uint32_t depth, du_id *found) {
  const struct op *op = id == DU_NONE ? NULL : &body->ops[id];
  if (!op || op->kind == OP_CONSTANT || op->kind == OP_LITERAL)
    return 0;
  bool only_compares =
      op->kind == OP_COMPUTE && (op->operation == DU_CAST || is_comparison(op->operation) ||
                                 op->operation == DU_GIVEN || op->operation == DU_MIX);
  if (depth &&
      (only_compares || op->kind == OP_COPY || (op->kind == OP_LOAD && op->flags & OP_MODELLED)))
    return count_variables(body, op->a, depth - 1, found) +
           count_variables(body, op->b, depth - 1, found);
  *found = id;
  return 1;
}

/* The prune of one side of the branch, or DU_NONE. */
static du_id prune_after(const struct body *body, du_id block) {
  struct id_list sides = related(&body->cfg.successors, block);
  for (uint32_t i = 0; i < sides.count; i++)
    for (du_id id = body->blocks[sides.items[i]].first; id < body->blocks[sides.items[i]].end; id++)
      if (body->ops[id].kind == OP_PRUNE)
        return id;
  return DU_NONE;
}

/* The key of the one variable that the branch compares with constants. False if there is none. */
static bool tests_one_variable(const struct check *check, du_id block, uint64_t *key) {
  du_id prune = prune_after(check->body, block);
  du_id value = DU_NONE;
  if (prune == DU_NONE ||
      count_variables(check->body, check->body->ops[prune].a, MAX_DEPTH, &value) != 1)
    return false;
  if (check->body->ops[value].kind == OP_COMPUTE)
    return false;
  const struct place place = place_of_op(check->graph, check->function, value);
  *key = variable_key(check->graph, &place);
  return true;
}

static bool tests_setting(const struct check *check, du_id block) {
  uint64_t key = 0;
  return tests_one_variable(check, block, &key) &&
         (key == check->tested || map_get(&check->settings->variables, key) != DU_NONE);
}

static bool never_returns(struct arena *arena, const struct graph *graph, du_id function,
                          du_id call, uint32_t depth) {
  const struct memory *memory = memory_of(graph, function);
  du_id binding = only_binding(memory, call);
  if (binding == DU_NONE || !depth)
    return false;
  du_id callee = memory->bindings.items[binding].callee;
  const struct body *body = body_at(graph, callee);
  if (!body->cfg.reachable[DU_EXIT_BLOCK] || body->cfg.order.count > MAX_BLOCKS)
    return !body->cfg.reachable[DU_EXIT_BLOCK];
  /* Blocks are in reverse post-order, so one pass finds all that is reached. */
  bool *reached = NEW(arena, bool, body->cfg.block_count);
  reached[DU_ENTRY_BLOCK] = true;
  FOR_EACH_ID(block, body->cfg.order) {
    bool goes_on = reached[block];
    for (du_id id = body->blocks[block].first; goes_on && id < body->blocks[block].end; id++)
      goes_on = body->ops[id].kind != OP_CALL ||
                !mentions_any(callee_name(program_of(graph), body, id), FAILURE_WORDS) ||
                !never_returns(arena, graph, callee, id, depth - 1);
    struct id_list next = related(&body->cfg.successors, block);
    for (uint32_t k = 0; goes_on && k < next.count; k++)
      reached[next.items[k]] = true;
  }
  return !reached[DU_EXIT_BLOCK];
}

/* False for a print that is no complaint, and follows none. */
static bool pass_print(const struct check *check, du_id id, uint8_t *state) {
  if (is_log_print(check->graph, node_of_site(check->graph, check->function, id)) ||
      mentions_any(text_on_line(check->arena, check->body, id), COMPLAINT_WORDS))
    *state |= HAS_SPOKEN;
  else
    *state |= HAS_ACTED;
  return *state & HAS_SPOKEN;
}

static bool pass_call(const struct check *check, du_id id, uint8_t *state) {
  const struct body *body = check->body;
  const struct op *call = &body->ops[id];
  const char *name = callee_name(program_of(check->graph), body, id);
  bool is_system = call->a != DU_NONE && body->ops[call->a].kind == OP_SYMBOL &&
                   symbol_at(program_of(check->graph), body->ops[call->a].id)->flags & DU_SYSTEM;
  if (is_system && is_print(check->graph, node_of_site(check->graph, check->function, id)))
    return pass_print(check, id, state);
  /* An exception with no message may be a way to return. */
  if (call->a == DU_NONE)
    return *state & HAS_SPOKEN || *text_on_line(check->arena, body, id);
  /* The C++ library makes and throws an error, and objects are destroyed on the way. */
  if (!mentions_any(name, DIAGNOSTIC_WORDS) || has_word(name, "helper"))
    return instr_of(body, call)->flags & DU_IMPLICIT || (is_system && strstr(name, "::")) ||
           (*state & HAS_SPOKEN && mentions_any(name, CLEAN_UP_WORDS));
  /* To stop with what may be success is to have done something. */
  if (is_system && mentions_any(name, "exit") && call->number == 1 &&
      may_be_zero(&body->ops[body->arguments[call->id]]) && !(*state & HAS_SPOKEN))
    return false;
  *state |=
      HAS_SPOKEN |
      (never_returns(check->arena, check->graph, check->function, id, MAX_CALL_DEPTH) ? HAS_FAILED
                                                                                      : 0);
  return true;
}

/* Zero is success in main, and elsewhere may be `false` or a null pointer. */
static bool reports_error(const struct check *check, const struct op *result, uint8_t state) {
  bool is_main = check->body->function->symbol == check->graph->points_to->linkage->main;
  if (result->kind == OP_LITERAL)
    return mentions_any(function_name(check->graph, check->function), "check valid verif");
  if (result->kind != OP_CONSTANT)
    return result->kind == OP_CALL &&
           mentions_any(callee_name(program_of(check->graph), check->body,
                                    (du_id)(result - check->body->ops)),
                        FAILURE_WORDS);
  return is_main ? result->number != 0
                 : state & HAS_SPOKEN || (result->number < 0 &&
                                          mentions_any(function_name(check->graph, check->function),
                                                       "check valid verif parse"));
}

static bool pass_write(const struct check *check, du_id id, uint8_t *state) {
  const struct graph *graph = check->graph;
  du_id node = node_of_site(graph, check->function, id);
  const struct place place = place_of_op(graph, check->function, id);
  const struct du_variable *variable = place_variable(graph, &place);
  const struct op *value = &check->body->ops[without_casts(check->body, check->body->ops[id].b)];
  if (is_print(graph, node))
    return pass_print(check, id, state);
  if (variable && variable->kind == DU_RESULT) {
    *state |= reports_error(check, value, *state) ? HAS_REPORTED : 0;
    return true;
  }
  if (variable_key(graph, &place) == check->tested) {
    *state |= HAS_CORRECTED;
    return true;
  }
  /* A message may be put together first, and a status may be set afterwards. */
  bool is_text = check->body->ops[id].flags & OP_MODELLED ||
                 (variable && variable->kind == DU_LOCAL && place_shares_name(graph, &place));
  *state |= place_is_named(graph, &place) ? HAS_ACTED : 0;
  return !place_is_named(graph, &place) || is_text ||
         (*state & HAS_SPOKEN && (variable || value->kind == OP_CONSTANT));
}

static bool pass_block(const struct check *check, du_id block, uint8_t *state) {
  const struct graph *graph = check->graph;
  for (du_id id = check->body->blocks[block].first;
       id < check->body->blocks[block].end && !(*state & HAS_FAILED); id++) {
    const struct op *op = &check->body->ops[id];
    bool passes = true;
    if (op->kind == OP_CALL) {
      passes = pass_call(check, id, state);
    } else if (is_spelt_write(op)) {
      passes = pass_write(check, id, state);
    } else if (op->kind == OP_EFFECT && !(op->flags & OP_RELEASES)) {
      bool is_error = mentions_any(callee_name(program_of(graph), check->body, id), "err");
      if (is_print(graph, node_of_site(graph, check->function, id)))
        passes = pass_print(check, id, state);
      else
        passes = (*state |= is_error ? HAS_SPOKEN : HAS_ACTED) & HAS_SPOKEN;
    }
    if (!passes)
      return false;
  }
  return true;
}

/* Whether every way from the block is an error, a correction, or comes back with nothing done. */
static bool only_refuses(struct check *check, du_id block, uint8_t state) {
  const struct body *body = check->body;
  if (block == check->rejoin) {
    check->refuses |= state & HAS_CORRECTED;
    return !state || (state & HAS_CORRECTED && !(state & HAS_ACTED));
  }
  if (check->ways[block] >> state & 1 || (body->cfg.is_landing && body->cfg.is_landing[block]))
    return true;
  check->ways[block] |= 1U << state;
  check->fuel -= check->fuel > 0;
  if (!check->fuel || !pass_block(check, block, &state))
    return false;
  struct id_list next = related(&body->cfg.successors, block);
  uint32_t onward = 0;
  for (uint32_t i = 0; i < next.count; i++)
    onward += !body->cfg.is_landing || !body->cfg.is_landing[next.items[i]];
  if (state & HAS_FAILED || !onward) {
    check->refuses = true;
    return block != DU_EXIT_BLOCK || state & HAS_REPORTED;
  }
  /* Once it has spoken, it may look at anything: all ways from there must end. */
  if (is_branch(&body->cfg, block) && !state && !tests_setting(check, block)) {
    du_id rejoin = check->rejoin;
    check->rejoin = DU_NONE;
    bool ends = true;
    for (uint32_t i = 0; i < next.count && ends; i++)
      ends = only_refuses(check, next.items[i], state);
    check->rejoin = rejoin;
    return ends;
  }
  for (uint32_t i = 0; i < next.count; i++)
    if (!only_refuses(check, next.items[i], state))
      return false;
  return true;
}

/* Where a side that does nothing leads. */
static du_id past_prune(const struct body *body, du_id block) {
  struct id_list next = related(&body->cfg.successors, block);
  return body->function->blocks[block].instr_count == 1 && next.count == 1 ? next.items[0] : block;
}

static bool is_joint_test(const struct check *check, du_id block) {
  struct id_list before = related(&check->body->cfg.predecessors, block);
  const struct du_block *own = &check->body->function->blocks[block];
  const struct du_instr *first = &check->body->function->instrs[own->first_instr];
  return before.count == 1 && own->instr_count && first->kind == DU_PRUNE &&
         first->range.line == first[own->instr_count - 1].range.line;
}

static bool reads_settings(const struct settings *settings, du_id function) {
  for (uint32_t i = 0; i < settings->all.count; i++)
    if (function_of(settings->graph, settings->all.items[i].node) == function &&
        settings->all.items[i].kind != SETTING_OPERAND)
      return true;
  return body_at(settings->graph, function)->function->symbol ==
         settings->graph->points_to->linkage->main;
}

bool is_limit_check(struct arena *arena, const struct settings *settings, du_id branch) {
  const struct node *node = node_at(settings->graph, branch);
  const struct body *body = body_at(settings->graph, node->function);
  struct check base = {arena, settings, settings->graph, node->function, body, .fuel = MAX_BLOCKS};
  struct id_list sides = related(&body->cfg.successors, node->index);
  if (!tests_one_variable(&base, node->index, &base.tested) ||
      is_library_code(program_of(settings->graph), node->function))
    return false;
  /* Deep in the work, a test may only be reached on some data, and then decides what that leads to.
   */
  if (!reads_settings(settings, node->function) &&
      !mentions_any(function_name(settings->graph, node->function), CHECKER_WORDS))
    return false;
  /* In `broken && strict` the setting decides what the data leads to. */
  if (is_joint_test(&base, node->index)) {
    du_id before = related(&body->cfg.predecessors, node->index).items[0];
    if (!tests_setting(&base, before) &&
        !is_known_key_test(settings, node->function, prune_after(body, before)))
      return false;
  }
  for (uint32_t kept = 0; kept < sides.count; kept++) {
    struct check check = base;
    check.ways = NEW(arena, uint32_t, body->cfg.block_count);
    check.rejoin = past_prune(body, sides.items[kept]);
    bool holds = !body->cfg.is_landing || !body->cfg.is_landing[sides.items[kept]];
    for (uint32_t i = 0; i < sides.count && holds; i++)
      holds = i == kept || only_refuses(&check, sides.items[i], 0);
    if (holds && check.refuses)
      return true;
  }
  return false;
}
