/* Sets of targets, and the rules that carry each new target on. */
#include "shared/solver.h"

/* Buffers and scalars are many and seldom hold settings, so they are the first to be lost. */
enum { MAX_PLAIN_TARGETS = 32, MAX_TARGETS_OF_SET = 96, ID_BITS = 30 };
/* Once all sets together hold this many targets, their limits are divided by THRIFT. */
enum { MAX_GENEROUS_ENTRIES = 1000000, THRIFT = 4 };

bool is_new_pair(struct shared_solver *solver, enum pairing pairing, du_id a, du_id b) {
  if ((a | b) >> ID_BITS)
    longjmp(*solver->scratch->on_failure, 1);
  du_id *slot = map_slot(solver->scratch, &solver->pairs_seen,
                         ((uint64_t)pairing << ID_BITS | a) << ID_BITS | b);
  bool is_new = *slot == DU_NONE;
  *slot = 0;
  return is_new;
}

du_id new_set(struct shared_solver *solver, du_id function) {
  PUSH(solver->scratch, solver->sets, (struct set){{0}, 0, DU_NONE, 0, DU_NONE, function});
  return solver->sets.count - 1;
}

static void append(struct shared_solver *solver, du_id id, du_id target) {
  struct set *set = &solver->sets.items[id];
  if (set->done == set->targets.count)
    PUSH(solver->scratch, solver->changed, id);
  set->filter |= UINT64_C(1) << target % 64;
  solver->entry_count++;
  PUSH(solver->scratch, set->targets, target);
}

void add_unknown(struct shared_solver *solver, du_id set, du_id cause) {
  if (solver->sets.items[set].unknown != DU_NONE)
    return;
  solver->sets.items[set].unknown = cause;
  append(solver, set, UNKNOWN_TARGET);
}

void lose_later(struct shared_solver *solver, du_id target, enum loss loss, du_id cause) {
  uint32_t way = loss + (solver->causes.items[cause].as_bytes ? LOSS_KINDS : 0);
  if (target == UNKNOWN_TARGET || target_at(solver, target)->losses >> way & 1)
    return;
  target_at(solver, target)->losses |= 1U << way;
  PUSH(solver->scratch, solver->to_lose, (struct pair){target * LOSS_KINDS + loss, cause});
}

void give_up_object(struct shared_solver *solver, du_id object, du_id function) {
  if (shared_object_at(solver, object)->given_up != DU_NONE)
    return;
  du_id cause = add_cause(solver, CAUSE_LIMIT, (struct op_site){function, DU_NONE}, DU_NONE);
  solver->causes.items[cause].as_bytes = true;
  shared_object_at(solver, object)->given_up = cause;
  PUSH(solver->scratch, solver->to_give_up, object);
}

static bool is_plain(const struct shared_solver *solver, const struct shared_object *object) {
  return (object->record == DU_NONE || record_flags(solver->program, object->record) & DU_SYSTEM) &&
         (object->symbol == DU_NONE ||
          (symbol_at(solver->program, object->symbol)->kind == DU_GLOBAL &&
           !related(&solver->linkage->references, object->symbol).count));
}

void add_target(struct shared_solver *solver, du_id id, du_id target) {
  const struct set *set = &solver->sets.items[id];
  const struct shared_object *object = shared_object_at(solver, target_at(solver, target)->object);
  if (object->given_up != DU_NONE) {
    add_unknown(solver, id, object->given_up);
    return;
  }
  uint64_t bit = UINT64_C(1) << target % 64;
  for (uint32_t i = 0; set->filter & bit && i < set->targets.count; i++)
    if (set->targets.items[i] == target)
      return;
  bool plain = is_plain(solver, object);

  bool is_thrifty = solver->entry_count > MAX_GENEROUS_ENTRIES;
  if ((plain || is_thrifty) && object->is_open && set->unknown != DU_NONE)
    return;
  if (set->targets.count * (is_thrifty ? THRIFT : 1) <
      (plain ? MAX_PLAIN_TARGETS : MAX_TARGETS_OF_SET)) {
    append(solver, id, target);
    return;
  }
  if (set->unknown != DU_NONE && target_at(solver, target)->losses >> LOSS_OF_BYTES & 1)
    return;
  du_id cause = add_cause(solver, CAUSE_LIMIT, (struct op_site){set->function, DU_NONE}, DU_NONE);
  lose_later(solver, target, LOSS_OF_BYTES, cause);
  add_unknown(solver, id, cause);
}

void add_rule(struct shared_solver *solver, du_id set, enum rule_kind kind, du_id to, du_id with) {
  if (set == DU_NONE)
    return;
  const struct rule rule = {kind, to, with, solver->sets.items[set].first_rule};
  solver->sets.items[set].first_rule = solver->rules.count;
  PUSH(solver->scratch, solver->rules, rule);
  if (solver->sets.items[set].done)
    PUSH(solver->scratch, solver->late_rules,
         (struct late_rule){set, solver->rules.count - 1, solver->sets.items[set].done});
}

void add_copy(struct shared_solver *solver, du_id from, du_id to) {
  if (from != to && from != DU_NONE && to != DU_NONE && is_new_pair(solver, PAIR_COPY, from, to))
    add_rule(solver, from, RULE_COPY, to, DU_NONE);
}
