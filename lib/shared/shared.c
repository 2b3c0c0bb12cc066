/* Solves from the ways into the program, and keeps what later stages ask about. */
#include "shared/solver.h"

static void enter_program(struct shared_solver *solver) {
  const struct linkage *linkage = solver->linkage;
  for (du_id symbol = 0; symbol < solver->program->symbols.count; symbol++) {
    bool is_function = symbol_at(solver->program, symbol)->kind == DU_FUNCTION;
    if (!linkage->symbols[symbol].visible && symbol != linkage->main)
      continue;
    if (is_function && related(&linkage->definitions, symbol).count)
      enter_from_outside(
          solver, symbol,
          add_cause(solver, CAUSE_VISIBLE, (struct op_site){DU_NONE, DU_NONE}, symbol));
    else if (!is_function)
      start_of_symbol(solver, symbol);
  }
}

static bool take_step(struct shared_solver *solver, id_vector *round) {
  if (solver->to_fill.count)
    fill_global(solver, POP(solver->to_fill));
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
                        const struct linkage *linkage, const struct body *bodies) {
  const struct du_program *program = linkage->program;
  uint32_t count = program->functions.count;
  struct shared_solver solver = {arena,
                                 scratch,
                                 temporary,
                                 linkage,
                                 program,
                                 bodies,
                                 types_of(scratch, program, linkage->closed),
                                 .strays = arena_ids(scratch, program->records.count),
                                 .functions = NEW(scratch, struct open_function, count),
                                 .runs = NEW(arena, bool, count),
                                 .access_of = NEW(arena, du_id *, count),
                                 .callbacks = arena_ids(arena, count)};
  PUSH(scratch, solver.targets, (struct target){DU_NONE, DU_NONE, DU_NONE, .steps = 0});
  enter_program(&solver);
  solve(&solver);
  struct shared shared = {solver.runs, solver.callbacks, solver.access_of, .slot_count = 0};
  find_table_slots(&solver, &shared);
  solve(&solver);
  keep_cells(&solver, &shared);
  keep_accesses(&solver, &shared);
  shared.callers = relation_of(arena, count, &solver.callers);
  shared.causes = solver.causes.items;
  shared.sites = solver.sites.items;
  return shared;
}
