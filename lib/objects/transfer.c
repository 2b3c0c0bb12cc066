/* Loads and stores, whether the function does them or a callee does. What an object holds is one
 * set for the whole function; only registers are followed point by point. */
#include "objects/memory.h"

enum { MAX_ACCESSES = 256, MAX_POINTEE_DEPTH = 4, MAX_GROWING_ROUNDS = 8, MAX_POINTER_BITS = 128 };

static void note_change(struct memory *memory, const struct object *object) {
  memory->summary_changed |= is_summarised(memory, object);
}

/* Null if the object has escaped instead. Recursion that walks a pointer finds a new region in
 * every round, so that ends it too. */
static struct access *access_to(struct memory *memory, du_id id, const struct region *region) {
  struct object *object = object_at(memory, id);
  for (uint32_t i = 0; i < object->accesses.count; i++) {
    struct access *access = &object->accesses.items[i];
    if (access->region.start == region->start && region_equal(&access->region, region))
      return access;
  }
  if (object->accesses.count >= MAX_ACCESSES ||
      (memory->rounds > MAX_GROWING_ROUNDS && object->kind != OBJECT_GLOBAL &&
       object->export_index != DU_NONE)) {
    escape_object(memory, id);
    return NULL;
  }
  PUSH(memory->arena, object->accesses, (struct access){*region, 0, DU_NONE, NULL});
  return &LAST(object->accesses);
}

static void add_flags(struct memory *memory, const struct object *object, struct access *access,
                      uint32_t flags) {
  if (!(flags & ~access->flags))
    return;
  if (flags & ~access->flags & WRITES_RAW && object->loads_pointers)
    memory->epoch++;
  access->flags |= flags;
  note_change(memory, object);
}

/* The nodes of a list or tree are reached through one field again and again, and are one object. */
static du_id ancestor_through(const struct memory *memory, du_id id, du_id field) {
  for (; field != DU_NONE && object_at(memory, id)->kind == OBJECT_POINTEE;
       id = object_at(memory, id)->parent)
    if (object_at(memory, id)->id == field)
      return id;
  return DU_NONE;
}

/* WORLD if the summary may not grow any more. */
static du_id pointee_of(struct memory *memory, du_id parent, uint32_t index, du_id field) {
  struct access *access = &object_at(memory, parent)->accesses.items[index];
  if (access->pointee != DU_NONE)
    return access->pointee;
  du_id pointee = ancestor_through(memory, parent, field);
  if (pointee == DU_NONE) {
    const struct object *holder = object_at(memory, parent);
    uint32_t depth = (holder->kind == OBJECT_POINTEE ? holder->depth : 0) + 1;
    if (depth > MAX_POINTEE_DEPTH || summary_is_full(memory))
      return WORLD;
    pointee = object_for(memory, OBJECT_POINTEE, pair_key(parent, index), field);
    object_at(memory, pointee)->parent = parent;
    object_at(memory, pointee)->depth = depth;
    /* An alias may change the pointer between two loads of it. */
    object_at(memory, pointee)->many = true;
  }
  access->pointee = pointee;
  memory->summary_changed = true;
  return pointee;
}

static bool slot_overlaps(const struct du_reference *slot, int64_t bits,
                          const struct region *region) {
  return slot->offset < 0 || slot->offset >= NO_END ||
         region_overlaps(&(struct region){slot->offset, slot->offset + bits, 0, 0, 0}, region);
}

static const struct targets *load_constant(struct memory *memory, du_id symbol,
                                           const struct region *region,
                                           const struct targets *loaded) {
  const struct du_program *program = memory->linkage->program;
  struct id_list slots = table_slots(memory->linkage, symbol);
  bool found = false;
  for (uint32_t i = 0; i < slots.count; i++) {
    const struct du_reference *slot = &program->references.items[slots.items[i]];
    if (!slot_overlaps(slot, 1, region))
      continue;
    found = true;
    bool function = symbol_at(program, slot->target)->kind == DU_FUNCTION;
    loaded = targets_add_object(memory, loaded,
                                function ? object_of_symbol(memory, slot->target) : WORLD);
  }
  return found ? loaded : targets_add_object(memory, loaded, WORLD);
}

static void lose_slots(struct memory *memory, du_id symbol, const struct region *region) {
  const struct du_program *program = memory->linkage->program;
  struct id_list slots = table_slots(memory->linkage, symbol);
  for (uint32_t i = 0; i < slots.count && !memory->handouts->symbols[symbol]; i++) {
    const struct du_reference *slot = &program->references.items[slots.items[i]];
    if (slot_overlaps(slot, program->pointer_bits ? program->pointer_bits : MAX_POINTER_BITS,
                      region))
      hand_out(memory->handouts, slot->target);
  }
}

