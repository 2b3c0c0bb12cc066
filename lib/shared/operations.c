/* Turns the operations of a function into rules. */
#include "shared/solver.h"

/* By operation: whether it loads bytes that are only stored again. */
static const bool *find_moves(struct shared_solver *solver, const struct body *body) {
  bool *moves = NEW(solver->temporary, bool, body->op_count);
  for (du_id id = 0; id < body->op_count; id++)
    moves[id] = body->ops[id].kind == OP_LOAD && body->ops[id].type.kind == DU_BYTES;
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
    if (op->a != DU_NONE)
      moves[op->a] = false;
    if (op->b != DU_NONE && (op->kind != OP_STORE || op->type.bits != body->ops[op->b].type.bits))
      moves[op->b] = false;
    for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
      moves[body->arguments[op->id + i]] = false;
  }
  if (body->result != DU_NONE)
    moves[body->result] = false;
  return moves;
}

static void read_store(struct shared_solver *solver, struct op_site site, const bool *moves) {
  const struct op *op = &solver->bodies[site.function].ops[site.op];
  du_id id = access_for(solver, site, false);
  probe_address(solver, site.function, op->b);
  if (id == DU_NONE)
    return;
  const struct open_access store = solver->accesses.items[id];
  if (store.value != DU_NONE)
    add_copy(solver, set_of(solver, site.function, op->b), store.value);
  du_id load = moves[op->b] ? solver->access_of[site.function][op->b] : DU_NONE;
  if (load == DU_NONE)
    return;
  add_rule(solver, solver->accesses.items[load].address, RULE_MOVE, load, id);
  if (store.address != solver->accesses.items[load].address)
    add_rule(solver, store.address, RULE_MOVE, load, id);
}

static void join_operands(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *op = &body->ops[site.op];
  du_id set = set_of(solver, site.function, site.op);
  struct id_list operands =
      op->kind == OP_PHI ? related(&body->phi_operands, op->id) : (struct id_list){0};
  for (uint32_t i = 0; i < operands.count; i++)
    add_copy(solver, set_of(solver, site.function, operands.items[i]), set);
  if (op->kind != OP_ASSIGN || op->flags & OP_WEAK)
    add_copy(solver, set_of(solver, site.function, op->a), set);
  if (op->kind == OP_ASSIGN || op->kind == OP_EITHER)
    add_copy(solver, set_of(solver, site.function, op->b), set);
}

/* A volatile or atomic access hands over its own member and no more. */
static void read_escape(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *op = &body->ops[site.op];
  const struct du_instr *instr = instr_of(body, op);
  bool is_access = instr && instr->flags & DU_VOLATILE && body->ops[op->a].kind == OP_FIELD;
  bool is_number =
      instr && instr->kind != DU_CALL && !is_access && body->ops[op->a].kind != OP_FIELD;
  du_id cause = add_cause(solver, CAUSE_ESCAPE, site, DU_NONE);
  du_id set = set_of(solver, site.function, op->a);
  if (body->ops[op->a].kind == OP_FIELD &&
      field_at(solver->program, body->ops[op->a].id)->flags & DU_EXPOSED)
    add_rule(solver, set, RULE_LOSE, LOSS_OF_MEMBER, cause);
  else
    add_rule(solver, set, RULE_LOSE,
             is_access   ? LOSS_OF_MEMBER
             : is_number ? LOSS_OF_WHOLE
                         : LOSS_OF_BYTES,
             cause);
}

static void read_op(struct shared_solver *solver, struct op_site site, const bool *moves) {
  const struct op *op = &solver->bodies[site.function].ops[site.op];
  switch (op->kind) {
  case OP_LOAD:
    access_for(solver, site, moves[site.op]);
    break;
  case OP_STORE:
    read_store(solver, site, moves);
    break;
  case OP_CALL:
    read_call(solver, site);
    break;
  case OP_ESCAPE:
    read_escape(solver, site);
    break;
  case OP_READ:
  case OP_COPY:
  case OP_ASSIGN:
  case OP_PHI:
  case OP_EITHER:
    if (may_hold_pointer(op->type))
      join_operands(solver, site);
    break;
  default:
    break;
  }
  /* In order, so that making a set never recurses far. */
  if (op->type.kind == DU_POINTER &&
      (op->kind == OP_FIELD || op->kind == OP_INDEX || op->kind == OP_LOAD))
    set_of(solver, site.function, site.op);
}

void read_function(struct shared_solver *solver, du_id function) {
  const struct body *body = &solver->bodies[function];
  arena_reset(solver->temporary);
  const bool *moves = find_moves(solver, body);
  for (du_id id = 0; id < body->op_count; id++)
    read_op(solver, (struct op_site){function, id}, moves);
  du_id parameters = solver->functions[function].parameters;
  const struct result_parts *parts =
      result_parts_of(solver, function, (struct op_site){function, DU_NONE});
  for (uint32_t i = 0; i < parts->others.count; i++)
    add_copy(solver, set_of(solver, function, parts->others.items[i]),
             parameters + body->parameter_count);
  const struct du_variable *first = body->parameter_count ? body->function->variables : NULL;
  if (first && first->kind == DU_RESULT_SLOT && first->record != DU_NONE &&
      !is_library_code(solver->program, function))
    PUSH(solver->scratch, solver->results,
         add_probe(solver, parameters, solver->program->records.items[first->record].declared.bits,
                   DU_NONE));
}
