/* The globals and fields that tables lead to, which no store has to name in order to fill them. */
#include "shared/solver.h"

typedef VECTOR(struct table_slot) slot_vector;

static void add_addressed(struct shared_solver *solver, du_id reference, slot_vector *slots) {
  const struct du_program *program = solver->program;
  const struct du_reference *held = &program->references.items[reference];
  const struct du_symbol *symbol = symbol_at(program, held->target);
  if (symbol->kind != DU_GLOBAL || symbol->flags & (DU_CONSTANT | DU_SYSTEM) ||
      symbol->record != DU_NONE || !is_new_pair(solver, PAIR_SLOT, held->target, 0))
    return;
  du_id set = new_set(solver, DU_NONE);
  add_target(solver, set, start_of_symbol(solver, held->target));
  PUSH(solver->arena, *slots,
       (struct table_slot){held->target, DU_NONE, add_probe(solver, set, 0, DU_NONE)});
}

/* `instances` has a set for each record that has such a field. */
static void add_instances(struct shared_solver *solver, du_id target, du_id id, const bool *leads,
                          const du_id *instances) {
  if (id == DU_NONE || !leads[id])
    return;
  const struct record *record = &solver->program->records.items[id];
  target = target_in_any_element(solver, target, id);
  if (instances[id] != DU_NONE)
    add_target(solver, instances[id], target);
  for (du_id field = record->first_field;
       field < record->first_field + record->declared.field_count; field++) {
    du_id inner = field_at(solver->program, field)->record;
    if (inner != DU_NONE && leads[inner])
      add_instances(solver, target_in_field(solver, target, field), inner, leads, instances);
  }
}

void find_table_slots(struct shared_solver *solver, struct shared *shared) {
  const struct du_program *program = solver->program;
  slot_vector slots = {0};
  for (du_id id = 0; id < program->references.count; id++)
    add_addressed(solver, id, &slots);
  bool *leads = NEW(solver->scratch, bool, program->records.count);
  du_id *instances = arena_ids(solver->scratch, program->records.count);
  for (du_id id = 0; id < program->fields.count; id++) {
    const struct field *field = &program->fields.items[id];
    leads[field->owner] |= field->declared.record != DU_NONE && leads[field->declared.record];
    if (!(field->declared.flags & DU_OFFSET_TAKEN) ||
        record_flags(program, field->owner) & DU_SYSTEM)
      continue;
    leads[field->owner] = true;
    if (instances[field->owner] == DU_NONE)
      instances[field->owner] = new_set(solver, DU_NONE);
    du_id address = field_set(solver, instances[field->owner], id, DU_NONE);
    PUSH(solver->arena, slots,
         (struct table_slot){DU_NONE, id, add_probe(solver, address, field->declared.bits, id)});
  }
  for (du_id id = 0, count = solver->objects.count; id < count; id++) {
    const struct shared_object object = *shared_object_at(solver, id);
    add_instances(solver, object.start, object.record, leads, instances);
    for (uint32_t i = 0; object.record == DU_NONE && i < object.views.count; i++)
      if (instances[object.views.items[i].from] != DU_NONE)
        add_target(solver, instances[object.views.items[i].from], object.views.items[i].to);
  }
  shared->slots = slots.items;
  shared->slot_count = slots.count;
}
