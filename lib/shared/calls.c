/* Calls, whose callees are found on the way. Only a function that can run has rules. */
#include "shared/solver.h"

void reach_function(struct shared_solver *solver, du_id function) {
  if (solver->runs[function])
    return;
  solver->runs[function] = true;
  prepare_function(solver, function);
  PUSH(solver->scratch, solver->to_read, function);
}

void enter_from_outside(struct shared_solver *solver, du_id symbol, du_id cause) {
  struct id_list functions = related(&solver->linkage->definitions, symbol);
  FOR_EACH_ID(function, functions) {
    if (solver->callbacks[function] != DU_NONE)
      continue;
    solver->callbacks[function] = cause;
    reach_function(solver, function);
    du_id own = add_cause(solver, CAUSE_CALLBACK, (struct op_site){function, DU_NONE}, symbol);
    du_id first = solver->functions[function].parameters;
    uint32_t count = solver->bodies[function].parameter_count;
    for (uint32_t k = 0; k < count; k++)
      add_unknown(solver, first + k, own);
    add_rule(solver, first + count, RULE_LOSE, LOSS_OF_WHOLE, own);
    const struct result_parts *parts =
        result_parts_of(solver, function, (struct op_site){function, DU_NONE});
    for (uint32_t k = 0; k < parts->fresh.count; k++)
      lose_later(solver,
                 start_of_allocation(solver, (struct op_site){function, parts->fresh.items[k]}),
                 LOSS_OF_WHOLE, own);
  }
}

static du_id argument_set(struct shared_solver *solver, struct op_site site, uint32_t index) {
  const struct body *body = &solver->bodies[site.function];
  return set_of(solver, site.function, body->arguments[body->ops[site.op].id + index]);
}

static bool passes_pointer(const struct body *body, const struct op *call, uint32_t index) {
  return may_hold_pointer(body->ops[body->arguments[call->id + index]].type);
}

/* A number among the arguments may be a length. */
static bool may_pass_length(const struct body *body, const struct op *call) {
  for (uint32_t i = 0; i < call->number; i++) {
    const struct op *argument = &body->ops[without_casts(body, body->arguments[call->id + i])];
    bool is_small = is_integer_constant(argument) && argument->number <= 1;
    if (!passes_pointer(body, call, i) && !is_small)
      return true;
  }
  return false;
}

/* The system's libraries read what they are given, unless it goes beside a callback. */
static bool may_only_keep(const struct shared_solver *solver, const struct body *body,
                          const struct op *call) {
  for (uint32_t i = 0; i < call->number; i++) {
    const struct op *argument = &body->ops[body->arguments[call->id + i]];
    if (argument->kind == OP_SYMBOL &&
        symbol_at(solver->program, argument->id)->kind == DU_FUNCTION)
      return true;
  }
  return call->a == DU_NONE || body->ops[call->a].kind != OP_SYMBOL ||
         !(symbol_at(solver->program, body->ops[call->a].id)->flags & DU_SYSTEM);
}

static enum loss loss_in_call(const struct shared_solver *solver, struct op_site site,
                              du_id symbol) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *call = &body->ops[site.op];
  if (instr_of(body, call)->flags & DU_IN_LIBRARY)
    return LOSS_OF_MEMBER;
  const struct du_symbol *callee = symbol == DU_NONE ? NULL : symbol_at(solver->program, symbol);
  if (!callee || !(callee->flags & DU_SYSTEM))
    return LOSS_OF_WHOLE;
  return may_pass_length(body, call) ? LOSS_OF_BYTES : LOSS_OF_MEMBER;
}

static void call_unseen(struct shared_solver *solver, struct op_site site, du_id symbol) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *call = &body->ops[site.op];
  du_id cause = add_cause(solver, CAUSE_CALL, site, symbol);
  enum loss loss = loss_in_call(solver, site, symbol);
  solver->causes.items[cause].as_bytes =
      may_pass_length(body, call) || !may_only_keep(solver, body, call);
  for (uint32_t i = 0; i < call->number; i++)
    if (passes_pointer(body, call, i))
      add_rule(solver, argument_set(solver, site, i), RULE_LOSE, loss, cause);
  if (may_hold_pointer(call->type))
    add_unknown(solver, set_of(solver, site.function, site.op), cause);
}

