/* What a call does to a state: the callee's facts, with the caller's amounts for its slots. */
#include "behaviours/runner.h"

struct call {
  struct runner *runner;
  const struct frame *frame, *callee;
  const struct op *op;
  du_id id;
  struct amount amounts[MAX_VARIABLES]; /* by slot of the callee */
  du_id receivers[MAX_VARIABLES];       /* by spare of the caller: the slot that gets its value */
};

static const struct slot *source_of(const struct frame *frame, du_id slot) {
  return frame->slots[slot].kind == SLOT_ENTRY ? &frame->slots[frame->slots[slot].id]
                                               : &frame->slots[slot];
}

static du_id slot_in_caller(const struct call *call, const struct slot *inner) {
  const struct spot spot = spot_in_caller(&call->frame->spotter, call->op, &inner->spot);
  return slot_of_spot(call->frame, &spot);
}

static struct amount entry_amount(const struct call *call, const void *state, du_id slot) {
  const struct slot *inner = source_of(call->callee, slot);
  if (inner->kind == SLOT_REGISTER && inner->id < call->op->number)
    return amount_as(call->frame, state,
                     body_of_frame(call->frame)->arguments[call->op->id + inner->id], inner->type);
  du_id own = inner->kind == SLOT_SPOT ? slot_in_caller(call, inner) : DU_NONE;
  return own == DU_NONE ? amount_within(call->callee->limits[slot]) : amount_of_slot(own);
}

static bool is_written(const struct frame *frame, const struct spot *spot) {
  for (uint32_t i = 0; i < frame->writes.spots.count; i++)
    if (same_spot(&frame->writes.spots.items[i], spot))
      return true;
  return false;
}

static void bind_slots(struct call *call, const void *state) {
  du_id spare = 0;
  for (du_id slot = 0; slot < call->callee->count; slot++) {
    const struct slot *inner = &call->callee->slots[slot];
    call->amounts[slot] = inner->entry == slot ? entry_amount(call, state, slot)
                                               : amount_within(call->callee->limits[slot]);
    du_id own = inner->kind == SLOT_SPOT && inner->entry != slot &&
                        (call->callee->writes.anything || is_written(call->callee, &inner->spot))
                    ? slot_in_caller(call, inner)
                    : DU_NONE;
    while (own != DU_NONE && spare < call->frame->count &&
           call->frame->slots[spare].kind != SLOT_SPARE)
      spare++;
    if (own != DU_NONE && spare < call->frame->count) {
      call->amounts[slot] = amount_of_slot(spare);
      call->receivers[spare++] = own;
    }
  }
  du_id result = call->frame->kept_in[call->id];
  if (result != DU_NONE && call->callee->result != DU_NONE &&
      interval_within(call->callee->limits[call->callee->result], call->frame->limits[result]))
    call->amounts[call->callee->result] = amount_of_slot(result);
}

static struct amount substitute(const struct call *call, const void *state,
                                const struct linear *form) {
  struct amount sum = amount_within(interval_of(form->constant));
  for (uint32_t i = 0; i < form->count; i++)
    sum = amount_add(state, sum, form->factors[i], call->amounts[form->variables[i]]);
  return sum;
}

static bool assume_outcome(const struct call *call, void *state, const struct facts *facts) {
  FOR_EACH(fact, facts->all) {
    spend(&call->runner->budget, call->frame->count);
    for (int sign = 1; sign >= (fact->is_equality ? -1 : 1); sign -= 2) {
      const struct linear form = linear_scale(sign, fact->form);
      const struct amount excess = substitute(call, state, &form);
      if (!assume_at_most_zero(state, &excess))
        return false;
    }
  }
  return !facts->impossible;
}

/* Where the state may still grow, only an argument that is spelt as a constant stays as it is. */
static struct context *choose_context(const struct call *call, const void *state) {
  const struct runner *runner = call->runner;
  bool is_final = runner->request->is_settled && !runner->is_revisited[runner->block];
  struct interval bounds[MAX_VARIABLES];
  for (du_id slot = 0; slot < call->callee->count; slot++) {
    const struct slot *inner = source_of(call->callee, slot);
    bounds[slot] = ANY_NUMBER;
    if (call->callee->slots[slot].entry != slot || inner->kind != SLOT_REGISTER ||
        inner->id >= call->op->number)
      continue;
    const struct body *body = body_of_frame(call->frame);
    if (is_final || is_constant(body, body->arguments[call->op->id + inner->id]))
      bounds[slot] = range_of_amount(state, &call->amounts[slot]);
  }
  return runner->behaviours->find_context(runner->behaviours, runner->request, call->id,
                                          call->callee->function, bounds);
}

