#include "support/map.h"

#include <stdbool.h>
#include <string.h>

/* Inlined, so that the plugin loads no library that its host lacks. */
#define XXH_INLINE_ALL
#include <xxhash.h>

struct map_entry {
  uint64_t key;
  uint32_t id;
  bool filled;
};

struct text_entry {
  const char *text;
  size_t length;
  uint32_t id;
  uint32_t same_hash;
};

uint64_t hash_bytes(const void *bytes, size_t length) {
  return bytes ? XXH64(bytes, length, 0) : XXH64("", 0, 0);
}

static struct map_entry *probe(const struct map *map, uint64_t key) {
  uint32_t at = (uint32_t)(((key ^ key >> 29) * UINT64_C(0x9e3779b97f4a7c15)) >> 32);
  for (;; at++) {
    struct map_entry *entry = &map->entries[at & (map->capacity - 1)];
    if (!entry->filled || entry->key == key)
      return entry;
  }
}

static void enlarge(struct arena *arena, struct map *map) {
  struct map larger = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 8};
  larger.entries = NEW(arena, struct map_entry, larger.capacity);
  for (uint32_t i = 0; i < map->capacity; i++)
    if (map->entries[i].filled)
      *probe(&larger, map->entries[i].key) = map->entries[i];
  *map = larger;
}

uint32_t map_get(const struct map *map, uint64_t key) {
  if (!map->count)
    return UINT32_MAX;
  const struct map_entry *entry = probe(map, key);
  return entry->filled ? entry->id : UINT32_MAX;
}

uint32_t *map_slot(struct arena *arena, struct map *map, uint64_t key) {
  if (map->count >= map->capacity / 4 * 3)
    enlarge(arena, map);
  struct map_entry *entry = probe(map, key);
  if (!entry->filled) {
    *entry = (struct map_entry){key, UINT32_MAX, true};
    map->count++;
  }
  return &entry->id;
}

static struct text_entry *find_text(const struct text_map *map, uint32_t first, const char *text,
                                    size_t length) {
  for (uint32_t at = first; at != UINT32_MAX; at = map->entries.items[at].same_hash) {
    struct text_entry *entry = &map->entries.items[at];
    if (entry->length == length && memcmp(entry->text, text, length) == 0)
      return entry;
  }
  return NULL;
}

uint32_t text_map_get(const struct text_map *map, const char *text, size_t length) {
  uint32_t first = map_get(&map->by_hash, hash_bytes(text, length));
  const struct text_entry *entry = find_text(map, first, text, length);
  return entry ? entry->id : UINT32_MAX;
}

uint32_t *text_map_slot(struct arena *arena, struct text_map *map, const char *text,
                        size_t length) {
  uint32_t *first = map_slot(arena, &map->by_hash, hash_bytes(text, length));
  struct text_entry *entry = find_text(map, *first, text, length);
  if (entry)
    return &entry->id;
  PUSH(arena, map->entries, (struct text_entry){text, length, UINT32_MAX, *first});
  *first = map->entries.count - 1;
  return &LAST(map->entries).id;
}