static void pass_arguments(struct shared_solver *solver, struct op_site site, du_id function) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *call = &body->ops[site.op];
  const struct body *callee = &solver->bodies[function];
  for (uint32_t i = 0; i < call->number; i++) {
    du_id parameter = parameter_for(callee, i);
    if (parameter == DU_NONE)
      return;
    bool is_variadic = callee->function->variables[parameter].kind == DU_VARARGS;
    if (!is_variadic && may_hold_pointer(callee->ops[parameter].type))
      add_copy(solver, argument_set(solver, site, i),
               solver->functions[function].parameters + parameter);
    else if (passes_pointer(body, call, i) && argument_set(solver, site, i) != DU_NONE)
      add_rule(solver, argument_set(solver, site, i), RULE_LOSE,
               is_variadic ? LOSS_OF_BYTES : LOSS_OF_WHOLE,
               add_cause(solver, is_variadic ? CAUSE_VARARGS : CAUSE_ESCAPE, site,
                         callee->function->symbol));
  }
}

static void take_result(struct shared_solver *solver, struct op_site site, du_id function) {
  const struct op *call = &solver->bodies[site.function].ops[site.op];
  const struct body *callee = &solver->bodies[function];
  bool gives_pointer =
      callee->result != DU_NONE && may_hold_pointer(callee->ops[callee->result].type);
  if (call->type.kind == DU_VOID || (!gives_pointer && !may_hold_pointer(call->type)))
    return;
  du_id result = may_hold_pointer(call->type) ? set_of(solver, site.function, site.op)
                                              : new_set(solver, site.function);
  if (!may_hold_pointer(call->type))
    add_rule(solver, result, RULE_LOSE, LOSS_OF_WHOLE,
             add_cause(solver, CAUSE_ESCAPE, site, DU_NONE));
  if (!gives_pointer)
    add_unknown(solver, result, add_cause(solver, CAUSE_ESCAPE, site, DU_NONE));
  const struct result_parts *parts = result_parts_of(solver, function, site);
  if (parts->others.count)
    add_copy(solver, solver->functions[function].parameters + callee->parameter_count, result);
  for (uint32_t i = 0; i < parts->parameters.count; i++)
    if (parts->parameters.items[i] < call->number)
      add_copy(solver, argument_set(solver, site, parts->parameters.items[i]), result);
  /* The function sees a block of its own. Clearing that is taken to matter. */
  for (uint32_t i = 0; i < parts->fresh.count; i++) {
    du_id block = start_of_allocation(solver, site);
    du_id inner = start_of_allocation(solver, (struct op_site){function, parts->fresh.items[i]});
    if (parts->is_filled)
      add_move(solver, (struct move){inner, block, 0});
    else
      lose_later(solver, inner, LOSS_OF_WHOLE,
                 add_cause(solver, CAUSE_CALLBACK, (struct op_site){function, DU_NONE}, DU_NONE));
    add_target(solver, result, block);
  }
}

static void call_symbol(struct shared_solver *solver, struct op_site site, du_id symbol) {
  if (!solver->linkage->symbols[symbol].known)
    call_unseen(solver, site, symbol);
  FOR_EACH_RELATED(&solver->linkage->definitions, symbol, function) {
    reach_function(solver, function);
    PUSH(solver->scratch, solver->callers, (struct pair){function, solver->sites.count});
    PUSH(solver->arena, solver->sites, site);
    pass_arguments(solver, site, function);
    take_result(solver, site, function);
  }
}

/* Data is never called: it only shares a set with a function. */
void apply_called(struct shared_solver *solver, struct op_site site, du_id target) {
  if (target == UNKNOWN_TARGET) {
    call_unseen(solver, site, DU_NONE);
    return;
  }
  du_id symbol = shared_object_at(solver, target_at(solver, target)->object)->symbol;
  if (symbol != DU_NONE && symbol_at(solver->program, symbol)->kind == DU_FUNCTION)
    call_symbol(solver, site, symbol);
}

void read_call(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *call = &body->ops[site.op];
  for (uint32_t i = 0; i < call->number; i++)
    probe_address(solver, site.function, body->arguments[call->id + i]);
  if (call->a == DU_NONE) {
    call_unseen(solver, site, DU_NONE);
  } else if (body->ops[call->a].kind == OP_SYMBOL) {
    call_symbol(solver, site, body->ops[call->a].id);
  } else {
    PUSH(solver->scratch, solver->calls, site);
    add_rule(solver, set_of(solver, site.function, call->a), RULE_CALL, solver->calls.count - 1,
             DU_NONE);
  }
}
