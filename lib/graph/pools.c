#include "graph/pools.h"

enum { MAX_POOLS_OF_GLOBAL = 512 };

struct pool {
  struct region region;
  enum pool_side side;
  du_id node;
};

struct pool_list {
  VECTOR(struct pool) pools;
};

static bool is_reader(enum pool_side side) {
  return side == READ_BY_MAIN || side == READ_BY_OTHERS;
}

struct pools pools_new(struct graph *graph) {
  uint32_t symbols = graph->points_to->linkage->program->symbols.count;
  return (struct pools){graph, NEW(graph->arena, struct pool_list, symbols)};
}

static du_id find_pool(const struct pool_list *list, const struct region *region,
                       enum pool_side side) {
  for (uint32_t i = 0; i < list->pools.count; i++)
    if (list->pools.items[i].side == side && region_equal(&list->pools.items[i].region, region))
      return list->pools.items[i].node;
  return DU_NONE;
}

void pools_add(struct pools *pools, du_id symbol, const struct region *region, enum pool_side side,
               du_id node) {
  struct pool_list *list = &pools->by_symbol[symbol];
  const struct region whole = WHOLE_REGION;
  du_id pool = find_pool(list, region, side);
  if (pool == DU_NONE && list->pools.count >= MAX_POOLS_OF_GLOBAL) {
    region = &whole;
    pool = find_pool(list, region, side);
  }
  if (pool == DU_NONE) {
    pool = add_node(pools->graph, NODE_POOL, DU_NONE, symbol);
    PUSH(pools->graph->arena, list->pools, (struct pool){*region, side, pool});
  }
  if (is_reader(side))
    add_edge(pools->graph, node, pool);
  else
    add_edge(pools->graph, pool, node);
}

static bool may_see(const struct pool *reader, const struct pool *writer) {
  return is_reader(reader->side) && !is_reader(writer->side) &&
         (reader->side != READ_BY_MAIN || writer->side != WRITTEN_BY_MAIN) &&
         region_overlaps(&reader->region, &writer->region);
}

void pools_connect(struct pools *pools) {
  for (du_id symbol = 0; symbol < pools->graph->points_to->linkage->program->symbols.count;
       symbol++) {
    const struct pool_list *list = &pools->by_symbol[symbol];
    for (uint32_t i = 0; i < list->pools.count; i++)
      for (uint32_t k = 0; k < list->pools.count; k++)
        if (may_see(&list->pools.items[i], &list->pools.items[k]))
          add_edge(pools->graph, list->pools.items[i].node, list->pools.items[k].node);
  }
}
