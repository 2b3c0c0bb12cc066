#include "behaviours/facts.h"

#include <string.h>

void *state_new(struct arena *arena, const struct frame *frame) {
  void *state = arena_alloc(arena, 1, octagon_domain.size(frame->count));
  octagon_domain.set_top(state, frame->count);
  for (du_id slot = 0; slot < frame->count; slot++)
    forget_slot(frame, state, slot);
  return state;
}

void *state_copy(struct arena *arena, const struct frame *frame, const void *state) {
  return state ? arena_copy(arena, state, 1, octagon_domain.size(frame->count)) : NULL;
}

bool assume_fact(void *state, const struct fact *fact) {
  const struct linear opposite = linear_scale(-1, fact->form);
  return fact->form.invalid || (octagon_domain.assume(state, &fact->form) &&
                                (!fact->is_equality || octagon_domain.assume(state, &opposite)));
}

bool assume_facts(void *state, const struct facts *facts) {
  for (uint32_t i = 0; i < facts->all.count; i++)
    if (!assume_fact(state, &facts->all.items[i]))
      return false;
  return !facts->impossible;
}

bool assume_range(void *state, du_id slot, struct interval range) {
  const struct linear own = linear_variable(slot);
  const struct fact ends[] = {{linear_add(linear_constant(range.low), -1, own), false},
                              {linear_plus(own, -range.high), false}};
  return (range.low <= -UNBOUNDED || assume_fact(state, &ends[0])) &&
         (range.high >= UNBOUNDED || assume_fact(state, &ends[1]));
}

void forget_slot(const struct frame *frame, void *state, du_id slot) {
  octagon_domain.reset(state, slot,
                       frame->slots[slot].kind == SLOT_SPARE ? ANY_NUMBER : frame->limits[slot]);
}

struct interval range_of_slot(const void *state, du_id slot) {
  const struct linear own = linear_variable(slot);
  return octagon_domain.bounds(state, &own);
}

static bool implies(const void *state, const struct fact *fact) {
  const struct interval range = octagon_domain.bounds(state, &fact->form);
  return range.high <= 0 && (!fact->is_equality || range.low >= 0);
}

struct collector {
  struct arena *scratch;
  const struct frame *frame;
  const void *state;
  void *said;
  VECTOR(struct fact) found;
};

static void offer(struct collector *collector, struct fact fact) {
  if (implies(collector->said, &fact))
    return;
  assume_fact(collector->said, &fact);
  PUSH(collector->scratch, collector->found, fact);
}

/* A wide gap between two values comes from the ends of their types, or of those that they once had.
 */
static bool is_telling(const struct collector *collector, const struct linear *form, wide bound) {
  if (form->count == 1)
    return is_modest(bound);
  const struct slot *slots = collector->frame->slots;
  bool is_short =
      slots[form->variables[0]].type.bits < 32 || slots[form->variables[1]].type.bits < 32;
  return wide_abs(bound) < (is_short ? 100 : 10000);
}

static void offer_bounds(struct collector *collector, struct linear form, bool equalities) {
  const struct interval range = octagon_domain.bounds(collector->state, &form);
  if (range.low == range.high) {
    if (equalities)
      offer(collector, (struct fact){linear_plus(form, -range.low), true});
    return;
  }
  if (!equalities && is_telling(collector, &form, range.low))
    offer(collector, (struct fact){linear_add(linear_constant(range.low), -1, form), false});
  if (!equalities && is_telling(collector, &form, range.high))
    offer(collector, (struct fact){linear_plus(form, -range.high), false});
}

/* The plainest come first: bounds, then differences, then sums. */
static void offer_all(struct collector *collector, uint32_t count, slot_set slots,
                      bool equalities) {
  for (du_id a = 0; a < count; a++)
    if (slots & only(a))
      offer_bounds(collector, linear_variable(a), equalities);
  for (int sign = -1; sign <= 1; sign += 2)
    for (du_id b = 0; b < count; b++)
      for (du_id a = 0; slots & only(b) && a < b; a++)
        if (slots & only(a))
          offer_bounds(collector, linear_add(linear_variable(b), sign, linear_variable(a)),
                       equalities);
}

struct facts facts_of(struct arena *arena, struct arena *scratch, const struct frame *frame,
                      const void *state, slot_set slots, const void *given) {
  struct facts facts = {.impossible = !state};
  if (!state)
    return facts;
  given = given ? given : state_new(scratch, frame);
  struct collector collector = {scratch, frame, state, .said = state_copy(scratch, frame, given)};
  offer_all(&collector, frame->count, slots, true);
  offer_all(&collector, frame->count, slots, false);
  bool *dropped = NEW(scratch, bool, collector.found.count + 1);
  for (uint32_t i = collector.found.count; i-- > 0;) {
    if (i + 1 == collector.found.count || collector.found.items[i].is_equality)
      continue;
    memcpy(collector.said, given, octagon_domain.size(frame->count));
    for (uint32_t k = 0; k < collector.found.count; k++)
      if (k != i && !dropped[k])
        assume_fact(collector.said, &collector.found.items[k]);
    dropped[i] = implies(collector.said, &collector.found.items[i]);
  }
  for (uint32_t i = 0; i < collector.found.count; i++)
    if (!dropped[i])
      PUSH(arena, facts.all, collector.found.items[i]);
  return facts;
}
