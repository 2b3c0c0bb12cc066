/* Objects, the targets in them, and where a field or an index leads from a target. */
#include "objects/region_math.h"
#include "shared/solver.h"

enum {
  MAX_TARGETS_IN_RECORD = 4096,
  MAX_TARGETS_IN_OTHER = 256,
  MAX_CONSTANT_STEPS = 2,
  MAX_FOREIGN_VIEWS = 6,
  WORD_BITS = 64,
};

enum object_class { OF_RECORD, OF_SYMBOL, OF_VARIABLE, OF_ALLOCATION };

static struct position anywhere(void) { return position_indexed(POSITION_AT_ORIGIN, -8); }

static bool same_target(const struct target *a, const struct target *b) {
  return a->object == b->object && a->field == b->field && a->record == b->record &&
         position_equal(&a->at, &b->at);
}

static du_id target_for(struct shared_solver *solver, struct target target) {
  const int64_t parts[] = {target.object, target.field,     target.record,    target.at.start,
                           target.at.end, target.at.offset, target.at.stride, target.at.inner};
  uint64_t key = hash_bytes(parts, sizeof parts);
  for (du_id known; (known = map_get(&solver->target_ids, key)) != DU_NONE; key++)
    if (same_target(target_at(solver, known), &target))
      return known;
  struct shared_object *object = shared_object_at(solver, target.object);
  const struct target vague = {target.object, DU_NONE, DU_NONE, .at = anywhere()};
  uint32_t limit = object->record == DU_NONE ? MAX_TARGETS_IN_OTHER : MAX_TARGETS_IN_RECORD;
  if (object->target_count >= limit && !same_target(&target, &vague)) {
    give_up_object(solver, target.object, DU_NONE);
    return target_for(solver, vague);
  }
  object->target_count++;
  target.losses = 0;
  *map_slot(solver->scratch, &solver->target_ids, key) = solver->targets.count;
  PUSH(solver->scratch, solver->targets, target);
  return solver->targets.count - 1;
}

static du_id start_of(struct shared_solver *solver, enum object_class class, uint64_t key,
                      du_id record, du_id symbol) {
  du_id *slot = map_slot(solver->scratch, &solver->object_ids, key << 2 | class);
  if (*slot != DU_NONE)
    return shared_object_at(solver, *slot)->start;
  du_id id = *slot = solver->objects.count;
  PUSH(solver->scratch, solver->objects,
       (struct shared_object){.record = record, .symbol = symbol, .given_up = DU_NONE});
  if (symbol != DU_NONE && symbol_at(solver->program, symbol)->kind == DU_GLOBAL)
    PUSH(solver->scratch, solver->to_fill, symbol);
  du_id start = target_for(solver, (struct target){id, DU_NONE, record, .at = POSITION_AT_ORIGIN});
  return shared_object_at(solver, id)->start = start;
}

du_id start_of_record(struct shared_solver *solver, du_id record) {
  return start_of(solver, OF_RECORD, record, record, DU_NONE);
}

du_id start_of_symbol(struct shared_solver *solver, du_id symbol) {
  return start_of(solver, OF_SYMBOL, symbol, symbol_at(solver->program, symbol)->record, symbol);
}

du_id start_of_site(struct shared_solver *solver, struct op_site site, bool is_variable,
                    du_id record) {
  /* One record stands for the library's containers of all types, whose elements must stay apart. */
  if (record != DU_NONE && (!(record_flags(solver->program, record) & DU_SYSTEM) ||
                            is_string_record(solver->program, record)))
    return start_of_record(solver, record);
  return start_of(solver, is_variable ? OF_VARIABLE : OF_ALLOCATION,
                  pair_key(site.function, site.op), record, DU_NONE);
}

du_id target_in_field(struct shared_solver *solver, du_id id, du_id field) {
  const struct du_field *declared = field_at(solver->program, field);
  struct target target = *target_at(solver, id);
  target.at = position_plus(target.at, (int64_t)declared->offset);
  if (declared->flags & DU_ARRAY)
    target.at = position_in_array(target.at, declared->flags & DU_OPEN_ENDED ? 0 : declared->bits);
  target.field = field;
  target.record = declared->record;
  return target_for(solver, target);
}

