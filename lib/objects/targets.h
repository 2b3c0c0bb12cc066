/* Sets of pointers. Objects are numbered within each function, so the same few sets turn up all
 * over a program, and they share their storage. */
#ifndef DU_OBJECTS_TARGETS_H
#define DU_OBJECTS_TARGETS_H

#include "datause/sil.h"
#include "objects/region.h"

/* A set may hold the world besides. */
enum { MAX_TARGETS = 16 };

struct pointer {
  du_id object;
  struct position at;
};

/* An immutable set with one pointer for each object, in order. Null is the empty set. */
struct targets {
  uint32_t count;
  struct pointer items[];
};

static inline uint32_t target_count(const struct targets *set) { return set ? set->count : 0; }

bool share_object(const struct targets *a, const struct targets *b);

/* It remembers recent sets only, so equal sets need not have one address. */
struct target_pool *target_pool_new(struct arena *arena);
/* The set with `pointer` at index `at`, in place of any pointer to the same object. */
const struct targets *targets_with(struct target_pool *pool, const struct targets *set, uint32_t at,
                                   const struct pointer *pointer);

#endif
