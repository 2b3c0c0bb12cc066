/* Hash tables from numbers and from text to ids. They live in an arena, start zeroed, and cannot be
 * iterated, so no result can depend on their order. A missing id is UINT32_MAX. */
#ifndef DU_SUPPORT_MAP_H
#define DU_SUPPORT_MAP_H

#include "support/arena.h"

struct map {
  struct map_entry *entries;
  uint32_t count, capacity;
};

static inline uint64_t pair_key(uint32_t high, uint32_t low) { return (uint64_t)high << 32 | low; }

uint32_t map_get(const struct map *map, uint64_t key);
/* Where the id for `key` is kept, until the next insertion. It is missing if the key is new. */
uint32_t *map_slot(struct arena *arena, struct map *map, uint64_t key);

struct text_map {
  struct map by_hash;
  VECTOR(struct text_entry) entries;
};

uint32_t text_map_get(const struct text_map *map, const char *text, size_t length);
/* As map_slot. The map borrows the text. */
uint32_t *text_map_slot(struct arena *arena, struct text_map *map, const char *text, size_t length);

uint64_t hash_bytes(const void *bytes, size_t length);

#endif
