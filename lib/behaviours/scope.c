/* What the head of a loop keeps. It is just what an invariant can say there, so that a verifier
 * which is given the invariant knows all that the analysis does. */
#include "behaviours/frame.h"

#include <string.h>

static bool is_before(struct du_range a, uint32_t line, uint32_t column) {
  return a.line != line ? a.line < line : a.column < column;
}

bool is_declared_by(const struct du_variable *variable, struct du_range loop) {
  return is_parameter(variable) || (variable->range.file == loop.file &&
                                    is_before(variable->range, loop.end_line, loop.end_column));
}

/* Scopes are not known, so any later variable of the same name is taken to hide it. */
bool is_hidden_at(const struct du_function *function, const char *name, struct du_range declared,
                  struct du_range loop) {
  for (const struct du_variable *other = function->variables;
       other < function->variables + function->variable_count; other++)
    if (other->kind == DU_LOCAL && strcmp(other->name, name) == 0 &&
        is_before(declared, other->range.line, other->range.column) && is_declared_by(other, loop))
      return true;
  return false;
}

static bool has_name_at(const struct frame *frame, const struct slot *slot, struct du_range loop) {
  const struct du_function *function = body_of_frame(frame)->function;
  if (slot->kind == SLOT_ENTRY)
    return has_name_at(frame, &frame->slots[slot->id], loop);
  if (is_scratch_slot(slot))
    return false;
  if (!loop.line)
    return true;
  if (slot->spot.root == IN_GLOBAL)
    return !is_hidden_at(function, symbol_at(frame->spotter.program, slot->spot.id)->name,
                         (struct du_range){0}, loop);
  const struct du_variable *variable =
      &function->variables[slot->kind == SLOT_SPOT ? slot->spot.id : slot->id];
  return is_declared(variable) && is_declared_by(variable, loop) &&
         !is_hidden_at(function, variable->name, variable->range, loop);
}

static slot_set live_before(const struct frame *frame, du_id block, const slot_set *live) {
  const struct body *body = body_of_frame(frame);
  struct id_list successors = related(&body->cfg.successors, block);
  slot_set set = 0;
  for (uint32_t i = 0; i < successors.count; i++)
    set |= live[successors.items[i]];
  for (du_id id = body->blocks[block].end; id-- > body->blocks[block].first;) {
    const struct op *op = &body->ops[id];
    if (op->kind == OP_READ || op->kind == OP_LOAD)
      set |= only(frame->slot_of[id]);
    else if ((op->kind == OP_ASSIGN || op->kind == OP_STORE) && !(op->flags & OP_WEAK))
      set &= ~only(frame->slot_of[id]);
  }
  return set;
}

void find_known_slots(struct arena *arena, struct arena *scratch, struct frame *frame) {
  const struct body *body = body_of_frame(frame);
  const struct id_list order = body->cfg.order;
  slot_set *live = NEW(scratch, slot_set, body->cfg.block_count);
  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t i = order.count; i-- > 0;) {
      slot_set set = live_before(frame, order.items[i], live);
      changed |= set != live[order.items[i]];
      live[order.items[i]] = set;
    }
  }
  frame->known = NEW(arena, slot_set, body->cfg.block_count);
  FOR_EACH_ID(head, order) {
    for (du_id slot = 0; is_loop_head(&frame->loops, head) && slot < frame->count; slot++) {
      const struct slot *own = &frame->slots[slot];
      bool outlives = own->entry == slot || (own->kind == SLOT_SPOT && own->spot.root != IN_LOCAL);
      if ((outlives || live[head] & only(slot)) &&
          has_name_at(frame, own, body->function->blocks[head].opening))
        frame->known[head] |= only(slot);
    }
  }
}
