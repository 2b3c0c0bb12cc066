/* An expression is worked out where it is used. What it reads must then still be in its slot, or
 * else in a temporary. Temporaries are shared in the order of the operations, which is safe because
 * the head of each loop forgets them. */
#include "behaviours/frame.h"

enum { MAX_DISTANCE = 256, MAX_TEMPORARIES = 4 };

struct placer {
  struct frame *frame;
  const struct body *body;
  du_id *last_use; /* by operation */
  bool *is_stale;  /* by operation: its slot may change before some use */
  du_id user, block;
};

static bool may_change(const struct placer *placer, du_id id, du_id slot) {
  const struct op *op = &placer->body->ops[id];
  if (placer->frame->slots[slot].kind == SLOT_REGISTER)
    return op->kind == OP_ASSIGN && placer->frame->slot_of[id] == slot;
  return op->kind == OP_STORE || op->kind == OP_CALL || op->kind == OP_UNSEEN ||
         op->kind == OP_EFFECT;
}

/* Walks back from the user for as long as there is only one way. */
static bool lasts(const struct placer *placer, du_id read, du_id slot) {
  if (placer->frame->slots[slot].entry == slot)
    return true;
  du_id block = placer->block;
  du_id id = placer->user;
  for (int steps = 0; steps < MAX_DISTANCE; steps++) {
    struct id_list before = related(&placer->body->cfg.predecessors, block);
    if (id == placer->body->blocks[block].first && before.count != 1)
      return false;
    if (id == placer->body->blocks[block].first) {
      block = before.items[0];
      id = placer->body->blocks[block].end;
      continue;
    }
    id--;
    if (id == read || may_change(placer, id, slot))
      return id == read;
  }
  return false;
}

static void note_use(struct placer *placer, du_id id) {
  if (id == DU_NONE || id >= placer->user)
    return;
  const struct op *op = &placer->body->ops[id];
  if (op->kind == OP_READ || op->kind == OP_LOAD || op->kind == OP_CALL) {
    du_id slot = placer->frame->slot_of[id];
    placer->last_use[id] = placer->user;
    placer->is_stale[id] |= slot != DU_NONE && !lasts(placer, id, slot);
  } else if (is_expression(op) && op->kind != OP_EITHER && op->a != DU_NONE &&
             placer->last_use[id] != placer->user &&
             (op->kind != OP_COMPUTE || op->operation != DU_MIX)) {
    placer->last_use[id] = placer->user;
    note_use(placer, op->a);
    note_use(placer, op->b);
  }
}

static void note_uses(struct placer *placer, const struct op *op) {
  if (op->kind == OP_ASSIGN || op->kind == OP_STORE)
    note_use(placer, op->b);
  if (op->kind == OP_STORE || op->kind == OP_LOAD || op->kind == OP_PRUNE)
    note_use(placer, op->a);
  for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
    note_use(placer, placer->body->arguments[op->id + i]);
}

static du_id free_temporary(struct frame *frame, du_id id, struct du_type type,
                            const du_id *busy_until) {
  uint32_t count = 0;
  for (du_id slot = 0; slot < frame->count; slot++) {
    const struct slot *temporary = &frame->slots[slot];
    count += temporary->kind == SLOT_TEMPORARY;
    if (temporary->kind == SLOT_TEMPORARY && busy_until[slot] < id &&
        temporary->type.kind == type.kind && temporary->type.bits == type.bits)
      return slot;
  }
  return count < MAX_TEMPORARIES ? add_slot(frame, (struct slot){SLOT_TEMPORARY, DU_NONE,
                                                                 .type = type, .entry = DU_NONE})
                                 : DU_NONE;
}

void place_temporaries(struct arena *scratch, struct frame *frame) {
  const struct body *body = body_of_frame(frame);
  struct placer placer = {frame, body, arena_ids(scratch, body->op_count),
                          .is_stale = NEW(scratch, bool, body->op_count + 1)};
  for (uint32_t i = 0; i < body->cfg.order.count; i++) {
    placer.block = body->cfg.order.items[i];
    for (placer.user = body->blocks[placer.block].first;
         placer.user < body->blocks[placer.block].end; placer.user++)
      note_uses(&placer, &body->ops[placer.user]);
  }
  du_id busy_until[MAX_VARIABLES] = {0};
  for (du_id id = 0; id < body->op_count; id++) {
    if (placer.last_use[id] == DU_NONE ||
        (is_expression(&body->ops[id]) && body->ops[id].kind != OP_EITHER))
      continue;
    frame->kept_in[id] = frame->slot_of[id];
    if (!placer.is_stale[id] && body->ops[id].kind != OP_CALL)
      continue;
    frame->kept_in[id] = free_temporary(frame, id, body->ops[id].type, busy_until);
    if (frame->kept_in[id] != DU_NONE)
      busy_until[frame->kept_in[id]] = placer.last_use[id];
  }
}