du_id target_in_any_element(struct shared_solver *solver, du_id id, du_id record) {
  struct target target = *target_at(solver, id);
  if (target.field != DU_NONE && !(field_at(solver->program, target.field)->flags & DU_ARRAY))
    return id;
  target.at =
      position_indexed(target.at, (int64_t)solver->program->records.items[record].declared.bits);
  return target_for(solver, target);
}

/* The innermost member at that offset, unless the offset is the start of a record. */
static du_id target_at_offset(struct shared_solver *solver, du_id target, uint64_t offset) {
  du_id id = target_at(solver, target)->record;
  if (!offset)
    return target;
  const struct record *record = id == DU_NONE ? NULL : &solver->program->records.items[id];
  for (uint32_t i = 0;
       record && !(record->declared.flags & DU_UNION) && i < record->declared.field_count; i++) {
    const struct du_field *field = field_at(solver->program, record->first_field + i);
    if (field->offset <= offset && offset - field->offset < field->bits)
      return target_at_offset(solver, target_in_field(solver, target, record->first_field + i),
                              offset - field->offset);
  }
  struct target moved = *target_at(solver, target);
  return target_for(solver, (struct target){moved.object, DU_NONE, DU_NONE,
                                            .at = position_plus(moved.at, (int64_t)offset)});
}

du_id target_of_reference(struct shared_solver *solver, du_id reference) {
  du_id symbol = solver->program->references.items[reference].target;
  du_id start = start_of_symbol(solver, symbol);
  uint32_t into = map_get(&solver->program->exact_references, reference);
  if (symbol_at(solver->program, symbol)->kind == DU_FUNCTION)
    return start;
  if (into != DU_NONE)
    return target_at_offset(solver, start, into);
  return target_for(solver, (struct target){target_at(solver, start)->object, DU_NONE, DU_NONE,
                                            .at = anywhere()});
}

void fill_global(struct shared_solver *solver, du_id symbol) {
  const struct du_program *program = solver->program;
  du_id start = start_of_symbol(solver, symbol);
  du_id object = target_at(solver, start)->object;
  const struct region whole = WHOLE_REGION;
  const struct op_site nowhere = {DU_NONE, DU_NONE};
  struct id_list held = related(&solver->linkage->references, symbol);
  if (symbol_at(program, symbol)->flags & DU_UNLISTED) {
    du_id cell = cell_for(solver, object, &whole, DU_NONE);
    add_unknown(solver, solver->cells.items[cell].stored,
                add_cause(solver, CAUSE_VISIBLE, nowhere, symbol));
  }
  for (uint32_t i = 0; i < held.count; i++) {
    int64_t offset = program->references.items[held.items[i]].offset;
    const struct region slot = {
        offset, offset + (program->pointer_bits ? program->pointer_bits : 2 * WORD_BITS), 0, 0, 0};
    du_id cell =
        cell_for(solver, object, offset < 0 || !is_small(offset) ? &whole : &slot, DU_NONE);
    add_target(solver, solver->cells.items[cell].stored,
               target_of_reference(solver, held.items[i]));
  }
}

/* One object stands for all the strays of a record, and each lost one is taken to be a copy of it.
 */
static void join_strays(struct shared_solver *solver, du_id record, du_id view) {
  uint64_t bits = solver->program->records.items[record].declared.bits;
  du_id strays = start_of_record(solver, record);
  if (target_at(solver, view)->object == target_at(solver, strays)->object ||
      (shared_object_at(solver, target_at(solver, view)->object)->is_open &&
       !solver->types.is_own[record]))
    return;
  strays = target_in_any_element(solver, strays, record);
  add_move(solver, (struct move){view, strays, bits <= UINT32_MAX ? (uint32_t)bits : 0});
  add_move(solver, (struct move){strays, view, bits <= UINT32_MAX ? (uint32_t)bits : 0});
}

