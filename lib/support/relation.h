/* A relation between dense ids: collected as pairs, then indexed by the first of each. */
#ifndef DU_SUPPORT_RELATION_H
#define DU_SUPPORT_RELATION_H

#include "support/arena.h"

#include <stdbool.h>

struct pair {
  uint32_t from, to;
};
typedef VECTOR(struct pair) pair_vector;

struct id_list {
  const uint32_t *items;
  uint32_t count;
};

struct relation {
  uint32_t size;
  uint32_t *first; /* size + 1 offsets into `targets` */
  uint32_t *targets;
};

/* Each id's targets keep the order of the pairs. */
struct relation relation_of(struct arena *arena, uint32_t size, const pair_vector *pairs);
/* For a relation whose targets are also below its size. */
struct relation relation_inverse(struct arena *arena, const struct relation *relation);

static inline struct id_list related(const struct relation *relation, uint32_t id) {
  uint32_t first = relation->first[id];
  return (struct id_list){relation->targets + first, relation->first[id + 1] - first};
}

#define FOR_EACH_RELATED(relation, id, other)                                                      \
  for (uint32_t other##_at = (relation)->first[id], other##_end = (relation)->first[(id) + 1],     \
                (other) = 0;                                                                       \
       other##_at < other##_end && ((other) = (relation)->targets[other##_at], true);              \
       other##_at++)

/* Appends to `order`, in post-order, what `root` reaches without passing an id that is `seen`. */
void relation_post_order(struct arena *arena, const struct relation *relation, uint32_t root,
                         bool *seen, id_vector *order);
struct id_list reversed_ids(struct arena *arena, const id_vector *ids);

#endif
