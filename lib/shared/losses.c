/* What unseen code can do with a pointer that it gets: call it, follow it, and read behind it. */
#include "objects/region_math.h"
#include "shared/solver.h"

static void lose_object(struct shared_solver *solver, du_id id) {
  if (shared_object_at(solver, id)->is_lost)
    return;
  shared_object_at(solver, id)->is_lost = true;
  const pair_vector views = shared_object_at(solver, id)->views;
  for (uint32_t i = 0; i < views.count; i++)
    lose_view(solver, views.items[i].from, views.items[i].to);
}

/* Unseen code may take any pointer from there, and put any there. */
static du_id lose_region(struct shared_solver *solver, du_id object, const struct region *region,
                         du_id cause) {
  lose_object(solver, object);
  du_id id = cell_for(solver, object, region, DU_NONE);
  if (solver->cells.items[id].is_lost)
    return id;
  solver->cells.items[id].is_lost = true;
  du_id symbol = shared_object_at(solver, object)->symbol;
  if (symbol == DU_NONE || !(symbol_at(solver->program, symbol)->flags & DU_CONSTANT))
    add_unknown(solver, solver->cells.items[id].stored, cause);
  add_rule(solver, read_cell(solver, id), RULE_LOSE, LOSS_OF_BYTES, cause);
  return id;
}

void expose_region(struct shared_solver *solver, du_id object, const struct region *region,
                   du_id cause) {
  const struct region whole = WHOLE_REGION;
  shared_object_at(solver, object)->is_open |= region_equal(region, &whole);
  du_id id = lose_region(solver, object, region, cause);
  if (solver->cells.items[id].exposure == DU_NONE || solver->causes.items[cause].as_bytes)
    solver->cells.items[id].exposure = cause;
}

static struct region extent_of(const struct shared_solver *solver, const struct target *target) {
  if (target->field == DU_NONE)
    return WHOLE_REGION;
  const struct du_field *field = field_at(solver->program, target->field);
  bool is_inside =
      field->flags & DU_ARRAY || (field->record != DU_NONE && target->record == DU_NONE);
  const struct region size = is_inside ? (struct region){NO_START, NO_END, 0, 0, 0}
                                       : region_of_size(field->bits ? field->bits : 1);
  return region_at(&target->at, &size);
}

/* A string or a container, which does nothing when it is made, moved or destroyed. */
static bool only_holds_data(const struct du_program *program, du_id id) {
  const struct record *record = &program->records.items[id];
  uint32_t first =
      record->declared.field_count ? field_at(program, record->first_field)->flags : DU_OWNS;
  return first & DU_OWNS || is_string_record(program, id);
}

/* The library copies and destroys the program's own records, and cannot look at their fields. */
static void expose_parts(struct shared_solver *solver, du_id id, du_id record_id, du_id cause) {
  const struct target target = *target_at(solver, id);
  if (record_id == DU_NONE || !solver->types.holds_own[record_id]) {
    const struct region region = extent_of(solver, &target);
    expose_region(solver, target.object, &region, cause);
    return;
  }
  const struct record *record = &solver->program->records.items[record_id];
  id = target_in_any_element(solver, id, record_id);
  for (du_id field = record->first_field;
       field < record->first_field + record->declared.field_count; field++) {
    du_id inner = field_at(solver->program, field)->record;
    bool is_spared = inner == DU_NONE || (record_flags(solver->program, inner) & DU_SYSTEM &&
                                          *field_at(solver->program, field)->name &&
                                          only_holds_data(solver->program, inner));
    if (!solver->types.is_own[record_id] || !is_spared)
      expose_parts(solver, target_in_field(solver, id, field), inner, cause);
  }
}

static void lose_extent(struct shared_solver *solver, du_id id, du_id cause) {
  const struct target target = *target_at(solver, id);
  const struct region region = extent_of(solver, &target);
  lose_region(solver, target.object, &region, cause);
  expose_parts(solver, id, target.record, cause);
}

/* Whether the address of the member can be taken for that of the record around it. */
static bool leads_to_whole(const struct shared_solver *solver, du_id id, enum loss loss) {
  const struct field *field = &solver->program->fields.items[id];
  uint32_t owner = record_flags(solver->program, field->owner);
  bool is_base = !*field->declared.name && field->declared.record != DU_NONE;
  return (loss == LOSS_OF_WHOLE && !(field->declared.flags & DU_PRIVATE)) || is_base ||
         field->declared.flags & DU_OFFSET_TAKEN || !(owner & DU_CASTS_LISTED) ||
         (!field->declared.offset && !(owner & DU_SYSTEM) &&
          !(field->declared.record != DU_NONE &&
            is_string_record(solver->program, field->declared.record)) &&
          (loss == LOSS_OF_BYTES || owner & DU_RECAST));
}

static void lose(struct shared_solver *solver, du_id id, enum loss loss, du_id cause) {
  const struct target target = *target_at(solver, id);
  const struct shared_object object = *shared_object_at(solver, target.object);
  if (object.symbol != DU_NONE && symbol_at(solver->program, object.symbol)->kind == DU_FUNCTION) {
    enter_from_outside(solver, object.symbol, cause);
    return;
  }
  lose_extent(solver, id, cause);
  if (target.field == DU_NONE)
    return;
  const struct du_field *field = field_at(solver->program, target.field);
  if (leads_to_whole(solver, target.field, loss))
    lose_extent(solver, object.start, cause);
  if (is_scalar_field(field) &&
      !(record_flags(solver->program, solver->program->fields.items[target.field].owner) &
        DU_SYSTEM)) {
    const struct du_field *last =
        field_at(solver->program, last_of_run(solver->program, target.field));
    const struct region size =
        region_of_size(loss == LOSS_OF_MEMBER ? last->offset + last->bits - field->offset : 0);
    const struct region region = region_at(&target.at, &size);
    expose_region(solver, target.object, &region, cause);
  }
}

void lose_next(struct shared_solver *solver) {
  const struct pair next = POP(solver->to_lose);
  lose(solver, next.from / LOSS_KINDS, (enum loss)(next.from % LOSS_KINDS), next.to);
}
