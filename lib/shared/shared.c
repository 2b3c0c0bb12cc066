/* Solves from the ways into the program, and keeps what later stages ask about. */
#include "shared/solver.h"

/* Whether only the rest of an open program can name the function. */
static bool is_for_other_units(const struct linkage *linkage, du_id symbol) {
  const struct du_symbol *declared = symbol_at(linkage->program, symbol);
  return !linkage->closed && linkage->main != DU_NONE && symbol != linkage->main &&
         declared->kind == DU_FUNCTION && linkage->symbols[symbol].visible &&
         !(declared->flags & (DU_EXPOSED | DU_REPLACEABLE | DU_SYSTEM));
}

/* By symbol: whether such a function mentions it, however indirectly. */
static const bool *find_open_to_others(struct shared_solver *solver) {
  const struct du_program *program = solver->program;
  pair_vector mentions = {0};
  for (du_id id = 0; id < program->functions.count; id++)
    for (const struct op *op = solver->bodies[id].ops;
         op < solver->bodies[id].ops + solver->bodies[id].op_count; op++)
      if (op->kind == OP_SYMBOL)
        PUSH(solver->temporary, mentions,
             (struct pair){program->functions.items[id].symbol, op->id});
  for (du_id id = 0; id < program->references.count; id++)
    PUSH(solver->temporary, mentions,
         (struct pair){program->references.items[id].holder, program->references.items[id].target});
  const struct relation graph = relation_of(solver->temporary, program->symbols.count, &mentions);
  bool *reached = NEW(solver->arena, bool, program->symbols.count);
  id_vector order = {0};
  for (du_id symbol = 0; symbol < program->symbols.count; symbol++)
    if (is_for_other_units(solver->linkage, symbol))
      relation_post_order(solver->temporary, &graph, symbol, reached, &order);
  return reached;
}

/* What other units pass to a function must not be mixed with what main passes. Their calls can get
 * at main's memory only through a global, so they are left out, and those globals are exposed. */
static void enter_program(struct shared_solver *solver, const bool *is_open_to_others) {
  const struct linkage *linkage = solver->linkage;
  for (du_id symbol = 0; symbol < solver->program->symbols.count; symbol++) {
    const struct du_symbol *declared = symbol_at(solver->program, symbol);
    bool is_visible = linkage->symbols[symbol].visible || symbol == linkage->main;
    bool is_shared =
        is_open_to_others && is_open_to_others[symbol] && !(declared->flags & DU_CONSTANT);
    if (declared->kind == DU_FUNCTION
            ? !is_visible || (is_open_to_others && is_for_other_units(linkage, symbol))
            : !is_visible && !is_shared)
      continue;
    du_id cause = add_cause(solver, CAUSE_VISIBLE, (struct op_site){DU_NONE, DU_NONE}, symbol);
    if (declared->kind == DU_FUNCTION) {
      enter_from_outside(solver, symbol, cause);
      continue;
    }
    du_id start = start_of_symbol(solver, symbol);
    if (declared->flags & DU_CONSTANT)
      lose_later(solver, start, LOSS_OF_WHOLE, cause);
    else
      expose_region(solver, target_at(solver, start)->object, &WHOLE_REGION, cause);
  }
}

static void expose_whole(struct shared_solver *solver, du_id object) {
  expose_region(solver, object, &WHOLE_REGION, shared_object_at(solver, object)->given_up);
}

static bool take_step(struct shared_solver *solver, id_vector *round) {
  if (solver->late_rules.count)
    apply_late_rule(solver);
  else if (solver->to_fill.count)
    fill_global(solver, POP(solver->to_fill));
  else if (solver->to_give_up.count)
    expose_whole(solver, POP(solver->to_give_up));
  else if (solver->to_lose.count)
    lose_next(solver);
  else if (solver->to_read.count)
    read_function(solver, POP(solver->to_read));
  else if (solver->fresh_cells.count)
    meet_moves(solver, POP(solver->fresh_cells));
  else if (round->count)
    propagate_set(solver, POP(*round));
  else if (!solver->changed.count)
    return admit_misfits(solver);
  else
    while (solver->changed.count)
      PUSH(solver->scratch, *round, POP(solver->changed));
  return true;
}

