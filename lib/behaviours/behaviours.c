/* Bottom-up over the components of the call graph. */
#include "behaviours/behaviours.h"

#include <stdlib.h>

enum { BASE_ALLOWANCE = 100000, JOINS_BEFORE_WIDENING = 2 };

/* Kosaraju's algorithm. It finds callers first. */
static void find_components(struct behaviours *behaviours) {
  struct arena *arena = behaviours->arena;
  const id_vector *functions = &behaviours->points_to->order;
  const struct relation callers = relation_inverse(arena, &behaviours->calls);
  bool *seen = NEW(arena, bool, callers.size + 1);
  bool *placed = NEW(arena, bool, callers.size + 1);
  id_vector order = {0};
  for (uint32_t i = 0; i < functions->count; i++)
    relation_post_order(arena, &behaviours->calls, functions->items[i], seen, &order);
  pair_vector members = {0};
  id_vector found = {0};
  uint32_t count = 0;
  for (uint32_t i = order.count; i-- > 0; count += found.count > 0) {
    found.count = 0;
    relation_post_order(arena, &callers, order.items[i], placed, &found);
    for (uint32_t k = 0; k < found.count; k++) {
      behaviours->all[found.items[k]].component = count;
      PUSH(arena, members, (struct pair){count, found.items[k]});
    }
  }
  behaviours->components = relation_of(arena, count, &members);
}

struct behaviours behaviours_new(struct arena *arena, struct arena *scratches,
                                 const struct points_to *points_to, uint32_t call_depth) {
  uint32_t count = points_to->linkage->program->functions.count;
  struct behaviours behaviours = {arena,
                                  scratches,
                                  points_to,
                                  call_depth < MAX_CALL_DEPTH ? call_depth : MAX_CALL_DEPTH,
                                  .scratch_count = SCRATCH_COUNT,
                                  .find_context = context_for,
                                  .calls = call_graph(points_to, arena),
                                  .frames = NEW(arena, struct frame *, count + 1),
                                  .all = NEW(arena, struct behaviour, count + 1),
                                  .is_visited = NEW(arena, bool, count + 1)};
  find_components(&behaviours);
  behaviours.context_allowance = BASE_ALLOWANCE;
  for (uint32_t i = 0; i < points_to->order.count; i++)
    behaviours.context_allowance += points_to->bodies[points_to->order.items[i]].op_count;
  return behaviours;
}

bool is_recursive(const struct behaviours *behaviours, struct id_list members) {
  FOR_EACH_RELATED(&behaviours->calls, members.items[0], callee)
    if (callee == members.items[0])
      return true;
  return members.count > 1;
}

static void build_frames(struct behaviours *behaviours, struct id_list members) {
  for (uint32_t i = 0; i < members.count; i++) {
    behaviours->frames[members.items[i]] =
        frame_new(behaviours->arena, behaviours->points_to, members.items[i]);
    behaviours->frames[members.items[i]]->signed_wraps = behaviours->signed_wraps;
    behaviours->frames[members.items[i]]->trusts_only_locals = behaviours->trusts_only_locals;
  }
  for (bool grown = true; grown;) {
    grown = false;
    for (uint32_t i = 0; i < members.count; i++)
      grown |=
          find_writes(behaviours->arena, behaviours->frames[members.items[i]], behaviours->frames);
  }
  for (uint32_t i = 0; i < members.count; i++) {
    arena_reset(behaviours->scratches);
    struct frame *frame = behaviours->frames[members.items[i]];
    choose_slots(behaviours->arena, behaviours->scratches, frame, behaviours->frames);
    place_temporaries(behaviours->scratches, frame);
    find_known_slots(behaviours->arena, behaviours->scratches, frame);
  }
}

bool ascend(struct arena *arena, const struct frame *frame, struct ascent *ascent,
            const void *next) {
  if (!next || (ascent->state && octagon_domain.within(next, ascent->state)))
    return false;
  if (!ascent->state)
    ascent->state = state_copy(arena, frame, next);
  else if (ascent->rounds++ < JOINS_BEFORE_WIDENING)
    octagon_domain.join(ascent->state, next);
  else
    octagon_domain.widen(ascent->state, next, frame->limits);
  return true;
}

