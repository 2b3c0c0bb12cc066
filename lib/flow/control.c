/* Control dependence is the dominance frontier of the reversed graph, whose root is a common end.
 *
 * A loop with no way out gets a gate: a node in front of its header that may also go to the end.
 * An edge from the header itself would make the whole loop depend on the header's condition. Gates
 * are no blocks, so what depends on one depends instead on what the gate depends on. */
#include "flow/cfg.h"
#include "flow/dominators.h"

static bool has_branch(const struct cfg *cfg) {
  for (uint32_t i = 0; i < cfg->order.count; i++)
    if (is_branch(cfg, cfg->order.items[i]))
      return true;
  return false;
}

/* The first block in reverse post-order of each strongly connected component that has an edge and
 * cannot be left. Kosaraju's algorithm finds the components among the blocks that never end. */
static id_vector endless_headers(struct arena *arena, const struct cfg *cfg) {
  bool *seen = NEW(arena, bool, cfg->block_count);
  id_vector members = {0};
  for (uint32_t i = 0; i < cfg->order.count; i++)
    if (!related(&cfg->successors, cfg->order.items[i]).count)
      relation_post_order(arena, &cfg->predecessors, cfg->order.items[i], seen, &members);

  id_vector headers = {0};
  FOR_EACH_ID(header, cfg->order) {
    if (seen[header])
      continue;
    members.count = 0;
    relation_post_order(arena, &cfg->predecessors, header, seen, &members);
    /* Components come in topological order, so an edge that leaves one meets an unseen block. */
    bool closed = true;
    for (uint32_t m = 0; m < members.count; m++) {
      FOR_EACH_RELATED(&cfg->successors, members.items[m], successor)
        closed &= seen[successor];
    }
    if (closed)
      PUSH(arena, headers, header);
  }
  return headers;
}

/* Its nodes are the blocks, then the end, then the gates. */
static struct graph reversed_graph(struct arena *arena, const struct cfg *cfg) {
  du_id end = cfg->block_count;
  id_vector headers = endless_headers(arena, cfg);
  du_id *gates = arena_ids(arena, cfg->block_count);
  pair_vector edges = {0};
  for (uint32_t i = 0; i < headers.count; i++) {
    du_id gate = end + 1 + i;
    gates[headers.items[i]] = gate;
    PUSH(arena, edges, (struct pair){gate, headers.items[i]});
    PUSH(arena, edges, (struct pair){gate, end});
  }
  FOR_EACH_ID(from, cfg->order) {
    struct id_list successors = related(&cfg->successors, from);
    if (!successors.count)
      PUSH(arena, edges, (struct pair){from, end});
    FOR_EACH_ID(to, successors)
      PUSH(arena, edges, (struct pair){from, gates[to] == DU_NONE ? to : gates[to]});
  }
  struct relation forward = relation_of(arena, end + 1 + headers.count, &edges);
  return (struct graph){relation_inverse(arena, &forward), forward, end};
}

/* A gate depends only on itself and on branches outside its loop. A block depends on no gate but
 * that of its own loop. */
static struct relation without_gates(struct arena *arena, const struct relation *frontiers,
                                     uint32_t block_count, struct budget *budget) {
  du_id *last_dependent = arena_ids(arena, block_count);
  pair_vector pairs = {0};
  for (du_id block = 0; block < block_count; block++) {
    struct id_list direct = related(frontiers, block);
    for (uint32_t i = 0; i < direct.count; i++) {
      struct id_list branches = direct.items[i] < block_count
                                    ? (struct id_list){&direct.items[i], 1}
                                    : related(frontiers, direct.items[i]);
      for (uint32_t b = 0; b < branches.count && spend(budget, 1); b++) {
        du_id branch = branches.items[b];
        if (branch >= block_count || last_dependent[branch] == block)
          continue;
        last_dependent[branch] = block;
        PUSH(arena, pairs, (struct pair){block, branch});
      }
    }
  }
  return relation_of(arena, block_count, &pairs);
}

/* The landings stay, as further entries, so the order is that of a search from each in turn. */
static struct cfg without_exceptions(struct arena *arena, const struct cfg *cfg) {
  pair_vector edges = {0};
  for (uint32_t i = 0; i < cfg->order.count; i++) {
    FOR_EACH_RELATED(&cfg->successors, cfg->order.items[i], successor)
      if (!cfg->is_landing[successor])
        PUSH(arena, edges, (struct pair){cfg->order.items[i], successor});
  }
  struct cfg normal = {cfg->block_count, relation_of(arena, cfg->block_count, &edges),
                       .reachable = NEW(arena, bool, cfg->block_count)};
  normal.predecessors = relation_inverse(arena, &normal.successors);
  id_vector post_order = {0};
  for (uint32_t i = 0; i < cfg->order.count; i++)
    relation_post_order(arena, &normal.successors, cfg->order.items[i], normal.reachable,
                        &post_order);
  normal.order = reversed_ids(arena, &post_order);
  return normal;
}

struct relation control_dependence(struct arena *arena, const struct cfg *cfg,
                                   struct budget *budget) {
  if (!has_branch(cfg))
    return relation_of(arena, cfg->block_count, &(pair_vector){0});
  const struct cfg normal = cfg->is_landing ? without_exceptions(arena, cfg) : *cfg;
  struct graph graph = reversed_graph(arena, &normal);
  struct relation frontiers =
      dominance_frontiers(arena, &graph, immediate_dominators(arena, &graph), budget);
  if (frontiers.size > cfg->block_count + 1)
    return without_gates(arena, &frontiers, cfg->block_count, budget);
  frontiers.size = cfg->block_count;
  return frontiers;
}
