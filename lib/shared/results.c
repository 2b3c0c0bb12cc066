/* Splits what a function returns, so that each call of an allocator gets a block of its own, and a
 * function that hands an argument back does not mix up those of its callers. */
#include "shared/solver.h"

enum { MAX_SPLIT_OPERATIONS = 2000, MAX_NESTING = 8 };

static bool passes_a(const struct op *op) {
  return op->kind == OP_READ || op->kind == OP_COPY || op->kind == OP_EITHER ||
         (op->kind == OP_ASSIGN && op->flags & OP_WEAK);
}

static bool passes_b(const struct op *op) { return op->kind == OP_ASSIGN || op->kind == OP_EITHER; }

static bool carries(const struct body *body, const bool *carriers, const struct op *op) {
  struct id_list operands =
      op->kind == OP_PHI ? related(&body->phi_operands, op->id) : (struct id_list){0};
  for (uint32_t i = 0; i < operands.count; i++)
    if (carriers[operands.items[i]])
      return true;
  bool from_a = passes_a(op) || op->kind == OP_FIELD || op->kind == OP_INDEX;
  return (from_a && op->a != DU_NONE && carriers[op->a]) || (passes_b(op) && carriers[op->b]);
}

/* Whether the function keeps the address that the operation gives nowhere but in its result. */
static bool is_kept_nowhere(struct arena *arena, const struct body *body, du_id source) {
  bool *carriers = NEW(arena, bool, body->op_count);
  carriers[source] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (du_id id = 0; id < body->op_count; id++)
      if (!carriers[id] && carries(body, carriers, &body->ops[id]))
        changed = carriers[id] = true;
  }
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
    if ((op->kind == OP_STORE && carriers[op->b]) || (op->kind == OP_ESCAPE && carriers[op->a]) ||
        (op->kind == OP_FIELD && carriers[op->a]))
      return false;
    for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
      if (carriers[body->arguments[op->id + i]])
        return false;
  }
  return true;
}

static const struct result_parts *split(struct shared_solver *solver, du_id function,
                                        uint32_t nesting);

/* The parts of the one function that a call runs, if it only allocates or hands arguments back. */
static const struct result_parts *parts_of_call(struct shared_solver *solver,
                                                const struct body *body, const struct op *call,
                                                uint32_t nesting) {
  if (call->a == DU_NONE || body->ops[call->a].kind != OP_SYMBOL ||
      !solver->linkage->symbols[body->ops[call->a].id].known)
    return NULL;
  struct id_list callees = related(&solver->linkage->definitions, body->ops[call->a].id);
  if (callees.count != 1 || nesting >= MAX_NESTING ||
      solver->functions[callees.items[0]].is_being_split ||
      call->number != solver->bodies[callees.items[0]].parameter_count)
    return NULL;
  const struct result_parts *parts = split(solver, callees.items[0], nesting + 1);
  return parts->others.count ? NULL : parts;
}

static void add_part(struct shared_solver *solver, du_id function, du_id id,
                     struct result_parts *parts, id_vector *pending, uint32_t nesting) {
  struct arena *arena = solver->scratch;
  const struct body *body = &solver->bodies[function];
  const struct op *op = &body->ops[id];
  const struct result_parts *inner = op->kind == OP_CALL && may_hold_pointer(op->type)
                                         ? parts_of_call(solver, body, op, nesting)
                                         : NULL;
  bool allocates = op->kind == OP_ALLOCATE || (inner && inner->fresh.count);
  if (op->kind == OP_PARAMETER && may_hold_pointer(op->type)) {
    PUSH(arena, parts->parameters, op->id);
  } else if ((allocates &&
              (typed_result(solver->program, function, instr_of(body, op)->result) != DU_NONE ||
               !is_kept_nowhere(solver->temporary, body, id))) ||
             (!allocates && !inner)) {
    if (op->kind != OP_LITERAL &&
        !(op->kind == OP_CONSTANT && op->operation == DU_INTEGER && !op->number))
      PUSH(arena, parts->others, id);
  } else {
    if (allocates)
      PUSH(arena, parts->fresh, id);
    for (uint32_t i = 0; inner && i < inner->parameters.count; i++)
      PUSH(solver->temporary, *pending, body->arguments[op->id + inner->parameters.items[i]]);
  }
}

static void walk_result(struct shared_solver *solver, du_id function, struct result_parts *parts,
                        uint32_t nesting) {
  struct arena *arena = solver->temporary;
  const struct body *body = &solver->bodies[function];
  bool *seen = NEW(arena, bool, body->op_count);
  id_vector pending = {0};
  PUSH(arena, pending, body->result);
  while (pending.count) {
    du_id id = POP(pending);
    if (id == DU_NONE || seen[id])
      continue;
    seen[id] = true;
    const struct op *op = &body->ops[id];
    if (!may_hold_pointer(op->type) || !(op->kind == OP_PHI || passes_a(op) || passes_b(op))) {
      add_part(solver, function, id, parts, &pending, nesting);
      continue;
    }
    struct id_list operands =
        op->kind == OP_PHI ? related(&body->phi_operands, op->id) : (struct id_list){0};
    for (uint32_t i = 0; i < operands.count; i++)
      PUSH(arena, pending, operands.items[i]);
    PUSH(arena, pending, passes_a(op) ? op->a : DU_NONE);
    PUSH(arena, pending, passes_b(op) ? op->b : DU_NONE);
  }
}

static const struct result_parts *split(struct shared_solver *solver, du_id function,
                                        uint32_t nesting) {
  struct open_function *open = &solver->functions[function];
  if (open->parts)
    return open->parts;
  const struct body *body = &solver->bodies[function];
  struct result_parts *parts = NEW(solver->scratch, struct result_parts, 1);
  open->is_being_split = true;
  if (body->result != DU_NONE && may_hold_pointer(body->ops[body->result].type)) {
    if (body->op_count > MAX_SPLIT_OPERATIONS)
      PUSH(solver->scratch, parts->others, body->result);
    else
      walk_result(solver, function, parts, nesting);
  }
  open->is_being_split = false;
  return open->parts = parts;
}

const struct result_parts *result_parts_of(struct shared_solver *solver, du_id function) {
  return split(solver, function, 0);
}
