/* The equations of one function. */
#include "behaviours/runner.h"
#include "numeric/fixpoint.h"

enum { STEPS_OF_RUN = 1500000 };

static bool may_point_to(const struct frame *frame, du_id pointer, const struct spot *spot) {
  const struct targets *address = targets_of(frame->memory, pointer);
  for (uint32_t i = 0; spot->root == IN_LOCAL && i < target_count(address); i++)
    if (object_at(frame->memory, address->items[i].object)->id == spot->id)
      return true;
  return false;
}

static bool apply_write(const struct runner *runner, void *state, du_id id) {
  const struct frame *frame = runner->frame;
  const struct op *op = &body_of_frame(frame)->ops[id];
  du_id slot = frame->slot_of[id];
  struct spot spot = {0};
  if (op->kind == OP_STORE) {
    spot = spot_of_access(&frame->spotter, op);
    const struct amount index =
        spot.index == DU_NONE ? amount_within(interval_of(0)) : amount_of(frame, state, spot.index);
    note_extent(runner, state, &spot, &index, &index);
  }
  bool is_set = slot != DU_NONE && !(op->flags & (OP_WEAK | OP_SETS_UP));
  if (is_set &&
      !assign_amount(frame, state, slot, amount_as(frame, state, op->b, frame->slots[slot].type)))
    return false;
  if (!is_set && slot != DU_NONE && (op->kind == OP_STORE || op->flags & OP_WEAK))
    forget_slot(frame, state, slot);
  bool is_local = op->kind == OP_STORE && !spot.root && stays_in_locals(frame, op);
  for (du_id other = 0; op->kind == OP_STORE && other < frame->count; other++) {
    const struct slot *victim = &frame->slots[other];
    if (other != slot && victim->kind == SLOT_SPOT && victim->entry != other &&
        (is_local ? may_point_to(frame, op->a, &victim->spot)
                  : spots_may_overlap(frame->spotter.program, &victim->spot, &spot)))
      forget_slot(frame, state, other);
  }
  return true;
}

static bool apply_step(struct runner *runner, void *state, du_id id) {
  const struct frame *frame = runner->frame;
  const struct body *body = body_of_frame(frame);
  const struct op *op = &body->ops[id];
  if (op->kind == OP_ASSIGN || op->kind == OP_STORE)
    return apply_write(runner, state, id);
  if (op->kind == OP_CALL)
    return apply_behaviour(runner, state, id);
  if (op->kind == OP_PRUNE)
    return related(&body->cfg.predecessors, runner->block).count != 1 ||
           assume_condition(frame, state, op->a, instr_of(body, op)->flags & DU_TAKEN);
  if (op->kind == OP_UNSEEN || op->kind == OP_EFFECT)
    spoil(frame, state, &(struct spot){0});
  du_id kept = frame->kept_in[id];
  return kept == frame->slot_of[id] || kept == DU_NONE ||
         assign_amount(frame, state, kept, amount_of_slot(frame->slot_of[id]));
}

static bool start(const struct runner *runner, void *state) {
  const struct frame *frame = runner->frame;
  for (du_id slot = 0; slot < frame->count; slot++)
    forget_slot(frame, state, slot);
  for (du_id slot = 0; slot < frame->count; slot++)
    if (frame->slots[slot].kind == SLOT_ENTRY)
      assign_amount(frame, state, frame->slots[slot].id, amount_of_slot(slot));
  return !runner->request->premise || assume_facts(state, runner->request->premise);
}

static bool through(void *untyped, du_id block, void *state) {
  struct runner *runner = untyped;
  const struct frame *frame = runner->frame;
  const struct body *body = body_of_frame(frame);
  runner->block = block;
  runner->op = DU_NONE;
  if (block == DU_ENTRY_BLOCK && !start(runner, state))
    return false;
  if (is_loop_head(&frame->loops, block)) {
    for (du_id slot = 0; slot < frame->count; slot++)
      if (!(frame->known[block] & only(slot)))
        forget_slot(frame, state, slot);
    runner->run->heads[block] = state_copy(runner->scratch, frame, state);
  }
  for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++) {
    enum op_kind kind = body->ops[id].kind;
    if (!is_step(&body->ops[id]))
      continue;
    runner->op = id;
    if (!spend(&runner->budget, kind == OP_READ || kind == OP_LOAD ? 1 : 1 + frame->count) ||
        !apply_step(runner, state, id))
      return false;
    du_id slot = kind == OP_CALL ? frame->kept_in[id] : frame->slot_of[id];
    if (runner->is_last_pass && slot != DU_NONE)
      runner->run->held[id] = range_of_slot(state, slot);
  }
  return true;
}