/* What the caller knows of the callee's parameters. */
static const void *entry_state(const struct call *call, const void *state) {
  const struct frame *callee = call->callee;
  void *entry = state_new(call->runner->behaviours->arena, callee);
  slot_set slots = parameter_slots(callee);
  for (du_id a = 0; a < callee->count; a++) {
    for (du_id b = a; slots & only(a) && b < callee->count; b++) {
      const struct linear form =
          a == b ? linear_variable(a) : linear_add(linear_variable(a), -1, linear_variable(b));
      const struct amount amount = substitute(call, state, &form);
      const struct interval range = slots & only(b) ? range_of_amount(state, &amount) : ANY_NUMBER;
      if (is_modest(range.high) &&
          !assume_fact(entry, &(struct fact){linear_plus(form, -range.high), false}))
        return state_new(call->runner->behaviours->arena, callee);
      if (is_modest(range.low) &&
          !assume_fact(entry,
                       &(struct fact){linear_add(linear_constant(range.low), -1, form), false}))
        return state_new(call->runner->behaviours->arena, callee);
    }
  }
  return entry;
}

static void note_extents(const struct call *call, const void *state) {
  const struct behaviour *behaviour = &call->runner->behaviours->all[call->callee->function];
  for (uint32_t i = 0; i < call->callee->writes.spots.count; i++) {
    const struct spot *inner = &call->callee->writes.spots.items[i];
    const struct spot spot = spot_in_caller(&call->frame->spotter, call->op, inner);
    struct amount low = spot.index == DU_NONE ? amount_within(interval_of(0))
                                              : amount_of(call->frame, state, spot.index);
    struct amount high = low;
    if (has_subscript(inner)) {
      const struct subscripts *extent =
          behaviour->is_done && behaviour->run ? &behaviour->run->extents[i] : NULL;
      const struct linear last = extent ? last_of_extent(call->callee, extent) : INVALID_LINEAR;
      bool is_bounded = !last.invalid && is_modest(extent->low);
      low = amount_add(state, low, 1,
                       amount_within(is_bounded ? interval_of(extent->low) : ANY_NUMBER));
      high = amount_add(state, high, 1,
                        is_bounded ? substitute(call, state, &last) : amount_within(ANY_NUMBER));
    }
    note_extent(call->runner, state, &spot, &low, &high);
  }
}

static bool finish(const struct call *call, void *state) {
  const struct frame *frame = call->frame;
  if (call->callee->writes.anything)
    spoil(frame, state, &(struct spot){0});
  for (uint32_t i = 0; i < call->callee->writes.spots.count; i++) {
    const struct spot spot =
        spot_in_caller(&frame->spotter, call->op, &call->callee->writes.spots.items[i]);
    spoil(frame, state, &spot);
  }
  for (du_id spare = 0; spare < frame->count; spare++) {
    if (call->receivers[spare] == DU_NONE)
      continue;
    if (!assign_amount(frame, state, call->receivers[spare], amount_of_slot(spare)))
      return false;
    forget_slot(frame, state, spare);
  }
  return true;
}

/* A callee's facts hold only if it returns, and a handler runs when it does not. */
static bool may_be_caught(const struct runner *runner) {
  const struct cfg *cfg = &body_of_frame(runner->frame)->cfg;
  struct id_list successors = related(&cfg->successors, runner->block);
  for (uint32_t i = 0; cfg->is_landing && i < successors.count; i++)
    if (cfg->is_landing[successors.items[i]])
      return true;
  return runner->frame->is_abnormal;
}

bool apply_behaviour(struct runner *runner, void *state, du_id id) {
  const struct frame *frame = runner->frame;
  struct call call = {runner, frame, frame_called(frame, runner->behaviours->frames, id),
                      &body_of_frame(frame)->ops[id], .id = id};
  if (frame->kept_in[id] != DU_NONE)
    forget_slot(frame, state, frame->kept_in[id]);
  if (!call.callee) {
    spoil(frame, state, &(struct spot){0});
    return true;
  }
  for (du_id slot = 0; slot < MAX_VARIABLES; slot++)
    call.receivers[slot] = DU_NONE;
  bind_slots(&call, state);
  struct context *context = may_be_caught(runner) ? NULL : choose_context(&call, state);
  if (runner->is_last_pass) {
    note_extents(&call, state);
    runner->run->sites[id] = (struct site){
        context, has_only_known_callers(runner->behaviours->points_to, call.callee->function)
                     ? entry_state(&call, state)
                     : NULL};
  }
  if (may_be_caught(runner))
    return finish(&call, state);
  return assume_outcome(&call, state, &runner->behaviours->all[call.callee->function].outcome) &&
         (!context || assume_outcome(&call, state, &context->outcome)) && finish(&call, state);
}
