#include "objects/alternatives.h"

static bool is_tag(const struct memory *memory, const struct object *object) {
  return object->kind == OBJECT_CONSTANT && object->id != DU_NONE &&
         symbol_at(memory->linkage->program, object->id)->flags & DU_TYPE_TAG;
}

static void add_symbol(struct alternatives *found, du_id symbol) {
  if (has_alternative(found, symbol))
    return;
  if (found->count == MAX_ALTERNATIVES)
    found->unknown = true;
  else
    found->symbols[found->count++] = symbol;
}

static void add_targets(const struct memory *memory, const struct targets *set, bool tags,
                        struct alternatives *found);

static void add_object(const struct memory *memory, du_id id, bool tags,
                       struct alternatives *found) {
  const struct object *object = object_at(memory, id);
  if (object->wanted && !object->escaped)
    add_targets(memory, object->resolved, tags, found);
  else if (tags ? is_tag(memory, object) : object->kind == OBJECT_FUNCTION)
    add_symbol(found, object->id);
  else
    found->unknown = true;
}

static void add_targets(const struct memory *memory, const struct targets *set, bool tags,
                        struct alternatives *found) {
  for (uint32_t i = 0; i < target_count(set); i++)
    add_object(memory, set->items[i].object, tags, found);
}

struct alternatives functions_of(const struct memory *memory, du_id op) {
  struct alternatives found = {0};
  add_targets(memory, targets_of(memory, op), false, &found);
  return found;
}

static bool holds_tag(const struct memory *memory, const struct access *access) {
  for (uint32_t i = 0; i < target_count(access->stored); i++)
    if (is_tag(memory, object_at(memory, access->stored->items[i].object)))
      return true;
  return false;
}

/* Whether it constructs an object in its callers' memory, which any symbolic object may alias. */
static bool constructs_for_callers(const struct memory *memory) {
  for (uint32_t i = 0; i < memory->exports.count; i++) {
    const struct object *object = object_at(memory, memory->exports.items[i]);
    for (uint32_t k = 0; is_symbolic(object) && k < object->accesses.count; k++)
      if (holds_tag(memory, &object->accesses.items[k]))
        return true;
  }
  return false;
}

static void add_stored_tags(const struct memory *memory, const struct object *object,
                            const struct region *region, struct alternatives *found) {
  struct alternatives stored = {0};
  for (uint32_t i = 0; i < object->accesses.count; i++) {
    const struct access *access = &object->accesses.items[i];
    if (!region_overlaps(&access->region, region))
      continue;
    add_targets(memory, access->stored, true, &stored);
    stored.unknown |= !!(access->flags & WRITES_RAW);
  }
  for (uint32_t i = 0; i < stored.count; i++)
    add_symbol(found, stored.symbols[i]);
  found->unknown |= stored.unknown;
  found->changing |= stored.count > 1;
}

static void add_received_tags(const struct memory *memory, const struct object *object,
                              const struct region *region, struct alternatives *found) {
  found->changing |= constructs_for_callers(memory);
  for (uint32_t i = 0; i < object->accesses.count; i++) {
    const struct access *access = &object->accesses.items[i];
    if (access->pointee != DU_NONE && object_at(memory, access->pointee)->wanted &&
        region_covers(&access->region, region)) {
      add_object(memory, access->pointee, true, found);
      return;
    }
  }
  found->unknown = true;
}

struct alternatives tags_at(const struct memory *memory, du_id op, int64_t offset) {
  const struct targets *address = targets_of(memory, op);
  const struct region first_bit = {offset, offset + 1, 0, 0, 0};
  struct alternatives found = {0};
  for (uint32_t i = 0; i < target_count(address) && !found.unknown; i++) {
    const struct object *object = object_at(memory, address->items[i].object);
    const struct region region = region_at(&address->items[i].at, &first_bit);
    found.unknown = object->escaped || !holds_data(object) || object->kind == OBJECT_GLOBAL;
    add_stored_tags(memory, object, &region, &found);
    if (object->export_index != DU_NONE)
      add_received_tags(memory, object, &region, &found);
  }
  return found;
}