void lose_view(struct shared_solver *solver, du_id record, du_id target) {
  if (solver->has_strays[record])
    join_strays(solver, record, target);
  else
    PUSH(solver->scratch, solver->lost_views[record], target);
}

static bool is_vague(const struct target *target) {
  return target->at.stride && target->at.stride <= 8;
}

static void name_field(struct shared_solver *solver, du_id to, du_id field, du_id target) {
  du_id record = solver->program->fields.items[field].owner;
  du_id id = target_at(solver, target)->object;
  /* The library's own records come back only from where the library has been given them. */
  if (is_new_pair(solver, PAIR_VIEW, record, target)) {
    struct shared_object *object = shared_object_at(solver, id);
    bool is_system = record_flags(solver->program, record) & DU_SYSTEM;
    if (is_vague(target_at(solver, target)) && !is_system &&
        is_new_pair(solver, PAIR_FOREIGN, record, id) &&
        ++object->foreign_views > MAX_FOREIGN_VIEWS)
      give_up_object(solver, id, solver->sets.items[to].function);
    else if (object->is_lost && !is_system)
      lose_view(solver, record, target);
    else if (!is_system)
      PUSH(solver->scratch, object->views, (struct pair){record, target});
  }
  add_target(solver, to, target_in_field(solver, target, field));
}

/* A pointer from unseen code may be any record that it was given, or given a part of. One that only
 * analysed code reads is followed on, even where the library made it. */
static void name_unknown_field(struct shared_solver *solver, du_id from, const struct rule *rule) {
  du_id record = solver->program->fields.items[rule->with].owner;
  du_id cause = solver->sets.items[from].unknown;
  if (!solver->types.is_own[record])
    add_unknown(solver, rule->to, cause);
  if (record_flags(solver->program, record) & DU_SYSTEM)
    return;
  du_id strays = start_of_record(solver, record);
  if (solver->types.is_own[record])
    lose_later(solver, strays, LOSS_OF_MEMBER, cause);
  solver->has_strays[record] = true;
  while (solver->lost_views[record].count)
    join_strays(solver, record, POP(solver->lost_views[record]));
  name_field(solver, rule->to, rule->with, target_in_any_element(solver, strays, record));
}

static bool fits(struct shared_solver *solver, const struct target *target, du_id field) {
  du_id whole = shared_object_at(solver, target->object)->record;
  du_id owner = solver->program->fields.items[field].owner;
  /* It takes a conversion to find a record in a pool of bytes. */
  if (solver->types.is_own[owner] && is_vague(target) &&
      (whole == DU_NONE || record_flags(solver->program, whole) & DU_CONVERTED) &&
      (whole == DU_NONE || !may_name_field(&solver->types, whole, DU_NONE, field)))
    return false;
  bool is_scalar =
      target->field != DU_NONE && is_scalar_field(field_at(solver->program, target->field));
  if (whole == DU_NONE || (target->record == DU_NONE && !is_scalar) ||
      may_name_field(&solver->types, whole, target->record, field))
    return true;
  /* A record that was placed in the object's storage is a whole of its own. */
  return target->field != DU_NONE &&
         !may_name_field(&solver->types, whole, DU_NONE, target->field) &&
         may_name_field(&solver->types, solver->program->fields.items[target->field].owner, DU_NONE,
                        field);
}

/* Pointers that share a `void *` reach one another's uses. A target of the wrong type is taken to
 * be such a one, or memory that has been given a new type. */
void apply_field(struct shared_solver *solver, du_id from, const struct rule *rule, du_id target) {
  if (target == UNKNOWN_TARGET) {
    name_unknown_field(solver, from, rule);
  } else if (fits(solver, target_at(solver, target), rule->with)) {
    name_field(solver, rule->to, rule->with, target);
  } else {
    PUSH(solver->scratch, solver->misfits, (struct misfit){from, rule->to, rule->with, target});
    name_field(solver, rule->to, rule->with,
               start_of_record(solver, solver->program->fields.items[rule->with].owner));
  }
}

