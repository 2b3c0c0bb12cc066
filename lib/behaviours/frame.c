/* Chooses the slots. When they run out, the parameters and the result have come first, and then
 * what loops change. An integer without a slot may have any value. */
#include "behaviours/frame.h"

enum { ROOM_FOR_TEMPORARIES = 2, MAX_SPARES = 2 };

static bool goes_on_abnormally(const struct body *body, du_id block) {
  struct id_list successors = related(&body->cfg.successors, block);
  for (uint32_t i = 0; is_branch(&body->cfg, block) && i < successors.count; i++) {
    const struct du_block *next = &body->function->blocks[successors.items[i]];
    if (!next->instr_count || (body->function->instrs[next->first_instr].kind != DU_PRUNE &&
                               body->function->instrs[next->first_instr].kind != DU_LANDING))
      return true;
  }
  return false;
}

struct frame *frame_new(struct arena *arena, const struct points_to *points_to, du_id function) {
  const struct body *body = &points_to->bodies[function];
  struct frame *frame = NEW(arena, struct frame, 1);
  frame->function = function;
  frame->memory = &points_to->memories[function];
  frame->spotter = (struct spotter){points_to->linkage->program, body, find_changed(arena, body)};
  frame->loops = loops_of(arena, &body->cfg);
  frame->result = DU_NONE;
  for (uint32_t i = 0; i < body->cfg.order.count; i++)
    frame->is_abnormal |= goes_on_abnormally(body, body->cfg.order.items[i]);
  return frame;
}

du_id add_slot(struct frame *frame, struct slot slot) {
  uint32_t room =
      slot.kind == SLOT_TEMPORARY ? MAX_VARIABLES : MAX_VARIABLES - ROOM_FOR_TEMPORARIES;
  if (frame->count >= room || !is_integer_type(slot.type))
    return DU_NONE;
  frame->slots[frame->count] = slot;
  frame->limits[frame->count] = interval_of_type(slot.type);
  return frame->count++;
}

du_id slot_of_spot(const struct frame *frame, const struct spot *spot) {
  for (du_id slot = 0; spot->root && slot < frame->count; slot++)
    if (frame->slots[slot].kind == SLOT_SPOT && same_spot(&frame->slots[slot].spot, spot))
      return slot;
  return DU_NONE;
}

du_id slot_of_variable(const struct frame *frame, du_id variable) {
  for (du_id slot = 0; slot < frame->count; slot++)
    if (frame->slots[slot].kind == SLOT_REGISTER && frame->slots[slot].id == variable)
      return slot;
  return DU_NONE;
}

/* The value on entry comes first, so that a fact is rather told of that. */
static void add_with_entry(struct frame *frame, struct slot slot, bool may_change) {
  if (frame->count + may_change >= MAX_VARIABLES - ROOM_FOR_TEMPORARIES)
    return;
  slot.entry = frame->count;
  if (may_change)
    add_slot(frame, (struct slot){SLOT_ENTRY, frame->count + 1, slot.spot, slot.type, slot.entry});
  add_slot(frame, slot);
}

static void add_register(struct frame *frame, du_id id) {
  const struct du_variable *variable = &body_of_frame(frame)->function->variables[id];
  const struct slot slot = {SLOT_REGISTER, id, .type = variable->type, .entry = DU_NONE};
  if (slot_of_variable(frame, id) != DU_NONE || variable->kind == DU_VARARGS)
    return;
  if (is_parameter(variable))
    add_with_entry(frame, slot, frame->spotter.changed[id]);
  else
    add_slot(frame, slot);
}

static bool may_change(const struct frame *frame, const struct spot *spot) {
  for (uint32_t i = 0; i < frame->writes.spots.count; i++)
    if (spots_may_overlap(frame->spotter.program, &frame->writes.spots.items[i], spot))
      return true;
  return frame->writes.anything;
}

static bool is_private(const struct frame *frame, const struct spot *spot) {
  for (du_id id = 0; spot->root == IN_LOCAL && id < frame->memory->objects.count; id++) {
    const struct object *object = object_at(frame->memory, id);
    if (object->kind == OBJECT_LOCAL && object->id == spot->id && object->escaped)
      return false;
  }
  return spot->root == IN_LOCAL;
}

