/* Solves the whole program. Summaries go up from callees, and what a call may run goes down. */
#include "objects/points_to.h"

static void mention(struct arena *scratch, const struct linkage *linkage, du_id function,
                    du_id symbol, pair_vector *mentions) {
  FOR_EACH_RELATED(&linkage->definitions, symbol, callee)
    PUSH(scratch, *mentions, (struct pair){function, callee});
}

/* The calls are not known yet, but a function tends to call what it names. */
static void order_functions(struct points_to *points_to, struct arena *scratch,
                            const bool *given_up) {
  const struct linkage *linkage = points_to->linkage;
  const struct du_program *program = linkage->program;
  uint32_t count = program->functions.count;
  pair_vector mentions = {0};
  for (du_id function = 0; function < count; function++) {
    const struct body *body = &points_to->bodies[function];
    for (du_id op = 0; op < body->op_count; op++) {
      if (body->ops[op].kind != OP_SYMBOL)
        continue;
      mention(scratch, linkage, function, body->ops[op].id, &mentions);
      struct id_list slots = table_slots(linkage, body->ops[op].id);
      for (uint32_t i = 0; i < slots.count; i++)
        mention(scratch, linkage, function, program->references.items[slots.items[i]].target,
                &mentions);
    }
  }
  struct relation calls = relation_of(scratch, count, &mentions);
  bool *seen = arena_copy(scratch, given_up, count, sizeof(bool));
  for (du_id function = 0; function < count; function++)
    relation_post_order(points_to->arena, &calls, function, seen, &points_to->order);
}

struct schedule {
  struct points_to *points_to;
  struct arena *scratch;
  bool *given_up;
  bool *settled; /* by function: no callee's summary has changed since it was solved */
  bool in_budget;
  id_vector path; /* the callers that wait for a callee to take in its news */
};

static void solve(struct schedule *schedule, du_id function) {
  struct points_to *points_to = schedule->points_to;
  struct memory *memory = &points_to->memories[function];
  schedule->settled[function] = true;
  arena_reset(schedule->scratch);
  if (!solve_function(points_to, schedule->scratch, function)) {
    schedule->given_up[function] = true;
    schedule->in_budget = false;
  }
  for (uint32_t i = 0; memory->summary_changed && i < points_to->callers[function].count; i++)
    schedule->settled[points_to->callers[function].items[i]] = false;
  memory->summary_changed = memory->has_news = false;
  hand_out_results(points_to, function);
  enter_handouts(points_to);
}

static du_id callee_with_news(const struct schedule *schedule, du_id function) {
  const struct memory *memories = schedule->points_to->memories;
  for (uint32_t i = 0; i < memories[function].bindings.count; i++) {
    du_id callee = memories[function].bindings.items[i].callee;
    if (memories[callee].has_news && !schedule->given_up[callee])
      return callee;
  }
  return DU_NONE;
}

/* News goes down and its effects come back at once. It is mostly that a call is unseen, and until
 * that is known, further callers would build large summaries for nothing. News is finite, so it
 * does not count among the rounds that bound recursion. */
static void solve_with_news(struct schedule *schedule, du_id function) {
  id_vector *path = &schedule->path;
  solve(schedule, function);
  while (true) {
    du_id callee = callee_with_news(schedule, function);
    if (callee != DU_NONE) {
      PUSH(schedule->points_to->arena, *path, function);
      function = callee;
      solve(schedule, function);
    } else if (path->count) {
      function = POP(*path);
      if (!schedule->settled[function] && !schedule->given_up[function])
        solve(schedule, function);
    } else {
      return;
    }
  }
}

static void settle(struct schedule *schedule) {
  struct points_to *points_to = schedule->points_to;
  for (bool again = true; again;) {
    again = false;
    FOR_EACH_ID(function, points_to->order) {
      struct memory *memory = &points_to->memories[function];
      if ((schedule->settled[function] && !memory->has_news) || schedule->given_up[function])
        continue;
      memory->rounds += !schedule->settled[function];
      solve_with_news(schedule, function);
      again = true;
    }
  }
}

/* No run that the analysis knows of makes such a call, which is too little to build a claim on. */
static void give_up_on_empty_calls(struct memory *memory) {
  for (du_id op = 0; op < memory->body->op_count; op++)
    if (memory->body->ops[op].kind == OP_CALL && !memory->calls_unseen[op] &&
        map_get(&memory->first_binding, op) == DU_NONE)
      memory->calls_unseen[op] = memory->has_news = true;
}

static void solve_all(struct schedule *schedule) {
  struct points_to *points_to = schedule->points_to;
  enter_program(points_to);
  settle(schedule);
  if (!schedule->in_budget)
    return;
  enter_uncalled(points_to, schedule->scratch);
  settle(schedule);
  for (uint32_t i = 0; i < points_to->order.count; i++)
    give_up_on_empty_calls(&points_to->memories[points_to->order.items[i]]);
  settle(schedule);
  find_unseen_reach(points_to, schedule->scratch);
}

struct points_to points_to_of(struct arena *arena, struct arena *scratch,
                              const struct linkage *linkage, const struct body *bodies,
                              bool *given_up) {
  uint32_t count = linkage->program->functions.count;
  struct points_to points_to = {.arena = arena,
                                .linkage = linkage,
                                .bodies = bodies,
                                .memories = NEW(arena, struct memory, count),
                                .handouts = handouts_new(arena, linkage),
                                .escaped_globals =
                                    NEW(arena, bool, linkage->program->symbols.count),
                                .entries = NEW(arena, enum entry, count),
                                .callers = NEW(arena, id_vector, count)};
  order_functions(&points_to, scratch, given_up);
  struct target_pool *pool = target_pool_new(arena);
  FOR_EACH_ID(function, points_to.order)
    memory_init(&points_to.memories[function], points_to.handouts, pool, &bodies[function]);
  solve_all(&(struct schedule){&points_to, scratch, given_up, NEW(arena, bool, count), true, {0}});
  return points_to;
}
