/* Bottom-up over the components of the call graph. */
#include "summaries/summaries.h"

#include <stdlib.h>

enum { BASE_ALLOWANCE = 100000, JOINS_BEFORE_WIDENING = 2 };

slot_set entry_slots(const struct frame *frame) {
  slot_set slots = 0;
  for (du_id slot = 0; slot < frame->count; slot++)
    slots |= frame->slots[slot].entry == slot ? only(slot) : 0;
  return slots;
}

slot_set parameter_slots(const struct frame *frame) {
  slot_set slots = entry_slots(frame);
  for (du_id slot = 0; slot < frame->count; slot++)
    slots &= frame->slots[slot].spot.root ? ~only(slot) : slots;
  return slots;
}

slot_set interface_slots(const struct frame *frame) {
  slot_set slots = entry_slots(frame) | only(frame->result);
  for (du_id slot = 0; slot < frame->count; slot++)
    slots |= frame->slots[slot].spot.root > IN_LOCAL ? only(slot) : 0;
  return slots;
}

/* A bound with a name says more, unless the number is what gives it. */
struct linear last_of_extent(const struct frame *frame, const struct subscripts *extent) {
  if (!extent->is_written)
    return linear_constant(-1);
  for (du_id slot = 0; slot < frame->count; slot++)
    if (is_modest(extent->past[slot]) && wide_abs(extent->past[slot]) <= MAX_VARIABLES &&
        (!is_modest(extent->high) || extent->high == frame->limits[slot].high + extent->past[slot]))
      return linear_plus(linear_variable(slot), extent->past[slot]);
  return is_modest(extent->high) ? linear_constant(extent->high) : INVALID_LINEAR;
}

/* Kosaraju's algorithm. It finds callers first. */
static void find_components(struct summaries *summaries) {
  struct arena *arena = summaries->arena;
  const id_vector *functions = &summaries->points_to->order;
  const struct relation callers = relation_inverse(arena, &summaries->calls);
  bool *seen = NEW(arena, bool, callers.size + 1);
  bool *placed = NEW(arena, bool, callers.size + 1);
  id_vector order = {0};
  for (uint32_t i = 0; i < functions->count; i++)
    relation_post_order(arena, &summaries->calls, functions->items[i], seen, &order);
  pair_vector members = {0};
  id_vector found = {0};
  uint32_t count = 0;
  for (uint32_t i = order.count; i-- > 0; count += found.count > 0) {
    found.count = 0;
    relation_post_order(arena, &callers, order.items[i], placed, &found);
    for (uint32_t k = 0; k < found.count; k++) {
      summaries->all[found.items[k]].component = count;
      PUSH(arena, members, (struct pair){count, found.items[k]});
    }
  }
  summaries->components = relation_of(arena, count, &members);
}

struct summaries summaries_new(struct arena *arena, struct arena *scratches,
                               const struct points_to *points_to, uint32_t call_depth) {
  uint32_t count = points_to->linkage->program->functions.count;
  struct summaries summaries = {arena,
                                scratches,
                                points_to,
                                call_depth < MAX_CALL_DEPTH ? call_depth : MAX_CALL_DEPTH,
                                .scratch_count = SCRATCH_COUNT,
                                .calls = call_graph(points_to, arena),
                                .frames = NEW(arena, struct frame *, count + 1),
                                .all = NEW(arena, struct summary, count + 1),
                                .is_visited = NEW(arena, bool, count + 1)};
  find_components(&summaries);
  summaries.context_allowance = BASE_ALLOWANCE;
  for (uint32_t i = 0; i < points_to->order.count; i++)
    summaries.context_allowance += points_to->bodies[points_to->order.items[i]].op_count;
  return summaries;
}

bool is_recursive(const struct summaries *summaries, struct id_list members) {
  struct id_list callees = related(&summaries->calls, members.items[0]);
  for (uint32_t i = 0; i < callees.count; i++)
    if (callees.items[i] == members.items[0])
      return true;
  return members.count > 1;
}

