/* What a write to memory spoils, and how far its subscripts go. */
#include "behaviours/runner.h"

void spoil(const struct frame *frame, void *state, const struct spot *written) {
  for (du_id slot = 0; slot < frame->count; slot++)
    if (frame->slots[slot].kind == SLOT_SPOT && frame->slots[slot].entry != slot &&
        spots_may_overlap(frame->spotter.program, &frame->slots[slot].spot, written))
      forget_slot(frame, state, slot);
}

struct subscripts *extent_of(const struct frame *frame, const struct run *run,
                             const struct spot *spot) {
  if (spot->root == IN_LOCAL)
    return NULL;
  for (uint32_t i = 0; i < frame->writes.spots.count; i++)
    if (same_spot(&frame->writes.spots.items[i], spot))
      return &run->extents[i];
  return NULL;
}

void note_extent(const struct runner *runner, const void *state, const struct spot *written,
                 const struct amount *low, const struct amount *high) {
  const struct frame *frame = runner->frame;
  struct subscripts *extent = runner->is_last_pass ? extent_of(frame, runner->run, written) : NULL;
  if (!extent)
    return;
  struct subscripts seen = {true, range_of_amount(state, low).low,
                            .high = range_of_amount(state, high).high};
  for (du_id slot = 0; slot < frame->count; slot++) {
    const struct amount gap = amount_add(state, *high, -1, amount_of_slot(slot));
    seen.past[slot] =
        frame->slots[slot].entry == slot ? range_of_amount(state, &gap).high : UNBOUNDED;
    seen.past[slot] =
        extent->is_written ? wide_max(seen.past[slot], extent->past[slot]) : seen.past[slot];
  }
  seen.low = extent->is_written ? wide_min(seen.low, extent->low) : seen.low;
  seen.high = extent->is_written ? wide_max(seen.high, extent->high) : seen.high;
  *extent = seen;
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
