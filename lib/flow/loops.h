/* The cycles of a control-flow graph, and those of them that are loops with one way in. */
#ifndef DU_FLOW_LOOPS_H
#define DU_FLOW_LOOPS_H

#include "flow/cfg.h"

/* All arrays go by block. */
struct loops {
  struct arena *arena;
  const struct cfg *cfg;
  uint32_t *rank; /* its place in the order of `cfg` */
  du_id *cycle; /* the same for blocks that can reach each other; DU_NONE if it runs at most once */
  bool *is_head, *searched;
  const bool **bodies;
  const du_id *dominators; /* once they are asked for */
};

struct loops loops_of(struct arena *arena, const struct cfg *cfg);

/* Every cycle has an edge that does. */
static inline bool goes_back(const struct loops *loops, du_id from, du_id to) {
  return loops->rank[to] <= loops->rank[from];
}
static inline bool is_loop_head(const struct loops *loops, du_id block) {
  return loops->is_head[block];
}

bool dominates(struct loops *loops, du_id above, du_id below);

/* By block: whether it is in the loop. Null if `head` is none, or the loop can be entered
 * elsewhere. */
const bool *loop_blocks(struct loops *loops, du_id head);

/* If the loop makes one test on every round, and ends only by that or by never returning: the block
 * that control enters when the test lets it go on. Else DU_NONE. */
du_id loop_test(struct loops *loops, du_id head);

#endif
