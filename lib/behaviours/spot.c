#include "behaviours/spot.h"

enum { MAX_NESTING = 12 };

static const struct spot nowhere = {NO_SPOT, .index = DU_NONE};

const bool *find_changed(struct arena *arena, const struct body *body) {
  bool *changed = NEW(arena, bool, body->function->variable_count + 1);
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++)
    if (op->kind == OP_LOCAL || (op->kind == OP_ASSIGN && !(op->flags & OP_SETS_UP)))
      changed[op->id] = true;
  return changed;
}

bool has_subscript(const struct spot *spot) {
  for (uint32_t i = 0; i < spot->step_count; i++)
    if (spot->steps[i] == ANY_ELEMENT)
      return true;
  return false;
}

static struct spot with_step(struct spot spot, du_id step) {
  if (!spot.root || spot.step_count == MAX_SPOT_STEPS ||
      (step == ANY_ELEMENT && has_subscript(&spot)))
    return nowhere;
  spot.steps[spot.step_count++] = step;
  return spot;
}

static struct spot spot_at(const struct spotter *spotter, du_id address, uint32_t nesting) {
  const struct op *op = &spotter->body->ops[address];
  const struct du_variable *variables = spotter->body->function->variables;
  if (op->kind == OP_LOCAL && !(variables[op->id].flags & (DU_ADDRESS_CAST | DU_EXPOSED)))
    return (struct spot){IN_LOCAL, op->id, .index = DU_NONE};
  if (op->kind == OP_SYMBOL && symbol_at(spotter->program, op->id)->kind == DU_GLOBAL &&
      !(symbol_at(spotter->program, op->id)->flags & (DU_ADDRESS_CAST | DU_EXPOSED)))
    return (struct spot){IN_GLOBAL, op->id, .index = DU_NONE};
  if (op->kind == OP_READ && is_parameter(&variables[op->id]) &&
      variables[op->id].kind != DU_VARARGS && !spotter->changed[op->id] &&
      !(variables[op->id].flags & DU_ADDRESS_CAST))
    return (struct spot){BEHIND_PARAMETER, op->id, .index = DU_NONE};
  if (nesting == MAX_NESTING || (op->kind != OP_FIELD && op->kind != OP_INDEX) ||
      (op->kind == OP_INDEX && (op->b == DU_NONE || op->number <= 0)))
    return nowhere;
  struct spot spot =
      with_step(spot_at(spotter, op->a, nesting + 1), op->kind == OP_FIELD ? op->id : ANY_ELEMENT);
  if (op->kind == OP_INDEX) {
    spot.index = op->b;
    spot.scale = op->number;
  }
  return spot;
}

/* What the declaration says that a subscript after so many steps gives. */
static struct du_elements elements_at(const struct spotter *spotter, const struct spot *spot,
                                      uint32_t steps) {
  if (steps && spot->steps[steps - 1] == ANY_ELEMENT)
    return (struct du_elements){.bytes = elements_at(spotter, spot, steps - 1).column_bytes};
  if (steps) {
    const struct du_field *field = field_at(spotter->program, spot->steps[steps - 1]);
    return field->flags & DU_ARRAY ? field->elements : (struct du_elements){0};
  }
  const struct du_elements elements = spot->root == IN_GLOBAL
                                          ? symbol_at(spotter->program, spot->id)->elements
                                          : spotter->body->function->variables[spot->id].elements;
  return elements.count || spot->root == BEHIND_PARAMETER ? elements : (struct du_elements){0};
}

/* An array that is used as a pointer to its first element gets the subscript that it lacks. No spot
 * is given for a subscript of something that is no such array, or for a row of rows. */
static struct spot checked(const struct spotter *spotter, struct spot spot) {
  struct spot full = spot;
  full.step_count = 0;
  for (uint32_t i = 0; i <= spot.step_count && full.root; i++) {
    const struct du_elements elements = elements_at(spotter, &full, full.step_count);
    bool is_subscript = i < spot.step_count && spot.steps[i] == ANY_ELEMENT;
    bool is_array = elements.bytes && (i || spot.root != BEHIND_PARAMETER);
    if (elements.column_bytes || (is_subscript && elements.bytes != spot.scale))
      return nowhere;
    if (is_array && !is_subscript) {
      full = with_step(full, ANY_ELEMENT);
      full.scale = elements.bytes;
    }
    if (i < spot.step_count)
      full = with_step(full, spot.steps[i]);
  }
  return full;
}

