/* 128-bit hashes, for checksums and the keys of the cache. They are the same on every machine. */
#ifndef DU_CLI_HASH_H
#define DU_CLI_HASH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct hash {
  uint64_t high, low;
};

enum { HASH_DIGITS = 32 };

struct hash_text {
  char digits[HASH_DIGITS + 1];
};

struct hash hash_of(const void *bytes, size_t size);
/* Each makes `hash` stand for what it did, followed by one more item. */
void mix_hash(struct hash *hash, struct hash item);
void mix_text(struct hash *hash, const char *item);

bool same_hash(struct hash a, struct hash b);
struct hash_text spell_hash(struct hash hash);

#endif
