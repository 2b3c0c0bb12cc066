/* The set of each value, and the access of each load and store. Order plays no part, so operations
 * that do the same to one set share their result. */
#include "shared/solver.h"

/* A probe is keyed as a manner of access that no load or store has. */
enum { MAX_SENTINEL = 4096, PROBE = 15 };

/* In a function's sets: one that has yet to be made. */
#define UNREAD (DU_NONE - 1)

static du_id set_with(struct shared_solver *solver, du_id target) {
  du_id *slot = map_slot(solver->scratch, &solver->derived_sets, pair_key(DU_NONE, target));
  if (*slot != DU_NONE)
    return *slot;
  du_id set = *slot = new_set(solver, DU_NONE);
  add_target(solver, set, target);
  return set;
}

static du_id derived_set(struct shared_solver *solver, du_id base, enum rule_kind kind, du_id with,
                         du_id function) {
  if (base == DU_NONE)
    return DU_NONE;
  du_id *slot = map_slot(solver->scratch, &solver->derived_sets,
                         pair_key(base, 2 * with + (kind == RULE_INDEX)));
  if (*slot != DU_NONE)
    return *slot;
  du_id set = *slot = new_set(solver, function);
  add_rule(solver, base, kind, set, with);
  return set;
}

du_id field_set(struct shared_solver *solver, du_id base, du_id field, du_id function) {
  return derived_set(solver, base, RULE_FIELD, field, function);
}

static du_id index_set(struct shared_solver *solver, du_id function, const struct op *op) {
  const struct op *index = op->b == DU_NONE ? op : &solver->bodies[function].ops[op->b];
  bool is_constant = is_integer_constant(index) && index->number > INT32_MIN &&
                     index->number <= INT32_MAX && op->number > INT32_MIN &&
                     op->number <= INT32_MAX;
  du_id base = set_of(solver, function, op->a);
  if (is_constant && !index->number)
    return base;
  const struct index_step step = {op->number, is_constant ? index->number : 0, is_constant};
  uint64_t key =
      is_constant ? pair_key((uint32_t)step.count, (uint32_t)step.bytes) : (uint32_t)step.bytes;
  if (step.bytes != (int32_t)step.bytes)
    key = 0;
  du_id *slot = map_slot(solver->scratch, &solver->step_ids, key);
  if (*slot == DU_NONE) {
    *slot = solver->steps.count;
    PUSH(solver->scratch, solver->steps, key ? step : (struct index_step){0, 0, false});
  }
  return derived_set(solver, base, RULE_INDEX, *slot, function);
}

static du_id new_access(struct shared_solver *solver, struct open_access access) {
  access.shown.unknown = access.cause = DU_NONE;
  PUSH(solver->scratch, solver->accesses, access);
  add_rule(solver, access.address, RULE_ACCESS, solver->accesses.count - 1, DU_NONE);
  return solver->accesses.count - 1;
}

du_id add_probe(struct shared_solver *solver, du_id address, uint64_t bits, du_id field) {
  return new_access(solver, (struct open_access){{.field = field, .writes = true},
                                                 address,
                                                 DU_NONE,
                                                 bits <= UINT32_MAX ? (uint32_t)bits : 0,
                                                 .site = {DU_NONE, DU_NONE}});
}

void probe_address(struct shared_solver *solver, du_id function, du_id id) {
  const struct op *op = &solver->bodies[function].ops[id];
  bool is_global = op->kind == OP_SYMBOL && symbol_at(solver->program, op->id)->kind == DU_GLOBAL &&
                   !(symbol_at(solver->program, op->id)->flags & DU_CONSTANT);
  if ((op->kind != OP_FIELD && op->kind != OP_LOCAL && !is_global) ||
      solver->access_of[function][id] != DU_NONE)
    return;
  du_id field = op->kind == OP_FIELD ? op->id : DU_NONE;
  uint64_t bits = field == DU_NONE ? 0 : field_at(solver->program, field)->bits;
  du_id address = set_of(solver, function, id);
  if (address == DU_NONE || bits >> 28)
    return;
  du_id known = map_get(&solver->access_ids, pair_key(address, (uint32_t)bits << 4 | PROBE));
  if (known == DU_NONE) {
    known = add_probe(solver, address, bits, field);
    *map_slot(solver->scratch, &solver->access_ids,
              pair_key(address, (uint32_t)bits << 4 | PROBE)) = known;
  }
  solver->access_of[function][id] = known;
}

static du_id field_named(const struct body *body, du_id address) {
  while (body->ops[address].kind == OP_INDEX ||
         (body->ops[address].kind == OP_COPY && body->ops[address].a < address))
    address = body->ops[address].a;
  return body->ops[address].kind == OP_FIELD ? body->ops[address].id : DU_NONE;
}

