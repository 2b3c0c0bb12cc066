/* What each kind of rule does with a target. */
#include "shared/solver.h"

static void apply_rule(struct shared_solver *solver, du_id set, const struct rule *rule,
                       du_id target) {
  /* An object may be given up on while its targets wait in sets. */
  if (target != UNKNOWN_TARGET && rule->kind != RULE_COPY &&
      shared_object_at(solver, target_at(solver, target)->object)->given_up != DU_NONE) {
    add_unknown(solver, set, shared_object_at(solver, target_at(solver, target)->object)->given_up);
    return;
  }
  switch (rule->kind) {
  case RULE_COPY:
    if (target == UNKNOWN_TARGET)
      add_unknown(solver, rule->to, solver->sets.items[set].unknown);
    else
      add_target(solver, rule->to, target);
    break;
  case RULE_FIELD:
    apply_field(solver, set, rule, target);
    break;
  case RULE_INDEX:
    apply_index(solver, set, rule, target);
    break;
  case RULE_ACCESS:
    apply_access(solver, rule->to, target);
    break;
  case RULE_MOVE:
    apply_move(solver, set, rule, target);
    break;
  case RULE_CALL:
    apply_called(solver, solver->calls.items[rule->to], target);
    break;
  case RULE_LOSE:
    lose_later(solver, target, (enum loss)rule->to, rule->with);
    break;
  }
}

void propagate_set(struct shared_solver *solver, du_id set) {
  uint32_t first = solver->sets.items[set].done;
  uint32_t end = solver->sets.items[set].done = solver->sets.items[set].targets.count;
  for (du_id id = solver->sets.items[set].first_rule; id != DU_NONE;
       id = solver->rules.items[id].next) {
    const struct rule rule = solver->rules.items[id];
    for (uint32_t i = first; i < end; i++)
      apply_rule(solver, set, &rule, solver->sets.items[set].targets.items[i]);
  }
}

void apply_late_rule(struct shared_solver *solver) {
  const struct late_rule late = POP(solver->late_rules);
  const struct rule rule = solver->rules.items[late.rule];
  for (uint32_t i = 0; i < late.count; i++)
    apply_rule(solver, late.set, &rule, solver->sets.items[late.set].targets.items[i]);
}
