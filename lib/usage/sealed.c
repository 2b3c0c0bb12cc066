#include "usage/sealed.h"

struct sealing {
  const struct du_program *program;
  const struct body *body;
  bool *sealed;
};

/* What is read as bytes is read with all the records inside it, which are declared before it. */
static const bool *find_punned(struct arena *arena, const struct du_program *program) {
  bool *punned = NEW(arena, bool, program->records.count);
  for (du_id id = program->records.count; id-- > 0;) {
    const struct record *record = &program->records.items[id];
    punned[id] |= !!(record->declared.flags & DU_PUNNED);
    for (uint32_t i = 0; punned[id] && i < record->declared.field_count; i++)
      if (field_at(program, record->first_field + i)->record != DU_NONE)
        punned[field_at(program, record->first_field + i)->record] = true;
  }
  return punned;
}

static void unseal_run(const struct sealing *sealing, du_id first) {
  for (du_id id = first, last = last_of_run(sealing->program, first); id <= last; id++)
    sealing->sealed[id] = false;
}

static void unseal_address(const struct sealing *sealing, du_id address) {
  const struct op *ops = sealing->body->ops;
  for (; address != DU_NONE && is_address_step(sealing->program, ops, address);
       address = ops[address].a)
    if (ops[address].kind == OP_FIELD)
      unseal_run(sealing, ops[address].id);
}

/* The last field that the address names, or null. */
static const struct du_field *field_around(const struct sealing *sealing, du_id address) {
  const struct op *ops = sealing->body->ops;
  while (ops[address].kind == OP_INDEX)
    address = ops[address].a;
  return ops[address].kind == OP_FIELD ? field_at(sealing->program, ops[address].id) : NULL;
}

/* Whether the operation keeps within the field that its address names. */
static bool stays_inside(const struct sealing *sealing, const struct op *op) {
  if (op->kind != OP_LOAD && op->kind != OP_STORE && op->kind != OP_INDEX)
    return op->kind == OP_FIELD;
  const struct du_field *field = field_around(sealing, op->a);
  if (!field)
    return true;
  bool bounded_array = (field->flags & (DU_ARRAY | DU_OPEN_ENDED)) == DU_ARRAY;
  if (op->kind == OP_INDEX)
    return bounded_array && op->number > 0;
  return op->type.bits ? op->type.bits <= field->bits : bounded_array;
}

static void check_uses(const struct sealing *sealing) {
  const struct body *body = sealing->body;
  for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
    if (op->kind == OP_COMPUTE && op->operation == DU_FIELD)
      unseal_run(sealing, op->id);
    if (!stays_inside(sealing, op))
      unseal_address(sealing, op->a);
    unseal_address(sealing, op->b);
    for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
      unseal_address(sealing, body->arguments[op->id + i]);
  }
}

const bool *sealed_fields(struct arena *arena, const struct points_to *points_to) {
  const struct du_program *program = points_to->linkage->program;
  const bool *punned = find_punned(arena, program);
  bool *sealed = NEW(arena, bool, program->fields.count);
  bool any = false;
  for (du_id id = 0; id < program->fields.count; id++) {
    sealed[id] = field_at(program, id)->flags & DU_PRIVATE &&
                 !punned[program->fields.items[id].owner] && !points_to->linkage->named_unseen[id];
    any |= sealed[id];
  }
  if (!any)
    return NULL;
  for (uint32_t i = 0; i < points_to->order.count; i++)
    check_uses(&(struct sealing){program, &points_to->bodies[points_to->order.items[i]], sealed});
  return sealed;
}
