#include "base/hash.h"

#include <endian.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

struct hash hash_of(const void *bytes, size_t size) {
  XXH128_hash_t hash = bytes ? XXH3_128bits(bytes, size) : XXH3_128bits("", 0);
  return (struct hash){hash.high64, hash.low64};
}

void mix_hash(struct hash *hash, struct hash item) {
  uint64_t words[] = {htole64(hash->high), htole64(hash->low), htole64(item.high),
                      htole64(item.low)};
  *hash = hash_of(words, sizeof words);
}

void mix_text(struct hash *hash, const char *item) { mix_hash(hash, hash_of(item, strlen(item))); }

bool same_hash(struct hash a, struct hash b) { return a.high == b.high && a.low == b.low; }

struct hash_text spell_hash(struct hash hash) {
  struct hash_text text;
  snprintf(text.digits, sizeof text.digits, "%016" PRIx64 "%016" PRIx64, hash.high, hash.low);
  return text;
}