du_id access_for(struct shared_solver *solver, struct op_site site, bool moves) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *op = &body->ops[site.op];
  du_id *known = &solver->access_of[site.function][site.op];
  du_id address = set_of(solver, site.function, op->a);
  if (*known != DU_NONE || address == DU_NONE)
    return *known;
  bool writes = op->kind == OP_STORE;
  const struct op *value = writes ? &body->ops[op->b] : op;
  bool has_pointers = may_hold_pointer(value->type) && value->kind != OP_CONSTANT;
  struct open_access access = {
      {.field = field_named(body, op->a), .writes = writes, .moves = moves},
      address,
      DU_NONE,
      op->type.bits,
      .is_raw = !has_pointers && !is_zero(value),
      .is_tag = op->flags & OP_TYPE_TAG,
      .site = site};
  du_id unshared = DU_NONE;
  uint32_t manner = (uint32_t)writes | has_pointers << 1 | access.is_raw << 2 | access.is_tag << 3;
  du_id *slot = moves || access.bits >> 28 ? &unshared
                                           : map_slot(solver->scratch, &solver->access_ids,
                                                      pair_key(address, access.bits << 4 | manner));
  if (*slot == DU_NONE) {
    *slot = *known = solver->accesses.count;
    access.value = has_pointers ? new_set(solver, site.function) : DU_NONE;
    new_access(solver, access);
  } else {
    *known = *slot;
  }
  PUSH(solver->scratch, solver->access_users, (struct pair){*known, solver->sites.count});
  PUSH(solver->arena, solver->sites, site);
  return *known;
}

du_id start_of_allocation(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct du_instr *call = instr_of(body, &body->ops[site.op]);
  return start_of_site(solver, site, false,
                       typed_result(solver->program, site.function, call->result));
}

static du_id unknown_set(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *plain = &body->ops[without_casts(body, site.op)];
  if (is_integer_constant(plain) && plain->number >= -MAX_SENTINEL && plain->number <= MAX_SENTINEL)
    return DU_NONE;
  du_id set = new_set(solver, site.function);
  add_unknown(solver, set, add_cause(solver, CAUSE_ESCAPE, site, DU_NONE));
  return set;
}

/* Operands that come later are joined in when their turn comes. */
static du_id make_set(struct shared_solver *solver, struct op_site site) {
  const struct body *body = &solver->bodies[site.function];
  const struct op *op = &body->ops[site.op];
  if (!may_hold_pointer(op->type))
    return unknown_set(solver, site);
  switch (op->kind) {
  case OP_LITERAL:
    return DU_NONE;
  case OP_LOCAL: {
    const struct du_variable *variable = &body->function->variables[op->id];
    return set_with(solver, start_of_site(solver, (struct op_site){site.function, op->id}, true,
                                          is_parameter(variable) ? DU_NONE : variable->record));
  }
  case OP_SYMBOL:
    return set_with(solver, start_of_symbol(solver, op->id));
  case OP_ALLOCATE:
    return set_with(solver, start_of_allocation(solver, site));
  case OP_PARAMETER:
    return solver->functions[site.function].parameters + op->id;
  case OP_FIELD:
    return field_set(solver, set_of(solver, site.function, op->a), op->id, site.function);
  case OP_INDEX:
    return index_set(solver, site.function, op);
  case OP_LOAD: {
    du_id access = access_for(solver, site, false);
    return access == DU_NONE ? DU_NONE : solver->accesses.items[access].value;
  }
  case OP_READ:
  case OP_COPY:
    if (op->a == DU_NONE || op->a < site.op || body->ops[op->a].kind == OP_PHI)
      return set_of(solver, site.function, op->a);
    return new_set(solver, site.function);
  case OP_ASSIGN:
    return op->flags & OP_WEAK ? new_set(solver, site.function)
                               : set_of(solver, site.function, op->b);
  case OP_PHI:
  case OP_EITHER:
  case OP_CALL:
    return new_set(solver, site.function);
  default:
    return unknown_set(solver, site);
  }
}

du_id set_of(struct shared_solver *solver, du_id function, du_id op) {
  if (op == DU_NONE)
    return DU_NONE;
  du_id *sets = solver->functions[function].sets;
  if (sets[op] == UNREAD)
    sets[op] = make_set(solver, (struct op_site){function, op});
  return sets[op];
}

void prepare_function(struct shared_solver *solver, du_id function) {
  const struct body *body = &solver->bodies[function];
  struct open_function *open = &solver->functions[function];
  open->sets = NEW(solver->scratch, du_id, body->op_count);
  for (du_id id = 0; id < body->op_count; id++)
    open->sets[id] = UNREAD;
  solver->access_of[function] = arena_ids(solver->arena, body->op_count);
  open->parameters = solver->sets.count;
  for (uint32_t i = 0; i <= body->parameter_count; i++)
    new_set(solver, function);
}
