/* Objects, sets of pointers to them, and the two ways in which an object leaves its function. */
#include "objects/memory.h"

enum { MAX_SYMBOLIC_OBJECTS = 48, MAX_SUMMARISED_GLOBALS = 32 };

void raise_flag(struct memory *memory, bool *flag) {
  memory->summary_changed |= !*flag;
  *flag = true;
}

static void mark_escaped(struct memory *memory, du_id id) {
  struct object *object = object_at(memory, id);
  if (is_code(object))
    hand_out(memory->handouts, object->id);
  if (object->escaped || !holds_data(object))
    return;
  object->escaped = true;
  memory->epoch++;
  if (object->export_index != DU_NONE) {
    memory->summary_changed = true;
    /* Callers no longer see its accesses one by one. */
    memory->reads_world = true;
  }
  PUSH(memory->arena, memory->escaping, id);
}

static void mark_all_escaped(struct memory *memory, const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++)
    mark_escaped(memory, set->items[i].object);
}

static void escape_contents(struct memory *memory) {
  while (memory->escaping.count) {
    const struct object *object = object_at(memory, POP(memory->escaping));
    for (uint32_t i = 0; i < object->accesses.count; i++) {
      mark_all_escaped(memory, object->accesses.items[i].stored);
      if (object->accesses.items[i].pointee != DU_NONE)
        mark_escaped(memory, object->accesses.items[i].pointee);
    }
  }
}

void escape_object(struct memory *memory, du_id object) {
  mark_escaped(memory, object);
  escape_contents(memory);
}

void escape(struct memory *memory, const struct targets *set) {
  mark_all_escaped(memory, set);
  escape_contents(memory);
}

bool summary_is_full(const struct memory *memory) {
  return memory->symbolic_count >= MAX_SYMBOLIC_OBJECTS;
}

static void add_export(struct memory *memory, du_id id) {
  struct object *object = object_at(memory, id);
  object->export_index = memory->exports.count;
  PUSH(memory->arena, memory->exports, id);
  memory->summary_changed = true;
  if (object->kind != OBJECT_GLOBAL) {
    memory->symbolic_count++;
  } else if (++memory->global_count > MAX_SUMMARISED_GLOBALS) {
    memory->pooled = memory->reads_world = memory->runs_unseen = true;
  }
}

void export_targets(struct memory *memory, const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++) {
    du_id id = set->items[i].object;
    const struct object *object = object_at(memory, id);
    if (!holds_data(object) || object->escaped || object->export_index != DU_NONE)
      continue;
    /* A parameter may now lead back to a local, and no caller could tell. */
    if (object->kind == OBJECT_LOCAL || summary_is_full(memory)) {
      escape_object(memory, id);
      continue;
    }
    add_export(memory, id);
    memory->epoch++;
    for (uint32_t k = 0; k < object->accesses.count; k++)
      export_targets(memory, object->accesses.items[k].stored);
  }
}

static bool starts_escaped(const struct memory *memory, const struct object *object) {
  if (object->kind != OBJECT_GLOBAL)
    return false;
  const struct symbol_facts *facts = &memory->linkage->symbols[object->id];
  return facts->visible || facts->address_taken;
}

du_id object_for(struct memory *memory, enum object_kind kind, uint64_t key, du_id id) {
  du_id *slot = map_slot(memory->arena, &memory->object_ids, key << 3 | kind);
  if (*slot != DU_NONE)
    return *slot;
  du_id added = *slot = memory->objects.count;
  struct object object = {.kind = kind, .id = id, .parent = DU_NONE, .export_index = DU_NONE};
  object.escaped = starts_escaped(memory, &object);
  PUSH(memory->arena, memory->objects, object);
  if (!object.escaped &&
      (kind == OBJECT_GLOBAL || kind == OBJECT_PARAMETER || kind == OBJECT_POINTEE))
    add_export(memory, added);
  return added;
}

du_id object_of_symbol(struct memory *memory, du_id symbol) {
  const struct du_symbol *declared = symbol_at(memory->linkage->program, symbol);
  enum object_kind kind = OBJECT_GLOBAL;
  if (declared->kind == DU_FUNCTION)
    kind = OBJECT_FUNCTION;
  else if (declared->flags & DU_CONSTANT)
    kind = OBJECT_CONSTANT;
  return object_for(memory, kind, symbol, symbol);
}

const struct targets *targets_add(struct memory *memory, const struct targets *set,
                                  const struct pointer *pointer) {
  uint32_t count = target_count(set);
  uint32_t at = 0;
  while (at < count && set->items[at].object < pointer->object)
    at++;
  if (at < count && set->items[at].object == pointer->object) {
    if (pointer->object <= LITERALS || position_equal(&set->items[at].at, &pointer->at))
      return set;
    if (position_holds_member(&set->items[at].at, &pointer->at))
      return set;
    /* A loop over an array comes to its first element before it comes to any. */
    struct position joined = position_holds_member(&pointer->at, &set->items[at].at)
                                 ? pointer->at
                                 : position_join(&set->items[at].at, &pointer->at);
    if (position_equal(&joined, &set->items[at].at))
      return set;
    return targets_with(memory->pool, set, at, &(struct pointer){pointer->object, joined});
  }
  if (pointer->object == WORLD && !count && memory->world)
    return memory->world;
  if (count >= MAX_TARGETS && pointer->object != WORLD) {
    escape_object(memory, pointer->object);
    return targets_add_object(memory, set, WORLD);
  }
  return targets_with(memory->pool, set, at, pointer);
}

const struct targets *targets_add_object(struct memory *memory, const struct targets *set,
                                         du_id object) {
  return targets_add(memory, set, &(struct pointer){object, POSITION_AT_ORIGIN});
}

const struct targets *targets_join(struct memory *memory, const struct targets *set,
                                   const struct targets *more) {
  if (!set || set == more)
    return more;
  for (uint32_t i = 0; i < target_count(more); i++)
    set = targets_add(memory, set, &more->items[i]);
  return set;
}

const struct targets *targets_of(const struct memory *memory, du_id id) {
  if (id == DU_NONE)
    return NULL;
  const struct op *op = &memory->body->ops[id];
  if (op->kind == OP_CONSTANT)
    return op->operation == DU_INTEGER && op->number == 0 ? NULL : memory->world;
  if (!may_hold_pointer(op->type) || op->kind == OP_COMPUTE || op->kind == OP_INPUT)
    return memory->world;
  return memory->targets[id];
}

void memory_init(struct memory *memory, struct handouts *handouts, struct target_pool *pool,
                 const struct body *body) {
  struct arena *arena = handouts->arena;
  *memory = (struct memory){.arena = arena,
                            .linkage = handouts->linkage,
                            .handouts = handouts,
                            .pool = pool,
                            .calls_unseen = NEW(arena, bool, body->op_count),
                            .body = body,
                            .targets = NEW(arena, const struct targets *, body->op_count)};
  object_for(memory, OBJECT_WORLD, 0, DU_NONE);
  object_at(memory, WORLD)->escaped = true;
  object_for(memory, OBJECT_CONSTANT, DU_NONE, DU_NONE);
  memory->world = targets_add_object(memory, NULL, WORLD);
}
