/* A function's control flow: the blocks that can run, in order, and what decides whether they do.
 */
#ifndef DU_FLOW_CFG_H
#define DU_FLOW_CFG_H

#include "datause/sil.h"
#include "support/budget.h"
#include "support/relation.h"

/* Block ids are the function's own. An edge into a prune of a constant that cannot pass is left
 * out, and so is every edge of a block that cannot be reached. No edge appears twice. */
struct cfg {
  uint32_t block_count;
  struct relation successors, predecessors;
  struct id_list order; /* the reachable blocks, in reverse post-order */
  bool *reachable;
  bool *is_landing; /* by block; null if the function has no landing */
};

/* The result lives in `arena`; `scratch` may be freed afterwards. */
struct cfg cfg_of(struct arena *arena, struct arena *scratch, const struct du_function *function);

/* By block: its immediate dominator, or DU_NONE for the entry and for one that cannot run. */
const du_id *dominators_of(struct arena *arena, const struct cfg *cfg);

/* Whether the block has several successors that are not landings. */
bool is_branch(const struct cfg *cfg, du_id block);

/* For each block, the branches that it is control dependent on: those with one successor that it
 * post-dominates, unless it strictly post-dominates the branch too. A loop's header can depend on
 * itself. A block without successors leads to a common end, and a loop with no way out is taken to
 * be able to stop just before its header. Edges into landings do not count: what throws is an
 * output already, and a call that cannot throw decides nothing. Meaningless if the budget runs out.
 */
struct relation control_dependence(struct arena *arena, const struct cfg *cfg,
                                   struct budget *budget);

#endif
