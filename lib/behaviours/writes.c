/* What each function may write. */
#include "behaviours/frame.h"

enum { MAX_WRITES = 24 };

const struct frame *frame_called(const struct frame *frame, frame_table frames, du_id call) {
  du_id binding = only_binding(frame->memory, call);
  return binding == DU_NONE ? NULL : frames[frame->memory->bindings.items[binding].callee];
}

bool stays_in_locals(const struct frame *frame, const struct op *store) {
  const struct targets *address = targets_of(frame->memory, store->a);
  for (uint32_t i = 0; i < target_count(address); i++)
    if (object_at(frame->memory, address->items[i].object)->kind != OBJECT_LOCAL)
      return false;
  return address != NULL;
}

static void add_write(struct arena *arena, struct writes *writes, struct spot spot) {
  for (uint32_t i = 0; i < writes->spots.count; i++)
    if (same_spot(&writes->spots.items[i], &spot))
      return;
  spot.index = DU_NONE;
  if (!spot.root || writes->spots.count == MAX_WRITES)
    writes->anything = true;
  else if (spot.root != IN_LOCAL)
    PUSH(arena, writes->spots, spot);
}

static void add_call(struct arena *arena, struct frame *frame, const struct op *call,
                     const struct frame *callee) {
  frame->writes.anything |= !callee || callee->writes.anything;
  for (uint32_t i = 0; callee && i < callee->writes.spots.count; i++)
    add_write(arena, &frame->writes,
              spot_in_caller(&frame->spotter, call, &callee->writes.spots.items[i]));
}

bool find_writes(struct arena *arena, struct frame *frame, frame_table frames) {
  const struct body *body = body_of_frame(frame);
  const struct writes before = frame->writes;
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    if (op->kind == OP_STORE && !stays_in_locals(frame, op))
      add_write(arena, &frame->writes, spot_of_access(&frame->spotter, op));
    else if (op->kind == OP_CALL)
      add_call(arena, frame, op, frame_called(frame, frames, id));
    else if (op->kind == OP_UNSEEN || op->kind == OP_EFFECT || op->kind == OP_ALLOCATE)
      frame->writes.anything = true;
  }
  return frame->writes.anything != before.anything ||
         frame->writes.spots.count != before.spots.count;
}