static const struct targets *load_stored(struct memory *memory, du_id id,
                                         const struct region *region,
                                         const struct targets *loaded) {
  const struct object *object = object_at(memory, id);
  for (uint32_t i = 0; i < object->accesses.count; i++) {
    const struct access *access = &object->accesses.items[i];
    if (!(access->stored || access->flags & WRITES_RAW) ||
        !region_overlaps(&access->region, region))
      continue;
    loaded = targets_join(memory, loaded, access->stored);
    if (access->flags & WRITES_RAW)
      loaded = targets_add_object(memory, loaded, WORLD);
  }
  return loaded;
}

static void lose_stored(struct memory *memory, du_id id, const struct region *region) {
  const struct object *object = object_at(memory, id);
  for (uint32_t i = 0; object->holds_pointers && i < object->accesses.count; i++) {
    const struct access *access = &object->accesses.items[i];
    if (access->stored && region_overlaps(&access->region, region))
      escape(memory, access->stored);
  }
}

/* A structure that fills a summary would fill those of all callers too, at great cost and for no
 * gain. So it escapes whole, up to the object that the parameter itself points to. */
static void escape_structure(struct memory *memory, du_id id) {
  du_id top = DU_NONE;
  for (; object_at(memory, id)->kind == OBJECT_POINTEE; id = object_at(memory, id)->parent)
    top = id;
  if (top != DU_NONE)
    escape_object(memory, top);
}

static const struct targets *load_pointers(struct memory *memory, du_id id, uint32_t index,
                                           du_id field, const struct targets *loaded) {
  struct object *object = object_at(memory, id);
  struct access *access = &object->accesses.items[index];
  /* Whatever is stored in a global escapes. */
  if (object->kind == OBJECT_GLOBAL)
    return targets_add_object(memory, loaded, WORLD);
  object->loads_pointers = true;
  loaded = load_stored(memory, id, &access->region, loaded);
  if (object->export_index == DU_NONE || object->escaped)
    return loaded;
  du_id pointee = pointee_of(memory, id, index, field);
  if (pointee == WORLD)
    add_flags(memory, object_at(memory, id), access, READS_RAW);
  if (pointee == WORLD && summary_is_full(memory))
    escape_structure(memory, id);
  return targets_add_object(memory, loaded, pointee);
}

static const struct targets *load_from(struct memory *memory, const struct pointer *pointer,
                                       const struct transfer *load, const struct targets *loaded) {
  const struct object *object = object_at(memory, pointer->object);
  struct access *access = NULL;
  if (!object->escaped && object->kind != OBJECT_FUNCTION) {
    struct region region = region_at(&pointer->at, &load->region);
    if (object->kind == OBJECT_CONSTANT && load->flags & READS_RAW)
      lose_slots(memory, object->id, &region);
    if (object->kind == OBJECT_CONSTANT)
      return load->pointers ? load_constant(memory, object->id, &region, loaded) : loaded;
    access = access_to(memory, pointer->object, &region);
  }
  if (!access) {
    raise_flag(memory, &memory->reads_world);
    return load->pointers ? targets_add_object(memory, loaded, WORLD) : loaded;
  }
  add_flags(memory, object, access, load->flags);
  if (load->flags & READS_RAW)
    lose_stored(memory, pointer->object, &access->region);
  uint32_t index = (uint32_t)(access - object->accesses.items);
  return load->pointers ? load_pointers(memory, pointer->object, index, load->field, loaded)
                        : loaded;
}

const struct targets *memory_load(struct memory *memory, const struct targets *address,
                                  const struct transfer *load, const struct targets *loaded) {
  for (uint32_t i = 0; i < target_count(address); i++)
    loaded = load_from(memory, &address->items[i], load, loaded);
  return loaded;
}

static void store_to(struct memory *memory, const struct pointer *pointer,
                     const struct transfer *store, const struct targets *stored) {
  struct object *object = object_at(memory, pointer->object);
  struct access *access = NULL;
  if (holds_data(object)) {
    struct region region = region_at(&pointer->at, &store->region);
    /* Of an escaped object it only matters what this function certainly overwrites. */
    if (!object->escaped || (!store->by_callee && !object->many && region_is_exact(&region)))
      access = access_to(memory, pointer->object, &region);
  }
  if (access)
    add_flags(memory, object, access, store->flags);
  if (!stored)
    return;
  if (!access || object->escaped || object->kind == OBJECT_GLOBAL) {
    escape(memory, stored);
    return;
  }
  const struct targets *joined = targets_join(memory, access->stored, stored);
  if (joined != access->stored) {
    access->stored = joined;
    object->holds_pointers = true;
    memory->epoch++;
    note_change(memory, object);
  }
  if (object->escaped)
    escape(memory, joined);
  else if (object->export_index != DU_NONE)
    export_targets(memory, stored);
}

void memory_store(struct memory *memory, const struct targets *address,
                  const struct transfer *store, const struct targets *stored) {
  for (uint32_t i = 0; i < target_count(address); i++)
    store_to(memory, &address->items[i], store, stored);
}
