#include "support/relation.h"

struct relation relation_of(struct arena *arena, uint32_t size, const pair_vector *pairs) {
  struct relation relation = {size, NEW(arena, uint32_t, (size_t)size + 1),
                              NEW(arena, uint32_t, pairs->count)};
  for (uint32_t i = 0; i < pairs->count; i++)
    relation.first[pairs->items[i].from]++;
  for (uint32_t id = 0; id < size; id++)
    relation.first[id + 1] += relation.first[id];
  for (uint32_t i = pairs->count; i-- > 0;)
    relation.targets[--relation.first[pairs->items[i].from]] = pairs->items[i].to;
  return relation;
}

struct relation relation_inverse(struct arena *arena, const struct relation *relation) {
  uint32_t size = relation->size;
  struct relation inverse = {size, NEW(arena, uint32_t, (size_t)size + 1),
                             NEW(arena, uint32_t, relation->first[size])};
  for (uint32_t i = 0; i < relation->first[size]; i++)
    inverse.first[relation->targets[i]]++;
  for (uint32_t id = 0; id < size; id++)
    inverse.first[id + 1] += inverse.first[id];
  for (uint32_t id = size; id-- > 0;)
    for (uint32_t i = relation->first[id + 1]; i-- > relation->first[id];)
      inverse.targets[--inverse.first[relation->targets[i]]] = id;
  return inverse;
}

void relation_post_order(struct arena *arena, const struct relation *relation, uint32_t root,
                         bool *seen, id_vector *order) {
  if (seen[root])
    return;
  seen[root] = true;
  /* Each frame is an id and how many of its targets are left. Taking them from the last keeps the
   * reverse post-order close to the order of the source. */
  pair_vector stack = {0};
  PUSH(arena, stack, (struct pair){root, related(relation, root).count});
  while (stack.count) {
    struct pair *top = &LAST(stack);
    if (!top->to) {
      PUSH(arena, *order, POP(stack).from);
      continue;
    }
    uint32_t next = related(relation, top->from).items[--top->to];
    if (!seen[next]) {
      seen[next] = true;
      PUSH(arena, stack, (struct pair){next, related(relation, next).count});
    }
  }
}

struct id_list reversed_ids(struct arena *arena, const id_vector *ids) {
  uint32_t *reversed = NEW(arena, uint32_t, ids->count);
  for (uint32_t i = 0; i < ids->count; i++)
    reversed[i] = ids->items[ids->count - 1 - i];
  return (struct id_list){reversed, ids->count};
}