static void build_frames(struct summaries *summaries, struct id_list members) {
  for (uint32_t i = 0; i < members.count; i++) {
    summaries->frames[members.items[i]] =
        frame_new(summaries->arena, summaries->points_to, members.items[i]);
    summaries->frames[members.items[i]]->signed_wraps = summaries->signed_wraps;
    summaries->frames[members.items[i]]->trusts_only_locals = summaries->trusts_only_locals;
  }
  for (bool grown = true; grown;) {
    grown = false;
    for (uint32_t i = 0; i < members.count; i++)
      grown |=
          find_writes(summaries->arena, summaries->frames[members.items[i]], summaries->frames);
  }
  for (uint32_t i = 0; i < members.count; i++) {
    arena_reset(summaries->scratches);
    choose_slots(summaries->arena, summaries->scratches, summaries->frames[members.items[i]],
                 summaries->frames);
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

struct facts facts_of_ascent(struct summaries *summaries, const struct frame *frame,
                             const struct ascent *ascent, slot_set slots) {
  void *closed = state_copy(summaries->scratches, frame, ascent->state);
  if (closed)
    octagon_domain.normalise(closed);
  return facts_of(summaries->arena, summaries->scratches, frame, closed, slots, NULL);
}

/* The part of the exit that callers can speak of. */
static const void *exit_of(struct summaries *summaries, du_id function, bool is_settled) {
  const struct frame *frame = summaries->frames[function];
  const struct run *run =
      run_function(summaries, &(struct errand){function, .is_settled = is_settled});
  summaries->all[function].run = run;
  arena_reset(summaries->scratches);
  void *exit = run ? state_copy(summaries->scratches, frame, run->exit)
                   : state_new(summaries->scratches, frame);
  for (du_id slot = 0; exit && slot < frame->count; slot++)
    if (!(interface_slots(frame) & only(slot)))
      forget_slot(frame, exit, slot);
  return exit;
}

/* From "none of them returns" upward. False if that takes too many rounds. */
static bool solve_recursion(struct summaries *summaries, struct id_list members) {
  struct ascent *ascents = NEW(summaries->arena, struct ascent, members.count);
  for (uint32_t i = 0; i < members.count; i++)
    summaries->all[members.items[i]].outcome.impossible = true;
  bool grown = true;
  for (uint32_t round = 0; grown && round < MAX_ROUNDS; round++) {
    grown = false;
    for (uint32_t i = 0; i < members.count; i++) {
      const struct frame *frame = summaries->frames[members.items[i]];
      if (!ascend(summaries->arena, frame, &ascents[i],
                  exit_of(summaries, members.items[i], false)))
        continue;
      summaries->all[members.items[i]].outcome =
          facts_of_ascent(summaries, frame, &ascents[i], interface_slots(frame));
      grown = true;
    }
  }
  return !grown;
}

/* After recursion is solved, one more run of each wins back some of what widening lost. */
static void solve_component(struct summaries *summaries, struct id_list members) {
  for (uint32_t i = 0; summaries->is_chosen && i < members.count; i++)
    if (!summaries->is_chosen[members.items[i]])
      return;
  build_frames(summaries, members);
  if (is_recursive(summaries, members) &&
      (members.count > MAX_RECURSIVE_FUNCTIONS || !solve_recursion(summaries, members)))
    for (uint32_t i = 0; i < members.count; i++)
      summaries->all[members.items[i]].outcome = (struct facts){0};
  for (uint32_t i = 0; i < members.count; i++) {
    const struct frame *frame = summaries->frames[members.items[i]];
    struct summary *summary = &summaries->all[members.items[i]];
    void *exit = state_copy(summaries->arena, frame, exit_of(summaries, members.items[i], true));
    if (exit && !assume_facts(exit, &summary->outcome))
      exit = NULL;
    summary->outcome =
        facts_of(summaries->arena, summaries->scratches, frame, exit, interface_slots(frame), NULL);
  }
  for (uint32_t i = 0; i < members.count; i++)
    summaries->all[members.items[i]].is_done = true;
}

static int by_falling_number(const void *a, const void *b) {
  return (*(const du_id *)a < *(const du_id *)b) - (*(const du_id *)a > *(const du_id *)b);
}

const struct summary *summary_of(struct summaries *summaries, du_id function) {
  id_vector needed = {0};
  relation_post_order(summaries->arena, &summaries->calls, function, summaries->is_visited,
                      &needed);
  for (uint32_t i = 0; i < needed.count; i++)
    needed.items[i] = summaries->all[needed.items[i]].component;
  if (needed.count)
    qsort(needed.items, needed.count, sizeof *needed.items, by_falling_number);
  for (uint32_t i = 0; i < needed.count; i++)
    if (i == 0 || needed.items[i] != needed.items[i - 1])
      solve_component(summaries, related(&summaries->components, needed.items[i]));
  return &summaries->all[function];
}
