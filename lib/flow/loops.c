#include "flow/loops.h"

#include "flow/dominators.h"

enum { MAX_HOPS = 8 };

/* After Kosaraju: in reverse post-order, what newly reaches a block is in its component. */
static void find_cycles(struct loops *loops) {
  const struct cfg *cfg = loops->cfg;
  bool *seen = NEW(loops->arena, bool, cfg->block_count);
  id_vector component = {0};
  FOR_EACH_ID(block, cfg->order) {
    if (!loops->is_head[block]) {
      seen[block] = true;
      continue;
    }
    component.count = 0;
    relation_post_order(loops->arena, &cfg->predecessors, block, seen, &component);
    for (uint32_t k = 0; k < component.count; k++)
      loops->cycle[component.items[k]] = block;
  }
}

struct loops loops_of(struct arena *arena, const struct cfg *cfg) {
  uint32_t count = cfg->block_count;
  struct loops loops = {arena,
                        cfg,
                        NEW(arena, uint32_t, count),
                        arena_ids(arena, count),
                        NEW(arena, bool, count),
                        NEW(arena, bool, count),
                        NEW(arena, const bool *, count),
                        NULL};
  for (uint32_t i = 0; i < cfg->order.count; i++)
    loops.rank[cfg->order.items[i]] = i;
  for (uint32_t i = 0; i < cfg->order.count; i++) {
    FOR_EACH_RELATED(&cfg->successors, cfg->order.items[i], successor)
      loops.is_head[successor] |= goes_back(&loops, cfg->order.items[i], successor);
  }
  find_cycles(&loops);
  return loops;
}

bool dominates(struct loops *loops, du_id above, du_id below) {
  const struct cfg *cfg = loops->cfg;
  if (!loops->dominators)
    loops->dominators = immediate_dominators(
        loops->arena, &(struct graph){cfg->successors, cfg->predecessors, DU_ENTRY_BLOCK});
  while (loops->rank[below] > loops->rank[above])
    below = loops->dominators[below];
  return below == above;
}

const bool *loop_blocks(struct loops *loops, du_id head) {
  if (loops->searched[head] || !loops->is_head[head])
    return loops->bodies[head];
  const struct cfg *cfg = loops->cfg;
  bool *inside = NEW(loops->arena, bool, cfg->block_count);
  inside[head] = true;
  id_vector found = {0};
  FOR_EACH_RELATED(&cfg->predecessors, head, source)
    if (goes_back(loops, source, head))
      relation_post_order(loops->arena, &cfg->predecessors, source, inside, &found);
  loops->searched[head] = true;
  return loops->bodies[head] = inside[DU_ENTRY_BLOCK] ? NULL : inside;
}

static bool is_landing(const struct cfg *cfg, du_id block) {
  return cfg->is_landing && cfg->is_landing[block];
}

/* The one successor that is no landing and, if `among` is given, is in that. Else DU_NONE. */
static du_id only_successor(const struct cfg *cfg, du_id block, const bool *among) {
  struct id_list successors = related(&cfg->successors, block);
  du_id only = DU_NONE;
  for (uint32_t i = 0; i < successors.count; i++) {
    if (is_landing(cfg, successors.items[i]) || (among && !among[successors.items[i]]))
      continue;
    if (only != DU_NONE)
      return DU_NONE;
    only = successors.items[i];
  }
  return only;
}

static bool never_returns(const struct cfg *cfg, du_id block) {
  for (int hop = 0; hop < MAX_HOPS && block != DU_EXIT_BLOCK && !is_branch(cfg, block); hop++) {
    block = only_successor(cfg, block, NULL);
    if (block == DU_NONE)
      return true;
  }
  return false;
}

static bool leaves(const struct cfg *cfg, const bool *inside, du_id block) {
  struct id_list successors = related(&cfg->successors, block);
  FOR_EACH_ID(next, successors)
    if (!inside[next] && !is_landing(cfg, next) && !never_returns(cfg, next))
      return true;
  return false;
}

du_id loop_test(struct loops *loops, du_id head) {
  const struct cfg *cfg = loops->cfg;
  const bool *inside = loop_blocks(loops, head);
  du_id test = inside ? head : DU_NONE;
  for (int hop = 0; test != DU_NONE && !is_branch(cfg, test); hop++)
    test = hop < MAX_HOPS ? only_successor(cfg, test, inside) : DU_NONE;
  for (uint32_t i = 0; test != DU_NONE && i < cfg->order.count; i++) {
    du_id block = cfg->order.items[i];
    if (inside[block] && block != test && leaves(cfg, inside, block))
      return DU_NONE;
  }
  return test == DU_NONE ? DU_NONE : only_successor(cfg, test, inside);
}