static struct relation inverse_of(struct arena *arena, uint32_t size, pair_vector *pairs) {
  for (uint32_t i = 0; i < pairs->count; i++)
    pairs->items[i] = (struct pair){pairs->items[i].to, pairs->items[i].from};
  return relation_of(arena, size, pairs);
}

static void keep_cells(struct shared_solver *solver, struct shared *shared) {
  struct arena *arena = solver->arena;
  uint32_t count = shared->cell_count = solver->cells.count;
  du_id *exposure = NEW(arena, du_id, count);
  uint32_t *first = NEW(arena, uint32_t, (size_t)count + 1);
  for (du_id id = 0; id < count; id++) {
    exposure[id] = solver->cells.items[id].exposure;
    first[id + 1] = first[id] + solver->cells.items[id].overlaps.count;
  }
  uint32_t *overlaps = NEW(arena, uint32_t, first[count]);
  for (du_id id = 0; id < count; id++)
    for (uint32_t i = 0; i < solver->cells.items[id].overlaps.count; i++)
      overlaps[first[id] + i] = solver->cells.items[id].overlaps.items[i];
  shared->exposure = exposure;
  shared->overlaps = (struct relation){count, first, overlaps};
  shared->sources = relation_of(arena, count, &solver->sources);
  shared->copies = inverse_of(arena, count, &solver->sources);
}

static void keep_accesses(struct shared_solver *solver, struct shared *shared) {
  struct arena *arena = solver->arena;
  uint32_t count = solver->accesses.count;
  struct shared_access *accesses = NEW(arena, struct shared_access, count);
  for (du_id id = 0; id < count; id++)
    accesses[id] = solver->accesses.items[id].shown;
  shared->accesses = accesses;
  shared->cells = relation_of(arena, count, &solver->access_cells);
  shared->touched_by = inverse_of(arena, solver->cells.count, &solver->access_cells);
  shared->users = relation_of(arena, count, &solver->access_users);
  shared->results = (struct id_list){
      arena_copy(arena, solver->results.items, solver->results.count, sizeof(du_id)),
      solver->results.count};
}

static void solve(struct shared_solver *solver) {
  id_vector round = {0};
  while (take_step(solver, &round)) {
  }
}

struct shared shared_of(struct arena *arena, struct arena *scratch, struct arena *temporary,
                        const struct linkage *linkage, const struct body *bodies,
                        enum shared_roots roots) {
  const struct du_program *program = linkage->program;
  uint32_t count = program->functions.count;
  struct shared_solver solver = {arena,
                                 scratch,
                                 temporary,
                                 linkage,
                                 program,
                                 bodies,
                                 types_of(scratch, linkage),
                                 .has_strays = NEW(scratch, bool, program->records.count),
                                 .lost_views = NEW(scratch, id_vector, program->records.count),
                                 .functions = NEW(scratch, struct open_function, count),
                                 .runs = NEW(arena, bool, count),
                                 .access_of = NEW(arena, du_id *, count),
                                 .callbacks = arena_ids(arena, count)};
  PUSH(scratch, solver.targets, (struct target){DU_NONE, DU_NONE, DU_NONE, .steps = 0});
  const bool *is_open_to_others = roots == FROM_MAIN && !linkage->closed && linkage->main != DU_NONE
                                      ? find_open_to_others(&solver)
                                      : NULL;
  enter_program(&solver, is_open_to_others);
  solve(&solver);
  struct shared shared = {solver.runs, is_open_to_others, solver.callbacks, solver.access_of,
                          .slot_count = 0};
  find_table_slots(&solver, &shared);
  solve(&solver);
  keep_cells(&solver, &shared);
  keep_accesses(&solver, &shared);
  shared.callers = relation_of(arena, count, &solver.callers);
  shared.causes = solver.causes.items;
  shared.sites = solver.sites.items;
  return shared;
}
