/* What a function or a loop assigns. Such a clause also says that nothing else changes, so there is
 * none unless each write has a name. */
#include "contracts/sources.h"

static const char *subscript_words(const struct draft *draft, const struct spot *spot,
                                   enum du_clause_kind kind) {
  const struct run *run = draft->behaviour->run;
  const struct subscripts *extent = run ? extent_of(draft->frame, run, spot) : NULL;
  if (extent && draft->behaviour->with_premise && last_of_extent(draft->frame, extent).invalid)
    extent = extent_of(draft->frame, draft->behaviour->with_premise, spot);
  const struct linear last = extent ? last_of_extent(draft->frame, extent) : INVALID_LINEAR;
  const char *high = last.invalid || !is_modest(extent->low) ? NULL : sum_words(draft, &last, kind);
  if (!high)
    return NULL;
  const struct linear first = linear_constant(extent->low);
  return !last.count && last.constant == extent->low
             ? high
             : arena_format(draft->scratch, "%s .. %s", sum_words(draft, &first, kind), high);
}

static const char *spot_words(const struct draft *draft, const struct spot *spot,
                              enum du_clause_kind kind) {
  const struct place place = place_of_spot(draft->frame, spot);
  const char *subscript = has_subscript(spot) ? subscript_words(draft, spot, kind) : NULL;
  return place_words(draft, &place, subscript ? subscript : "..");
}

static bool is_in_result(const struct frame *frame, const struct spot *spot) {
  return spot->root == BEHIND_PARAMETER &&
         body_of_frame(frame)->function->variables[spot->id].kind == DU_RESULT_SLOT;
}

static void add_assignment(struct draft *draft, const char *target, const word_vector *inputs) {
  if (inputs)
    target = arena_format(draft->scratch, "%s \\from %s", target,
                          inputs->count ? joined_words(draft->scratch, inputs, ", ") : "\\nothing");
  add_clause(draft, DU_ASSIGNS, target);
}

void add_assigns(struct draft *draft) {
  const struct writes *writes = &draft->frame->writes;
  for (uint32_t i = 0; i < writes->spots.count; i++)
    if (!is_in_result(draft->frame, &writes->spots.items[i]) &&
        !spot_words(draft, &writes->spots.items[i], DU_ASSIGNS))
      return;
  if (writes->anything)
    return;
  const struct sources sources = sources_of(draft);
  uint32_t before = draft->clauses.count;
  word_vector of_result = {0};
  if (has_result(body_of_frame(draft->frame)) && sources_of_result(&sources, &of_result))
    add_assignment(draft, "\\result", &of_result);
  FOR_EACH(spot, writes->spots) {
    word_vector inputs = {0};
    if (!is_in_result(draft->frame, spot))
      add_assignment(draft, spot_words(draft, spot, DU_ASSIGNS),
                     sources_of_spot(&sources, spot, &inputs) ? &inputs : NULL);
  }
  if (draft->clauses.count == before)
    add_clause(draft, DU_ASSIGNS, "\\nothing");
}

struct loop_writes {
  struct draft *draft;
  word_vector words;
  slot_set slots;
  bool is_nameless;
};

static void add_name(struct loop_writes *writes, const char *words) {
  writes->is_nameless |= !words;
  if (words)
    add_words(writes->draft->scratch, &writes->words, words);
}

/* What the body declares is gone by the next round. */
static void add_variable(struct loop_writes *writes, du_id id) {
  const struct draft *draft = writes->draft;
  const struct du_variable *variable = &body_of_frame(draft->frame)->function->variables[id];
  if (variable->kind == DU_TEMPORARY || variable->kind == DU_RESULT ||
      !is_declared_by(variable, opening_of(draft)))
    return;
  struct place place = {draft->frame->function, id, .symbol = DU_NONE};
  if (variable->elements.count && variable->type.kind == DU_BYTES)
    place_add(&place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  add_name(writes,
           place_words(draft, &place,
                       arena_format(draft->scratch, "0 .. %u", variable->elements.count - 1)));
}

static void add_spot(struct loop_writes *writes, const struct spot *spot) {
  const struct frame *frame = writes->draft->frame;
  for (du_id slot = 0; slot < frame->count; slot++)
    if (frame->slots[slot].kind == SLOT_SPOT && frame->slots[slot].entry != slot &&
        (spots_may_overlap(frame->spotter.program, &frame->slots[slot].spot, spot) ||
         (spot->root == IN_LOCAL && frame->slots[slot].spot.root == IN_LOCAL &&
          frame->slots[slot].spot.id == spot->id)))
      writes->slots |= only(slot);
  if (spot->root == IN_LOCAL)
    add_variable(writes, spot->id);
  else
    add_name(writes, spot->root ? spot_words(writes->draft, spot, DU_LOOP_ASSIGNS) : NULL);
}

static void add_op(struct loop_writes *writes, du_id id) {
  const struct frame *frame = writes->draft->frame;
  const struct op *op = &body_of_frame(frame)->ops[id];
  const struct frame *callee =
      op->kind == OP_CALL ? frame_called(frame, writes->draft->behaviours->frames, id) : NULL;
  if (op->kind == OP_ASSIGN) {
    writes->slots |= only(frame->slot_of[id]);
    add_variable(writes, op->id);
  } else if (op->kind == OP_STORE && op->flags & OP_SETS_UP) {
    add_variable(writes, body_of_frame(frame)->ops[op->a].id);
  } else if (op->kind == OP_STORE) {
    const struct spot spot = spot_of_access(&frame->spotter, op);
    add_spot(writes, &spot);
  } else if (callee && !callee->writes.anything) {
    for (uint32_t i = 0; i < callee->writes.spots.count; i++) {
      const struct spot spot = spot_in_caller(&frame->spotter, op, &callee->writes.spots.items[i]);
      add_spot(writes, &spot);
    }
  } else if (op->kind == OP_CALL || op->kind == OP_UNSEEN || op->kind == OP_EFFECT ||
             op->kind == OP_ALLOCATE) {
    writes->is_nameless = true;
  }
}

bool add_loop_assigns(struct draft *draft, slot_set *changed) {
  const struct body *body = body_of_frame(draft->frame);
  const bool *inside = loop_blocks(&draft->frame->loops, draft->head);
  struct loop_writes writes = {draft, .is_nameless = !inside};
  for (uint32_t i = 0; !writes.is_nameless && i < body->cfg.order.count; i++) {
    du_id block = body->cfg.order.items[i];
    for (du_id id = body->blocks[block].first; inside[block] && id < body->blocks[block].end; id++)
      add_op(&writes, id);
  }
  *changed = writes.is_nameless ? ~entry_slots(draft->frame) : writes.slots;
  if (!writes.is_nameless)
    add_clause(draft, DU_LOOP_ASSIGNS,
               writes.words.count ? joined_words(draft->scratch, &writes.words, ", ")
                                  : "\\nothing");
  return !writes.is_nameless;
}
