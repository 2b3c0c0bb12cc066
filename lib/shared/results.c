/* Splits what a function returns, so that each call of an allocator gets a block of its own, and a
 * function that hands an argument back does not mix up those of its callers. */
#include "shared/solver.h"

enum { MAX_SPLIT_OPERATIONS = 500, MAX_NESTING = 8 };

static bool passes_a(const struct op *op) {
  return op->kind == OP_READ || op->kind == OP_COPY || op->kind == OP_EITHER ||
         (op->kind == OP_ASSIGN && op->flags & OP_WEAK);
}

static bool passes_b(const struct op *op) { return op->kind == OP_ASSIGN || op->kind == OP_EITHER; }

/* A variable whose address is only loaded from and stored to, as posix_memalign does. */
static bool is_plain_variable(const struct body *body, du_id address) {
  if (body->ops[address].kind != OP_LOCAL || body->ops[address].id < body->parameter_count)
    return false;
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
    bool is_access = op->kind == OP_LOAD || op->kind == OP_STORE;
    const du_id operands[] = {is_access ? DU_NONE : op->a, op->b};
    for (uint32_t i = 0; i < LENGTH(operands) + (op->kind == OP_CALL ? op->number : 0); i++) {
      du_id operand =
          i < LENGTH(operands) ? operands[i] : body->arguments[op->id + i - LENGTH(operands)];
      if (operand != DU_NONE && body->ops[operand].kind == OP_LOCAL &&
          body->ops[operand].id == body->ops[address].id)
        return false;
    }
  }
  return true;
}

static bool stores_what_is_loaded(const struct body *body, const struct op *store,
                                  const struct op *load) {
  return store->kind == OP_STORE && load->kind == OP_LOAD && body->ops[store->a].kind == OP_LOCAL &&
         body->ops[load->a].kind == OP_LOCAL && body->ops[store->a].id == body->ops[load->a].id;
}

static bool carries(const struct body *body, const bool *carriers, const struct op *op) {
  struct id_list operands =
      op->kind == OP_PHI ? related(&body->phi_operands, op->id) : (struct id_list){0};
  for (uint32_t i = 0; i < operands.count; i++)
    if (carriers[operands.items[i]])
      return true;
  for (du_id id = 0;
       op->kind == OP_LOAD && body->ops[op->a].kind == OP_LOCAL && id < body->op_count; id++)
    if (stores_what_is_loaded(body, &body->ops[id], op) && carriers[body->ops[id].b])
      return true;
  bool from_a = passes_a(op) || op->kind == OP_FIELD || op->kind == OP_INDEX;
  return (from_a && op->a != DU_NONE && carriers[op->a]) || (passes_b(op) && carriers[op->b]);
}

/* Whether the function keeps the address that the operation gives nowhere but in its result. */
static bool is_kept_nowhere(struct arena *arena, const struct body *body, du_id source,
                            bool *is_filled) {
  bool *carriers = NEW(arena, bool, body->op_count);
  carriers[source] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (du_id id = 0; id < body->op_count; id++)
      if (!carriers[id] && carries(body, carriers, &body->ops[id]))
        changed = carriers[id] = true;
  }
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
    *is_filled |= op->kind == OP_STORE && carriers[op->a] && !is_constant(body, op->b);
    if ((op->kind == OP_STORE && carriers[op->b] && !is_plain_variable(body, op->a)) ||
        (op->kind == OP_ESCAPE && carriers[op->a]) || (op->kind == OP_FIELD && carriers[op->a]))
      return false;
    for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
      if (carriers[body->arguments[op->id + i]])
        return false;
  }
  return true;
}

/* One function's result, as it is being split. */
struct splitting {
  struct shared_solver *solver;
  du_id function;
  const struct body *body;
  bool has_null; /* its first parameter is null, as for an allocator that is given no pool */
  uint32_t nesting;
  struct result_parts *parts;
  id_vector pending;
};

