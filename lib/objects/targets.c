#include "objects/targets.h"

#include <string.h>

enum { POOL_BITS = 13 };

struct target_pool {
  struct arena *arena;
  const struct targets *recent[1 << POOL_BITS];
};

bool share_object(const struct targets *a, const struct targets *b) {
  for (uint32_t i = 0; i < target_count(a); i++)
    for (uint32_t k = 0; k < target_count(b); k++)
      if (a->items[i].object == b->items[k].object)
        return true;
  return false;
}

struct target_pool *target_pool_new(struct arena *arena) {
  struct target_pool *pool = NEW(arena, struct target_pool, 1);
  pool->arena = arena;
  return pool;
}

static uint32_t slot_of(const struct pointer *items, uint32_t count) {
  const uint64_t golden = UINT64_C(0x9e3779b97f4a7c15);
  uint64_t hash = 0;
  for (const struct pointer *item = items; item < items + count; item++) {
    hash = (hash + item->object + 1) * golden;
    hash = (hash ^ (uint64_t)item->at.offset) * golden;
    hash = (hash ^ (uint64_t)item->at.stride) * golden;
  }
  return (uint32_t)(hash >> (64 - POOL_BITS));
}

static bool holds_exactly(const struct targets *set, const struct pointer *items, uint32_t count) {
  if (target_count(set) != count)
    return false;
  for (uint32_t i = 0; i < count; i++)
    if (set->items[i].object != items[i].object || !position_equal(&set->items[i].at, &items[i].at))
      return false;
  return true;
}

const struct targets *targets_with(struct target_pool *pool, const struct targets *set, uint32_t at,
                                   const struct pointer *pointer) {
  struct pointer items[MAX_TARGETS + 1];
  uint32_t count = 0;
  for (; count < at; count++)
    items[count] = set->items[count];
  items[count++] = *pointer;
  for (uint32_t i = at; i < target_count(set); i++)
    if (set->items[i].object != pointer->object)
      items[count++] = set->items[i];

  const struct targets **slot = &pool->recent[slot_of(items, count)];
  if (holds_exactly(*slot, items, count))
    return *slot;
  struct targets *made = arena_alloc(pool->arena, 1, sizeof *made + count * sizeof *items);
  made->count = count;
  memcpy(made->items, items, count * sizeof *items);
  return *slot = made;
}