static void add_spot(struct frame *frame, struct spot spot) {
  if (!spot.root || has_subscript(&spot) || slot_of_spot(frame, &spot) != DU_NONE ||
      (frame->trusts_only_locals && !is_private(frame, &spot)))
    return;
  const struct slot slot = {SLOT_SPOT, DU_NONE, spot, spot.type, DU_NONE};
  if (spot.root == IN_LOCAL ||
      (spot.root == BEHIND_PARAMETER &&
       body_of_frame(frame)->function->variables[spot.id].kind == DU_RESULT_SLOT))
    add_slot(frame, slot);
  else
    add_with_entry(frame, slot, may_change(frame, &spot));
}

static void add_spots_of_call(struct frame *frame, const struct op *call,
                              const struct frame *callee) {
  uint32_t written = 0;
  for (du_id slot = 0; callee && callee != frame && slot < callee->count; slot++) {
    if (callee->slots[slot].kind != SLOT_SPOT)
      continue;
    const struct spot spot = spot_in_caller(&frame->spotter, call, &callee->slots[slot].spot);
    add_spot(frame, spot);
    written += callee->slots[slot].entry != slot && slot_of_spot(frame, &spot) != DU_NONE;
  }
  for (du_id slot = 0; slot < frame->count && written; slot++)
    written -= frame->slots[slot].kind == SLOT_SPARE;
  for (uint32_t i = 0; i < written && i < MAX_SPARES; i++)
    add_slot(frame, (struct slot){SLOT_SPARE, DU_NONE, .type = {DU_SIGNED, 64}, .entry = DU_NONE});
}

static void add_registers(struct frame *frame, const bool *is_read, bool in_loops) {
  const struct body *body = body_of_frame(frame);
  FOR_EACH_ID(block, body->cfg.order) {
    if ((frame->loops.cycle[block] != DU_NONE) != in_loops)
      continue;
    for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++)
      if (body->ops[id].kind == OP_ASSIGN && is_read[body->ops[id].id])
        add_register(frame, body->ops[id].id);
  }
}

/* An access of another type than the variable's reads other numbers. */
static du_id slot_of_op(const struct frame *frame, const struct op *op) {
  const struct du_instr *instr = instr_of(body_of_frame(frame), op);
  if (op->kind == OP_READ && instr && instr->type.kind != op->type.kind)
    return DU_NONE;
  if (op->kind == OP_READ || op->kind == OP_ASSIGN)
    return slot_of_variable(frame, op->id);
  if (op->kind != OP_LOAD && op->kind != OP_STORE)
    return DU_NONE;
  const struct spot spot = spot_of_access(&frame->spotter, op);
  return slot_of_spot(frame, &spot);
}

void choose_slots(struct arena *arena, struct arena *scratch, struct frame *frame,
                  frame_table frames) {
  const struct body *body = body_of_frame(frame);
  bool *is_read = NEW(scratch, bool, body->function->variable_count + 1);
  for (du_id id = 0; id < body->op_count; id++)
    if (body->ops[id].kind == OP_READ)
      is_read[body->ops[id].id] = true;
  du_id result = body->result != DU_NONE && body->ops[body->result].kind == OP_READ
                     ? body->ops[body->result].id
                     : DU_NONE;
  for (du_id id = 0; id < body->parameter_count && frame->count < MAX_VARIABLES / 2; id++)
    if (is_read[id])
      add_register(frame, id);
  if (result != DU_NONE) {
    add_register(frame, result);
    frame->result = slot_of_variable(frame, result);
  }
  add_registers(frame, is_read, true);
  add_registers(frame, is_read, false);
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    if ((op->kind == OP_LOAD || op->kind == OP_STORE) && !(op->flags & OP_SETS_UP))
      add_spot(frame, spot_of_access(&frame->spotter, op));
    else if (op->kind == OP_CALL)
      add_spots_of_call(frame, op, frame_called(frame, frames, id));
  }
  frame->slot_of = arena_ids(arena, body->op_count);
  frame->kept_in = arena_ids(arena, body->op_count);
  for (du_id id = 0; id < body->op_count; id++)
    frame->slot_of[id] = slot_of_op(frame, &body->ops[id]);
}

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
    slots |= outlives_call(&frame->slots[slot].spot) ? only(slot) : 0;
  return slots;
}