static bool is_null(const struct body *body, du_id id, bool has_null) {
  while (id != DU_NONE && (body->ops[id].kind == OP_READ ||
                           (body->ops[id].kind == OP_ASSIGN && !passes_a(&body->ops[id]))))
    id = body->ops[id].kind == OP_READ ? body->ops[id].a : body->ops[id].b;
  const struct op *op = id == DU_NONE ? NULL : &body->ops[id];
  return op && ((is_integer_constant(op) && !op->number) ||
                (has_null && op->kind == OP_PARAMETER && !op->id));
}

static bool passes_null(const struct body *body, const struct op *call, bool has_null) {
  return call->number && body->ops[body->arguments[call->id]].type.kind == DU_POINTER &&
         is_null(body, body->arguments[call->id], has_null);
}

static bool is_ruled_out(const struct body *body, const struct op *prune) {
  const struct op *test = &body->ops[prune->a];
  bool taken = instr_of(body, prune)->flags & DU_TAKEN;
  if (test->kind != OP_COMPUTE || (test->operation != DU_EQUAL && test->operation != DU_NOT_EQUAL))
    return taken && is_null(body, prune->a, true);
  return is_null(body, test->a, true) && is_null(body, test->b, true) &&
         taken != (test->operation == DU_EQUAL);
}

/* Marks the assignments that cannot run while the first parameter is null. */
static void rule_out(struct arena *arena, const struct body *body, bool *assignments) {
  bool *is_closed = NEW(arena, bool, body->cfg.block_count);
  for (du_id block = 0; block < body->cfg.block_count; block++)
    for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++)
      is_closed[block] |= body->ops[id].kind == OP_PRUNE && is_ruled_out(body, &body->ops[id]);
  id_vector reached = {0};
  relation_post_order(arena, &body->cfg.successors, DU_ENTRY_BLOCK, is_closed, &reached);
  for (du_id id = 0; id < body->op_count; id++)
    assignments[id] = body->ops[id].kind == OP_ASSIGN && !passes_a(&body->ops[id]);
  for (uint32_t i = 0; i < reached.count; i++)
    for (du_id id = body->blocks[reached.items[i]].first; id < body->blocks[reached.items[i]].end;
         id++)
      assignments[id] = false;
}

static const struct result_parts *split(struct shared_solver *solver, du_id function, bool has_null,
                                        uint32_t nesting);

/* The parts of the one function that a call runs, if it only allocates or hands arguments back. */
static const struct result_parts *parts_of_call(const struct splitting *splitting,
                                                const struct op *call) {
  struct shared_solver *solver = splitting->solver;
  const struct body *body = splitting->body;
  if (call->a == DU_NONE || body->ops[call->a].kind != OP_SYMBOL ||
      !solver->linkage->symbols[body->ops[call->a].id].known)
    return NULL;
  struct id_list callees = related(&solver->linkage->definitions, body->ops[call->a].id);
  if (callees.count != 1 || splitting->nesting >= MAX_NESTING ||
      solver->functions[callees.items[0]].is_being_split ||
      call->number != solver->bodies[callees.items[0]].parameter_count)
    return NULL;
  /* What the call itself gives is that for any first parameter, and so must be no less than this.
   */
  const struct result_parts *parts =
      split(solver, callees.items[0], passes_null(body, call, splitting->has_null),
            splitting->nesting + 1);
  bool is_narrower =
      splitting->has_null && passes_null(body, call, true) != passes_null(body, call, false);
  return parts->others.count ||
                 (is_narrower && parts->fresh.count &&
                  !split(solver, callees.items[0], false, splitting->nesting + 1)->fresh.count)
             ? NULL
             : parts;
}

