/* Gives a call a context of its own where that may say more than the behaviour. */
#include "behaviours/behaviours.h"

#include <string.h>

enum { MAX_CONTEXTS = 64 };

static bool same_facts(const struct facts *a, const struct facts *b) {
  bool same = a->all.count == b->all.count;
  for (uint32_t i = 0; same && i < a->all.count; i++) {
    const struct fact *first = &a->all.items[i];
    const struct fact *second = &b->all.items[i];
    same = first->is_equality == second->is_equality &&
           linear_parallel(&first->form, &second->form) &&
           first->form.constant == second->form.constant;
  }
  return same;
}

/* Gives how many of the parameters are constants. */
static uint32_t state_premise(struct arena *arena, const struct frame *frame,
                              const struct interval *bounds, struct facts *premise) {
  uint32_t constants = 0;
  for (du_id slot = 0; slot < frame->count; slot++) {
    const struct interval range = bounds[slot];
    const struct linear own = linear_variable(slot);
    bool is_constant = range.low == range.high && interval_within(range, frame->limits[slot]);
    constants += is_constant;
    if (!is_constant && is_modest(range.low) && range.low > frame->limits[slot].low)
      PUSH(arena, premise->all,
           (struct fact){linear_add(linear_constant(range.low), -1, own), false});
    if (is_constant || (is_modest(range.high) && range.high < frame->limits[slot].high))
      PUSH(arena, premise->all, (struct fact){linear_plus(own, -range.high), is_constant});
  }
  return constants;
}

/* Whether the behaviour leaves room to learn more of what a caller gets back. */
static bool leaves_doubt(const struct frame *frame, const void *known) {
  slot_set outputs = interface_slots(frame) & ~entry_slots(frame);
  for (du_id slot = 0; slot < frame->count; slot++) {
    const struct interval range = range_of_slot(known, slot);
    bool is_tied = range.low == range.high;
    for (du_id other = 0; outputs & only(slot) && other < frame->count; other++) {
      const struct linear gap = linear_add(linear_variable(slot), -1, linear_variable(other));
      const struct interval apart = octagon_domain.bounds(known, &gap);
      is_tied |= entry_slots(frame) & only(other) && apart.low == apart.high;
    }
    if (outputs & only(slot) && !is_tied)
      return true;
  }
  return false;
}

static void work_out(struct behaviours *behaviours, struct context *context,
                     struct run_request *request) {
  const struct frame *frame = behaviours->frames[context->function];
  struct arena *scratch = &behaviours->scratches[behaviours->nesting];
  void *known = state_new(scratch, frame);
  if (!assume_facts(known, &context->premise) ||
      !assume_facts(known, &behaviours->all[context->function].outcome) ||
      !leaves_doubt(frame, known))
    return;
  behaviours->context_allowance -= body_of_frame(frame)->op_count;
  context->run = run_function(behaviours, request);
  if (!context->run)
    return;
  void *exit = state_copy(scratch, frame, context->run->exit);
  if (exit && !octagon_domain.meet(exit, known))
    exit = NULL;
  context->outcome =
      facts_of(behaviours->arena, scratch, frame, exit, interface_slots(frame), known);
}

static struct context *if_of_use(struct context *context) {
  return context->outcome.all.count || context->outcome.impossible ? context : NULL;
}

struct context *context_for(struct behaviours *behaviours, const struct run_request *caller,
                            du_id call, du_id callee, const struct interval *bounds) {
  struct behaviour *behaviour = &behaviours->all[callee];
  bool recurs = behaviour->component == behaviours->all[caller->function].component;
  if (!behaviours->call_depth || !behaviour->run || !behaviour->is_done ||
      (recurs && !caller->follows_recursion))
    return NULL;
  struct facts premise = {0};
  uint32_t constants = state_premise(&behaviours->scratches[behaviours->nesting],
                                     behaviours->frames[callee], bounds, &premise);
  for (uint32_t i = 0; i < behaviour->contexts.count; i++)
    if (same_facts(&behaviour->contexts.items[i]->premise, &premise))
      return if_of_use(behaviour->contexts.items[i]);
  if (!premise.all.count || (recurs && !constants) || behaviour->contexts.count == MAX_CONTEXTS ||
      behaviours->context_allowance < 0)
    return NULL;

  struct run_request request = {callee, .string = {pair_key(caller->function, call)},
                                .is_settled = true, .follows_recursion = true};
  memcpy(request.string + 1, caller->string, (behaviours->call_depth - 1) * sizeof *request.string);
  du_id *seen = map_slot(behaviours->arena, &behaviours->strings,
                         hash_bytes(request.string, sizeof request.string));
  if (*seen != DU_NONE)
    return NULL;
  *seen = callee;
  struct context *context = NEW(behaviours->arena, struct context, 1);
  context->function = callee;
  for (uint32_t i = 0; i < premise.all.count; i++)
    PUSH(behaviours->arena, context->premise.all, premise.all.items[i]);
  PUSH(behaviours->arena, behaviour->contexts, context);
  request.premise = &context->premise;
  work_out(behaviours, context, &request);
  return if_of_use(context);
}
