#include "numeric/fixpoint.h"

#include "support/map.h"

enum { JOINS_BEFORE_WIDENING = 1, NARROWING_SWEEPS = 2 };

struct solver {
  struct arena *scratch;
  struct loops *loops;
  const struct equations *equations;
  struct budget *budget;
  size_t size;
  const void **after; /* by block; states are shared, and never changed once they are here */
  void **heads;       /* by block: what comes into a loop, as widening and narrowing leave it */
  uint8_t *visits;
  bool *stale, *is_widened;
};

static void *copy_of(const struct solver *solver, const void *state) {
  spend(solver->budget, 1 + (int64_t)solver->size / 64);
  return arena_copy(solver->scratch, state, 1, solver->size);
}

static const void *joined(const struct solver *solver, const void *a, const void *b) {
  const struct domain *domain = solver->equations->domain;
  if (!a || !b || a == b || domain->within(b, a))
    return a ? a : b;
  void *both = copy_of(solver, a);
  domain->join(both, b);
  return both;
}

static const void *incoming(const struct solver *solver, du_id block, bool forward_only) {
  const struct equations *equations = solver->equations;
  struct id_list sources = related(&solver->loops->cfg->predecessors, block);
  const void *all = NULL;
  for (uint32_t i = 0; i < sources.count; i++) {
    const void *state = solver->after[sources.items[i]];
    if (!state || (forward_only && goes_back(solver->loops, sources.items[i], block)))
      continue;
    if (equations->along && equations->has_events[block] && sources.count > 1) {
      void *changed = copy_of(solver, state);
      state =
          equations->along(equations->context, sources.items[i], block, changed) ? changed : NULL;
    }
    all = joined(solver, all, state);
  }
  return all;
}

/* Widening gives up bounds on what only an outer loop changes, and narrowing cannot win those back.
 * But they hold throughout the loop if they hold on the way in. */
static const void *keep_invariants(const struct solver *solver, du_id head, void *state) {
  const struct equations *equations = solver->equations;
  const void *entry = loop_blocks(solver->loops, head) ? incoming(solver, head, true) : NULL;
  if (!entry)
    return state;
  void *kept = copy_of(solver, entry);
  equations->forget_changes(equations->context, head, kept);
  return equations->domain->meet(state, kept) ? state : NULL;
}

static const void *at_head(const struct solver *solver, du_id head, const void *next,
                           bool narrows) {
  const struct equations *equations = solver->equations;
  const struct domain *domain = equations->domain;
  void *known = solver->heads[head];
  if (!known) {
    known = solver->heads[head] = copy_of(solver, next);
  } else if (narrows) {
    if (solver->is_widened[head])
      domain->normalise(known);
    solver->is_widened[head] = false;
    if (domain->within(next, known))
      domain->narrow(known, next, equations->limits);
  } else if (solver->visits[head] < JOINS_BEFORE_WIDENING) {
    solver->visits[head]++;
    domain->join(known, next);
  } else if (!domain->within(next, known)) {
    domain->widen(known, next, equations->limits);
    solver->is_widened[head] = true;
  }
  void *state = copy_of(solver, known);
  if (solver->is_widened[head])
    domain->normalise(state);
  return keep_invariants(solver, head, state);
}

static const void *evaluate(const struct solver *solver, du_id block, bool narrows) {
  const struct equations *equations = solver->equations;
  const void *state = incoming(solver, block, false);
  if (block == DU_ENTRY_BLOCK) {
    void *top = arena_alloc(solver->scratch, 1, solver->size);
    equations->domain->set_top(top, equations->variable_count);
    state = top;
  }
  if (state && is_loop_head(solver->loops, block))
    state = at_head(solver, block, state, narrows);
  if (!state || !equations->has_events[block])
    return state;
  void *changed = copy_of(solver, state);
  return equations->through(equations->context, block, changed) ? changed : NULL;
}

static bool same_state(const struct domain *domain, const void *a, const void *b) {
  return a == b || (a && b && domain->within(a, b) && domain->within(b, a));
}

/* True if something has changed. */
static bool sweep(const struct solver *solver, bool narrows) {
  const struct cfg *cfg = solver->loops->cfg;
  bool changed = false;
  for (uint32_t i = 0; i < cfg->order.count && spend(solver->budget, 1); i++) {
    du_id block = cfg->order.items[i];
    if (!solver->stale[block] && !(narrows && is_loop_head(solver->loops, block)))
      continue;
    solver->stale[block] = false;
    const void *state = evaluate(solver, block, narrows);
    if (same_state(solver->equations->domain, state, solver->after[block]))
      continue;
    solver->after[block] = state;
    FOR_EACH_RELATED(&cfg->successors, block, successor)
      solver->stale[successor] = true;
    changed = true;
  }
  return changed;
}

static const void **keep_states(struct arena *arena, const struct solver *solver) {
  uint32_t count = solver->loops->cfg->block_count;
  const void **kept = NEW(arena, const void *, count);
  struct map first_with = {0};
  for (du_id block = 0; block < count; block++) {
    if (!solver->after[block])
      continue;
    du_id *first = map_slot(solver->scratch, &first_with, (uintptr_t)solver->after[block]);
    kept[block] =
        *first == DU_NONE ? arena_copy(arena, solver->after[block], 1, solver->size) : kept[*first];
    *first = block;
  }
  return kept;
}

const void **solve_equations(struct arena *arena, struct arena *scratch, struct loops *loops,
                             const struct equations *equations, struct budget *budget) {
  uint32_t count = loops->cfg->block_count;
  const struct solver solver = {scratch,
                                loops,
                                equations,
                                budget,
                                equations->domain->size(equations->variable_count),
                                NEW(scratch, const void *, count),
                                NEW(scratch, void *, count),
                                NEW(scratch, uint8_t, count),
                                NEW(scratch, bool, count),
                                NEW(scratch, bool, count)};
  solver.stale[DU_ENTRY_BLOCK] = true;
  while (sweep(&solver, false) && !exhausted(budget))
    continue;
  for (int i = 0; i < NARROWING_SWEEPS && sweep(&solver, true);)
    i++;
  return exhausted(budget) ? NULL : keep_states(arena, &solver);
}
