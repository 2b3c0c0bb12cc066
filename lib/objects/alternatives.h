/* Reads back, once points-to is solved, which functions or type tags a value may select. */
#ifndef DU_OBJECTS_ALTERNATIVES_H
#define DU_OBJECTS_ALTERNATIVES_H

#include "objects/memory.h"

enum { MAX_ALTERNATIVES = 16 };

struct alternatives {
  du_id symbols[MAX_ALTERNATIVES];
  uint32_t count;
  bool unknown;  /* there may be others */
  bool changing; /* one object may have several of them in turn while the function runs */
};

/* The functions that the operation's value may be. */
struct alternatives functions_of(const struct memory *memory, du_id op);
/* The type tags that may lie `offset` bits from where the operation's value points. */
struct alternatives tags_at(const struct memory *memory, du_id op, int64_t offset);

static inline bool has_alternative(const struct alternatives *alternatives, du_id symbol) {
  for (uint32_t i = 0; i < alternatives->count; i++)
    if (alternatives->symbols[i] == symbol)
      return true;
  return false;
}

#endif