/* A fill or a copy may start at one part and cover more. */
static bool fills(const struct spotter *spotter, const struct spot *spot) {
  /* An array of no known length is not its first element. */
  if (spot->root == IN_GLOBAL && !spot->step_count && spot->type.kind != DU_POINTER)
    return !symbol_at(spotter->program, spot->id)->elements.bytes;
  du_id last = spot->step_count ? spot->steps[spot->step_count - 1] : ANY_ELEMENT;
  if (last != ANY_ELEMENT)
    return field_at(spotter->program, last)->bits == spot->type.bits;
  int64_t bytes = spot->step_count ? spot->scale : elements_at(spotter, spot, 0).bytes;
  return !bytes || bytes * 8 == spot->type.bits;
}

struct spot spot_of_access(const struct spotter *spotter, const struct op *access) {
  const struct du_instr *instr = instr_of(spotter->body, access);
  if (access->flags & OP_MODELLED || (instr && instr->flags & DU_VOLATILE))
    return nowhere;
  struct spot spot = checked(spotter, spot_at(spotter, access->a, 0));
  spot.type = access->type;
  return spot.root && fills(spotter, &spot) ? spot : nowhere;
}

struct spot spot_in_caller(const struct spotter *caller, const struct op *call,
                           const struct spot *inner) {
  struct spot spot = *inner;
  spot.index = DU_NONE;
  if (inner->root == IN_GLOBAL)
    return spot;
  if (inner->root != BEHIND_PARAMETER || inner->id >= call->number)
    return nowhere;
  spot = spot_at(caller, caller->body->arguments[call->id + inner->id], 0);
  for (uint32_t i = 0; i < inner->step_count; i++) {
    bool is_subscript = inner->steps[i] == ANY_ELEMENT;
    bool adds_up = i == 0 && is_subscript && spot.step_count &&
                   spot.steps[spot.step_count - 1] == ANY_ELEMENT && spot.scale == inner->scale;
    if (!adds_up)
      spot = with_step(spot, inner->steps[i]);
    spot.scale = is_subscript ? inner->scale : spot.scale;
  }
  spot = checked(caller, spot);
  spot.type = inner->type;
  return spot;
}

bool same_spot(const struct spot *a, const struct spot *b) {
  bool same = a->root == b->root && a->id == b->id && a->step_count == b->step_count &&
              a->type.kind == b->type.kind && a->type.bits == b->type.bits;
  for (uint32_t i = 0; same && i < a->step_count; i++)
    same = a->steps[i] == b->steps[i];
  return same;
}

static bool fields_are_apart(const struct du_program *program, du_id a, du_id b) {
  const struct du_field *first = field_at(program, a);
  const struct du_field *second = field_at(program, b);
  return program->fields.items[a].owner == program->fields.items[b].owner &&
         !((first->flags | second->flags) & DU_OPEN_ENDED) &&
         (first->offset + first->bits <= second->offset ||
          second->offset + second->bits <= first->offset);
}

/* A parameter was set before the locals of its call came to be. */
bool spots_may_overlap(const struct du_program *program, const struct spot *a,
                       const struct spot *b) {
  if (!a->root || !b->root)
    return true;
  if (a->root != b->root || a->id != b->id)
    return a->root != IN_LOCAL && b->root != IN_LOCAL &&
           (a->root == BEHIND_PARAMETER || b->root == BEHIND_PARAMETER);
  for (uint32_t i = 0; i < a->step_count && i < b->step_count; i++)
    if (a->steps[i] != b->steps[i])
      return a->steps[i] == ANY_ELEMENT || b->steps[i] == ANY_ELEMENT ||
             !fields_are_apart(program, a->steps[i], b->steps[i]);
  return true;
}