struct facts facts_of_ascent(struct behaviours *behaviours, const struct frame *frame,
                             const struct ascent *ascent, slot_set slots) {
  void *closed = state_copy(behaviours->scratches, frame, ascent->state);
  if (closed)
    octagon_domain.normalise(closed);
  return facts_of(behaviours->arena, behaviours->scratches, frame, closed, slots, NULL);
}

/* The part of the exit that callers can speak of. */
static const void *exit_of(struct behaviours *behaviours, du_id function, bool is_settled) {
  const struct frame *frame = behaviours->frames[function];
  const struct run *run =
      run_function(behaviours, &(struct run_request){function, .is_settled = is_settled});
  behaviours->all[function].run = run;
  arena_reset(behaviours->scratches);
  void *exit = run ? state_copy(behaviours->scratches, frame, run->exit)
                   : state_new(behaviours->scratches, frame);
  for (du_id slot = 0; exit && slot < frame->count; slot++)
    if (!(interface_slots(frame) & only(slot)))
      forget_slot(frame, exit, slot);
  return exit;
}

/* From "none of them returns" upward. False if that takes too many rounds. */
static bool solve_recursion(struct behaviours *behaviours, struct id_list members) {
  struct ascent *ascents = NEW(behaviours->arena, struct ascent, members.count);
  for (uint32_t i = 0; i < members.count; i++)
    behaviours->all[members.items[i]].outcome.impossible = true;
  bool grown = true;
  for (uint32_t round = 0; grown && round < MAX_ROUNDS; round++) {
    grown = false;
    for (uint32_t i = 0; i < members.count; i++) {
      const struct frame *frame = behaviours->frames[members.items[i]];
      if (!ascend(behaviours->arena, frame, &ascents[i],
                  exit_of(behaviours, members.items[i], false)))
        continue;
      behaviours->all[members.items[i]].outcome =
          facts_of_ascent(behaviours, frame, &ascents[i], interface_slots(frame));
      grown = true;
    }
  }
  return !grown;
}

/* After recursion is solved, one more run of each wins back some of what widening lost. */
static void solve_component(struct behaviours *behaviours, struct id_list members) {
  for (uint32_t i = 0; behaviours->is_chosen && i < members.count; i++)
    if (!behaviours->is_chosen[members.items[i]])
      return;
  build_frames(behaviours, members);
  if (is_recursive(behaviours, members) &&
      (members.count > MAX_RECURSIVE_FUNCTIONS || !solve_recursion(behaviours, members)))
    for (uint32_t i = 0; i < members.count; i++)
      behaviours->all[members.items[i]].outcome = (struct facts){0};
  for (uint32_t i = 0; i < members.count; i++) {
    const struct frame *frame = behaviours->frames[members.items[i]];
    struct behaviour *behaviour = &behaviours->all[members.items[i]];
    void *exit = state_copy(behaviours->arena, frame, exit_of(behaviours, members.items[i], true));
    if (exit && !assume_facts(exit, &behaviour->outcome))
      exit = NULL;
    behaviour->outcome = facts_of(behaviours->arena, behaviours->scratches, frame, exit,
                                  interface_slots(frame), NULL);
  }
  for (uint32_t i = 0; i < members.count; i++)
    behaviours->all[members.items[i]].is_done = true;
}

static int by_falling_number(const void *a, const void *b) {
  return (*(const du_id *)a < *(const du_id *)b) - (*(const du_id *)a > *(const du_id *)b);
}

const struct behaviour *behaviour_of(struct behaviours *behaviours, du_id function) {
  id_vector needed = {0};
  relation_post_order(behaviours->arena, &behaviours->calls, function, behaviours->is_visited,
                      &needed);
  for (uint32_t i = 0; i < needed.count; i++)
    needed.items[i] = behaviours->all[needed.items[i]].component;
  if (needed.count)
    qsort(needed.items, needed.count, sizeof *needed.items, by_falling_number);
  for (uint32_t i = 0; i < needed.count; i++)
    if (i == 0 || needed.items[i] != needed.items[i - 1])
      solve_component(behaviours, related(&behaviours->components, needed.items[i]));
  return &behaviours->all[function];
}