static void add_part(struct splitting *splitting, du_id id) {
  struct shared_solver *solver = splitting->solver;
  const struct body *body = splitting->body;
  const struct op *op = &body->ops[id];
  const struct result_parts *inner =
      op->kind == OP_CALL && may_hold_pointer(op->type) ? parts_of_call(splitting, op) : NULL;
  bool allocates = op->kind == OP_ALLOCATE || (inner && inner->fresh.count);
  bool is_own = allocates
                    ? typed_result(solver->program, splitting->function,
                                   instr_of(body, op)->result) == DU_NONE &&
                          is_kept_nowhere(solver->temporary, body, id, &splitting->parts->is_filled)
                    : inner != NULL;
  if (op->kind == OP_PARAMETER && may_hold_pointer(op->type)) {
    PUSH(solver->scratch, splitting->parts->parameters, op->id);
  } else if (is_own) {
    splitting->parts->is_filled |= inner && inner->is_filled;
    if (allocates)
      PUSH(solver->scratch, splitting->parts->fresh, id);
    for (uint32_t i = 0; inner && i < inner->parameters.count; i++)
      PUSH(solver->temporary, splitting->pending,
           body->arguments[op->id + inner->parameters.items[i]]);
  } else if (op->kind != OP_LITERAL && !is_null(body, id, false)) {
    PUSH(solver->scratch, splitting->parts->others, id);
  }
}

static void walk_result(struct splitting *splitting) {
  struct arena *arena = splitting->solver->temporary;
  const struct body *body = splitting->body;
  bool *is_done = NEW(arena, bool, body->op_count);
  if (splitting->has_null)
    rule_out(arena, body, is_done);
  PUSH(arena, splitting->pending, body->result);
  while (splitting->pending.count) {
    du_id id = POP(splitting->pending);
    if (id == DU_NONE || is_done[id])
      continue;
    is_done[id] = true;
    const struct op *op = &body->ops[id];
    if (op->kind == OP_LOAD && op->type.kind == DU_POINTER && is_plain_variable(body, op->a)) {
      for (const struct op *store = body->ops; store < body->ops + body->op_count; store++)
        PUSH(arena, splitting->pending,
             stores_what_is_loaded(body, store, op) ? store->b : DU_NONE);
    } else if (may_hold_pointer(op->type) && (op->kind == OP_PHI || passes_a(op) || passes_b(op))) {
      struct id_list operands =
          op->kind == OP_PHI ? related(&body->phi_operands, op->id) : (struct id_list){0};
      for (uint32_t i = 0; i < operands.count; i++)
        PUSH(arena, splitting->pending, operands.items[i]);
      PUSH(arena, splitting->pending, passes_a(op) ? op->a : DU_NONE);
      PUSH(arena, splitting->pending, passes_b(op) ? op->b : DU_NONE);
    } else {
      add_part(splitting, id);
    }
  }
}

static const struct result_parts *split(struct shared_solver *solver, du_id function, bool has_null,
                                        uint32_t nesting) {
  struct open_function *open = &solver->functions[function];
  if (open->parts[has_null])
    return open->parts[has_null];
  const struct body *body = &solver->bodies[function];
  struct result_parts *parts = NEW(solver->scratch, struct result_parts, 1);
  open->is_being_split = true;
  if (body->result != DU_NONE && may_hold_pointer(body->ops[body->result].type)) {
    if (body->op_count > MAX_SPLIT_OPERATIONS)
      PUSH(solver->scratch, parts->others, body->result);
    else
      walk_result(&(struct splitting){solver, function, body, has_null, nesting, parts, {0}});
  }
  open->is_being_split = false;
  /* The set for a function's other results is filled for any call. */
  return open->parts[has_null] =
             has_null && parts->others.count ? split(solver, function, false, nesting) : parts;
}

const struct result_parts *result_parts_of(struct shared_solver *solver, du_id function,
                                           struct op_site site) {
  const struct body *caller = &solver->bodies[site.function];
  return split(solver, function,
               site.op != DU_NONE && passes_null(caller, &caller->ops[site.op], false), 0);
}
