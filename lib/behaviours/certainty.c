#include "behaviours/certainty.h"

enum { MAX_OPERATIONS = 2500, CALL_DEPTH = 1 };

static bool takes_input(const struct points_to *points_to, du_id function) {
  const struct body *body = &points_to->bodies[function];
  for (du_id id = 0; id < body->op_count; id++)
    if (body->ops[id].kind == OP_INPUT)
      return true;
  return points_to->entries[function] == ENTERED_AT_START;
}

/* Some code runs where no operation shows it: the destructor of an exception when its handler ends,
 * and the initialiser of a thread's variable at its first use. */
static bool may_run_hidden_code(const struct points_to *points_to) {
  for (uint32_t i = 0; i < points_to->order.count; i++)
    if (points_to->reentrant[points_to->order.items[i]])
      return true;
  return !points_to->linkage->closed;
}

struct chooser {
  struct arena *arena;
  const struct points_to *points_to;
  bool *is_chosen;
  id_vector chosen;
  uint32_t room;
};

static void offer(struct chooser *chooser, du_id function) {
  uint32_t size = chooser->points_to->bodies[function].op_count;
  if (chooser->is_chosen[function] || size > chooser->room ||
      is_library_code(chooser->points_to->linkage->program, function))
    return;
  chooser->room -= size;
  chooser->is_chosen[function] = true;
  PUSH(chooser->arena, chooser->chosen, function);
}

const struct run *const *certain_runs(struct arena *arena, struct arena *scratches,
                                      const struct points_to *points_to) {
  const struct du_program *program = points_to->linkage->program;
  struct chooser chooser = {arena, points_to, NEW(arena, bool, program->functions.count + 1),
                            .room = MAX_OPERATIONS};
  for (uint32_t i = points_to->order.count; i-- > 0;)
    if (!is_library_code(program, points_to->order.items[i]) &&
        takes_input(points_to, points_to->order.items[i]))
      offer(&chooser, points_to->order.items[i]);
  for (uint32_t i = 0; i < chooser.chosen.count; i++) {
    const struct memory *memory = &points_to->memories[chooser.chosen.items[i]];
    for (uint32_t k = 0; k < memory->bindings.count; k++)
      offer(&chooser, memory->bindings.items[k].callee);
  }
  if (!chooser.chosen.count)
    return NULL;
  struct behaviours behaviours = behaviours_new(arena, scratches, points_to, CALL_DEPTH);
  behaviours.scratch_count = CERTAINTY_SCRATCHES;
  behaviours.context_allowance = MAX_OPERATIONS;
  behaviours.is_chosen = chooser.is_chosen;
  behaviours.signed_wraps = true;
  behaviours.trusts_only_locals = may_run_hidden_code(points_to);
  find_premises(&behaviours);
  const struct run **runs = NEW(arena, const struct run *, program->functions.count);
  for (uint32_t i = 0; i < chooser.chosen.count; i++)
    runs[chooser.chosen.items[i]] = behaviours.all[chooser.chosen.items[i]].with_premise;
  return runs;
}