static bool has_fit(struct shared_solver *solver, const struct misfit *misfit) {
  const struct set *set = &solver->sets.items[misfit->from];
  for (uint32_t i = 0; i < set->targets.count; i++)
    if (set->targets.items[i] != UNKNOWN_TARGET &&
        fits(solver, target_at(solver, set->targets.items[i]), misfit->field))
      return true;
  return false;
}

bool admit_misfits(struct shared_solver *solver) {
  bool found = false;
  while (solver->misfits.count) {
    const struct misfit misfit = POP(solver->misfits);
    if (has_fit(solver, &misfit))
      continue;
    name_field(solver, misfit.to, misfit.field, misfit.target);
    found = true;
  }
  return found;
}

/* The library's own code moves between the bases of its object, and never out of it. */
static bool stays_in_library_member(const struct shared_solver *solver, const struct target *target,
                                    const struct index_step *step) {
  const struct du_field *field =
      target->field == DU_NONE ? NULL : field_at(solver->program, target->field);
  if (!field || !*field->name || field->flags & DU_ARRAY || field->record == DU_NONE ||
      !(record_flags(solver->program, field->record) & DU_SYSTEM) || field->flags & DU_OFFSET_TAKEN)
    return false;
  return step->is_constant
             ? step->bytes == 1 && step->count > 0 && (uint64_t)step->count < field->bits / 8
             : step->bytes == -1;
}

static struct position moved_by(const struct target *target, const struct index_step *step,
                                bool is_exact) {
  int64_t scale = 0;
  int64_t bits = 0;
  if (__builtin_mul_overflow(step->bytes, 8, &scale) ||
      (step->is_constant && __builtin_mul_overflow(scale, step->count, &bits)))
    return anywhere();
  if (!step->is_constant)
    return position_indexed(target->at, scale);
  struct position at = position_plus(target->at, bits);
  return is_exact ? at : position_indexed(at, scale < 0 ? -scale : scale);
}

void apply_index(struct shared_solver *solver, du_id from, const struct rule *rule, du_id id) {
  if (id == UNKNOWN_TARGET) {
    add_unknown(solver, rule->to, solver->sets.items[from].unknown);
    return;
  }
  const struct index_step *step = &solver->steps.items[rule->with];
  const struct index_step forward = {step->bytes < 0 ? -step->bytes : step->bytes, 0, false};
  struct target target = *target_at(solver, id);
  const struct du_field *field =
      target.field == DU_NONE ? NULL : field_at(solver->program, target.field);
  if (stays_in_library_member(solver, &target, step)) {
    if (target.record != DU_NONE)
      target.at = position_indexed(position_in_array(target.at, field->bits), 8);
    target.record = DU_NONE;
    add_target(solver, rule->to, target_for(solver, target));
    return;
  }
  bool in_array = field && field->flags & DU_ARRAY;
  /* To step back out of a member is of no use without a cast to the record around it. */
  if (in_array && (step->bytes < 0 || step->count < 0) && !(field->flags & DU_OPEN_ENDED) &&
      (!(record_flags(solver->program, solver->program->fields.items[target.field].owner) &
         DU_CONVERTED) ||
       is_string_record(solver->program, solver->program->fields.items[target.field].owner)))
    step = &forward;
  bool by_element =
      target.record != DU_NONE && step->bytes > 0 &&
      (uint64_t)step->bytes == solver->program->records.items[target.record].declared.bits / 8;
  /* Slots of a table and offsets in a record are told apart, and the elements of an array are not.
   */
  bool is_exact = step->is_constant && target.steps < MAX_CONSTANT_STEPS && !by_element &&
                  (step->bytes * step->count < 0 ||
                   (!in_array && (step->bytes >= WORD_BITS / 16 ||
                                  shared_object_at(solver, target.object)->record != DU_NONE)));
  target.at = moved_by(&target, step, is_exact);
  target.steps += is_exact;
  if (!in_array || target.at.start == ANYWHERE)
    target.field = DU_NONE;
  /* One step past a header is where its payload lies. */
  if (!by_element || (step->is_constant && !in_array))
    target.record = DU_NONE;
  add_target(solver, rule->to, target_for(solver, target));
}