static void forget_changes(void *untyped, du_id head, void *state) {
  struct runner *runner = untyped;
  const struct frame *frame = runner->frame;
  const struct body *body = body_of_frame(frame);
  const bool *inside = loop_blocks(&runner->frame->loops, head);
  slot_set assigned = 0;
  bool writes_memory = false;
  FOR_EACH_ID(block, body->cfg.order) {
    for (du_id id = body->blocks[block].first; inside[block] && id < body->blocks[block].end;
         id++) {
      enum op_kind kind = body->ops[id].kind;
      assigned |= kind == OP_ASSIGN ? only(frame->slot_of[id]) : 0;
      writes_memory |=
          kind == OP_STORE || kind == OP_CALL || kind == OP_UNSEEN || kind == OP_EFFECT;
    }
  }
  for (du_id slot = 0; slot < frame->count; slot++) {
    const struct slot *own = &frame->slots[slot];
    if (assigned & only(slot) || is_scratch_slot(own) ||
        (writes_memory && own->kind == SLOT_SPOT && own->entry != slot))
      forget_slot(frame, state, slot);
  }
}

static const bool *find_revisited(struct arena *scratch, const struct frame *frame) {
  const struct cfg *cfg = &body_of_frame(frame)->cfg;
  bool *revisited = NEW(scratch, bool, cfg->block_count);
  id_vector order = {0};
  for (uint32_t i = 0; i < cfg->order.count; i++)
    if (is_loop_head(&frame->loops, cfg->order.items[i]))
      relation_post_order(scratch, &cfg->successors, cfg->order.items[i], revisited, &order);
  return revisited;
}

static void *state_before(const struct runner *runner, const void **after, du_id block) {
  const struct frame *frame = runner->frame;
  if (block == DU_ENTRY_BLOCK)
    return state_new(runner->scratch, frame);
  if (is_loop_head(&frame->loops, block))
    return state_copy(runner->scratch, frame, runner->run->heads[block]);
  struct id_list sources = related(&body_of_frame(frame)->cfg.predecessors, block);
  void *state = NULL;
  for (uint32_t i = 0; i < sources.count; i++) {
    if (state && after[sources.items[i]])
      octagon_domain.join(state, after[sources.items[i]]);
    else if (!state)
      state = state_copy(runner->scratch, frame, after[sources.items[i]]);
  }
  return state;
}

/* Goes through each block once more, and keeps what is wanted of the solution. */
static void take_notes(struct runner *runner, const void **after) {
  struct arena *arena = runner->behaviours->arena;
  const struct frame *frame = runner->frame;
  const struct body *body = body_of_frame(frame);
  struct run *run = runner->run;
  bool *reached = NEW(arena, bool, body->cfg.block_count);
  run->held = NEW(arena, struct interval, body->op_count);
  for (du_id id = 0; id < body->op_count; id++)
    run->held[id] = ANY_NUMBER;
  run->sites = NEW(arena, struct site, body->op_count);
  run->extents = NEW(arena, struct subscripts, frame->writes.spots.count);
  runner->is_last_pass = true;
  runner->budget.steps = INT64_MAX;
  FOR_EACH_ID(block, body->cfg.order) {
    void *state = state_before(runner, after, block);
    reached[block] = state && (through(runner, block, state) ||
                               (runner->op != DU_NONE && body->ops[runner->op].kind != OP_PRUNE));
  }
  run->reached = reached;
  run->exit = state_copy(arena, frame, after[DU_EXIT_BLOCK]);
  const void **heads = NEW(arena, const void *, body->cfg.block_count);
  for (du_id block = 0; block < body->cfg.block_count; block++)
    heads[block] = state_copy(arena, frame, run->heads[block]);
  run->heads = heads;
}

const struct run *run_function(struct behaviours *behaviours, const struct run_request *request) {
  if (behaviours->nesting + 1 >= behaviours->scratch_count)
    return NULL;
  struct frame *frame = behaviours->frames[request->function];
  uint32_t block_count = body_of_frame(frame)->cfg.block_count;
  struct arena *scratch = &behaviours->scratches[++behaviours->nesting];
  arena_reset(scratch);
  struct run run = {.heads = NEW(scratch, const void *, block_count)};
  struct runner runner = {behaviours,
                          request,
                          frame,
                          scratch,
                          &run,
                          {STEPS_OF_RUN},
                          .is_revisited = find_revisited(scratch, frame)};
  bool *has_events = NEW(scratch, bool, block_count);
  for (du_id block = 0; block < block_count; block++)
    has_events[block] = true;
  const struct equations equations = {&octagon_domain, frame->count, frame->limits, has_events,
                                      &runner,         NULL,         through,       forget_changes};
  const void **after = solve_equations(scratch, scratch, &frame->loops, &equations, &runner.budget);
  if (after)
    take_notes(&runner, after);
  behaviours->nesting--;
  return after ? arena_copy(behaviours->arena, &run, 1, sizeof run) : NULL;
}
