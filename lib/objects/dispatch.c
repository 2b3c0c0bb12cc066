#include "objects/dispatch.h"

static void add_resolution(struct memory *memory, du_id id, const struct pointer *pointer) {
  const struct targets *resolved = targets_add(memory, object_at(memory, id)->resolved, pointer);
  if (resolved == object_at(memory, id)->resolved)
    return;
  object_at(memory, id)->resolved = resolved;
  memory->has_news = true;
  memory->epoch++;
}

static const struct targets *resolution_of(struct memory *memory, du_id id) {
  struct object *object = object_at(memory, id);
  if (object->escaped)
    return memory->world;
  if (!object->wanted && memory->has_unseen_caller)
    object->resolved = memory->world;
  raise_flag(memory, &object->wanted);
  return object->resolved;
}

static bool has_symbolic(const struct memory *memory, const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++)
    if (is_symbolic(object_at(memory, set->items[i].object)))
      return true;
  return false;
}

const struct targets *resolve_targets(struct memory *memory, const struct targets *set) {
  if (!has_symbolic(memory, set))
    return set;
  const struct targets *resolved = NULL;
  for (uint32_t i = 0; i < set->count; i++) {
    const struct pointer *pointer = &set->items[i];
    if (!is_symbolic(object_at(memory, pointer->object))) {
      resolved = targets_add(memory, resolved, pointer);
      continue;
    }
    const struct targets *bases = resolution_of(memory, pointer->object);
    for (uint32_t k = 0; k < target_count(bases); k++)
      resolved = targets_add(memory, resolved,
                             &(struct pointer){bases->items[k].object,
                                               position_at(&bases->items[k].at, &pointer->at)});
  }
  return resolved;
}

void push_down(struct memory *caller, const struct targets *actual, struct memory *callee,
               du_id wanted) {
  const struct targets *resolved = resolve_targets(caller, actual);
  for (uint32_t i = 0; i < target_count(resolved); i++) {
    struct pointer pointer = resolved->items[i];
    if (is_code(object_at(caller, pointer.object))) {
      pointer.object = object_of_symbol(callee, object_at(caller, pointer.object)->id);
    } else {
      escape_object(caller, pointer.object);
      pointer = callee->world->items[0];
    }
    add_resolution(callee, wanted, &pointer);
  }
}

void add_unseen_caller(struct memory *memory) {
  memory->has_unseen_caller = true;
  for (uint32_t i = 0; i < memory->exports.count; i++)
    if (object_at(memory, memory->exports.items[i])->wanted)
      add_resolution(memory, memory->exports.items[i], &memory->world->items[0]);
}
