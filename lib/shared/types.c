#include "shared/types.h"

#include <string.h>

static const struct record *record_at(const struct types *types, du_id record) {
  return &types->program->records.items[record];
}

static const struct du_field *member(const struct types *types, du_id record, uint32_t index) {
  return field_at(types->program, record_at(types, record)->first_field + index);
}

/* The system's libraries know none of the program's records. They can only read one that is handed
 * to them as another type. Records are declared after those inside them. */
struct types types_of(struct arena *arena, const struct linkage *linkage) {
  const struct du_program *program = linkage->program;
  struct types types = {arena,
                        program,
                        {0},
                        NEW(arena, bool, program->records.count),
                        NEW(arena, bool, program->records.count)};
  bool *is_named_unseen = NEW(arena, bool, program->records.count);
  for (du_id id = 0; id < program->fields.count; id++)
    is_named_unseen[program->fields.items[id].owner] |= linkage->named_unseen[id];
  for (du_id id = 0; linkage->closed && id < program->records.count; id++) {
    types.holds_own[id] = types.is_own[id] =
        !(record_flags(program, id) & (DU_SYSTEM | DU_CONVERTED)) && !is_named_unseen[id];
    for (uint32_t i = 0; i < record_at(&types, id)->declared.field_count; i++)
      if (member(&types, id, i)->record != DU_NONE)
        types.holds_own[id] |= types.holds_own[member(&types, id, i)->record];
  }
  return types;
}

static bool contains(struct types *types, du_id outer, du_id inner) {
  if (outer <= inner)
    return outer == inner;
  du_id known = map_get(&types->containment, pair_key(outer, inner));
  if (known != DU_NONE)
    return known;
  bool found = false;
  for (uint32_t i = 0; i < record_at(types, outer)->declared.field_count && !found; i++)
    found = member(types, outer, i)->record != DU_NONE &&
            contains(types, member(types, outer, i)->record, inner);
  *map_slot(types->arena, &types->containment, pair_key(outer, inner)) = found;
  return found;
}

static bool are_exempt(const struct types *types, du_id a, du_id b) {
  uint32_t first = record_flags(types->program, a);
  uint32_t second = record_flags(types->program, b);
  return (first | second) & DU_MAY_ALIAS || first & second & DU_RECAST;
}

/* An array or a union at its start is room for anything that fits. One that comes last may be
 * given more room than it declares. */
static bool has_room_for(const struct types *types, du_id record, du_id field) {
  const struct du_field *wanted = field_at(types->program, field);
  uint64_t room = UINT64_MAX;
  while (!(record_flags(types->program, record) & DU_UNION)) {
    if (!record_at(types, record)->declared.field_count)
      return false;
    const struct du_field *first = member(types, record, 0);
    if (first->record == DU_NONE && !(first->flags & DU_ARRAY))
      return false;
    if (record_at(types, record)->declared.field_count > 1 && first->bits)
      room = first->bits;
    if (first->record == DU_NONE)
      break;
    record = first->record;
  }
  return wanted->offset + wanted->bits <= room;
}

/* C17 6.5.2.3p6 allows a common initial sequence only in a union, and programs use it anywhere. */
static bool start_alike(const struct types *types, du_id record, du_id field) {
  du_id owner = types->program->fields.items[field].owner;
  uint32_t count = record_at(types, record)->declared.field_count;
  if (count > record_at(types, owner)->declared.field_count)
    count = record_at(types, owner)->declared.field_count;
  bool same_names = true;
  for (uint32_t i = 0; i < count; i++) {
    const struct du_field *a = member(types, record, i);
    const struct du_field *b = member(types, owner, i);
    /* After a common start, an array stands for whatever the other has there. */
    if (a->offset != b->offset || a->bits != b->bits)
      return i > 0 && (a->flags | b->flags) & DU_ARRAY;
    same_names &= strcmp(a->name, b->name) == 0;
    if (same_names && b == field_at(types->program, field))
      return true;
  }
  return count > 0;
}

static du_id first_record_in(const struct types *types, du_id record) {
  return record_at(types, record)->declared.field_count ? member(types, record, 0)->record
                                                        : DU_NONE;
}

bool may_name_field(struct types *types, du_id whole, du_id pointee, du_id field) {
  du_id owner = types->program->fields.items[field].owner;
  if (contains(types, whole, owner) || contains(types, owner, whole) ||
      are_exempt(types, whole, owner))
    return true;
  if (pointee != DU_NONE && has_room_for(types, pointee, field))
    return true;
  /* Past the end of a first member come the other members, whatever that one is like. */
  const struct du_field *wanted = field_at(types->program, field);
  for (du_id inner = pointee; inner != DU_NONE; inner = first_record_in(types, inner)) {
    bool is_inside = inner == pointee || wanted->offset < record_at(types, inner)->declared.bits;
    if (are_exempt(types, inner, owner) || (is_inside && start_alike(types, inner, field)))
      return true;
  }
  return false;
}

bool fields_may_alias(const struct types *types, du_id a, du_id b) {
  const struct field *first = &types->program->fields.items[a];
  const struct field *second = &types->program->fields.items[b];
  return first->declared.offset == second->declared.offset ||
         (record_flags(types->program, first->owner) |
          record_flags(types->program, second->owner)) &
             DU_UNION ||
         (first->owner != second->owner && are_exempt(types, first->owner, second->owner));
}
