/* After Cytron et al.: phis go on the iterated dominance frontier of a slot's definitions, and one
 * walk of the dominator tree then keeps the current definition of every slot. */
#include "flow/ssa.h"

#include "flow/dominators.h"

struct builder {
  struct arena *arena;
  struct budget *budget;
  const struct cfg *cfg;
  const struct ssa_access *accesses;
  uint32_t access_count, slot_count;
  bool by_edge;

  id_vector phi_slots, phi_blocks;
  pair_vector sources;   /* a phi and a predecessor */
  struct relation phis;  /* by block */
  pair_vector operands;  /* a phi and a definition */
  du_id *last_operand;   /* by phi */
  du_id *first_access;   /* by block */
  du_id *current;        /* by slot */
  struct pair *shadowed; /* a slot and the definition that it had before */
  uint32_t shadowed_count;
  du_id *reaching;
};

/* A slot and a block, for each definition. */
static pair_vector definition_sites(const struct builder *builder) {
  pair_vector sites = {0};
  for (uint32_t i = 0; i < builder->access_count; i++) {
    const struct ssa_access *access = &builder->accesses[i];
    if (access->defines)
      PUSH(builder->arena, sites, (struct pair){access->slot, access->block});
  }
  return sites;
}

struct placement {
  struct relation frontiers;
  du_id *queued_for, *has_phi_for; /* by block: the latest such slot */
  id_vector pending;
  pair_vector placed; /* a block and a phi */
};

static void enqueue(struct arena *arena, struct placement *placement, du_id block, du_id slot) {
  if (placement->queued_for[block] == slot)
    return;
  placement->queued_for[block] = slot;
  PUSH(arena, placement->pending, block);
}

static void place_phis_of(struct builder *builder, struct placement *placement, du_id slot,
                          struct id_list blocks) {
  for (uint32_t i = 0; i < blocks.count; i++)
    enqueue(builder->arena, placement, blocks.items[i], slot);
  while (placement->pending.count && !exhausted(builder->budget)) {
    struct id_list joins = related(&placement->frontiers, POP(placement->pending));
    spend(builder->budget, joins.count);
    FOR_EACH_ID(join, joins) {
      if (placement->has_phi_for[join] == slot)
        continue;
      placement->has_phi_for[join] = slot;
      /* This pays for the operands too, so renaming needs no budget. */
      spend(builder->budget, related(&builder->cfg->predecessors, join).count);
      PUSH(builder->arena, placement->placed, (struct pair){join, builder->phi_slots.count});
      PUSH(builder->arena, builder->phi_slots, slot);
      PUSH(builder->arena, builder->phi_blocks, join);
      enqueue(builder->arena, placement, join, slot);
    }
  }
}

static void place_phis(struct builder *builder, struct relation frontiers,
                       const pair_vector *sites) {
  struct arena *arena = builder->arena;
  uint32_t block_count = builder->cfg->block_count;
  struct placement placement = {.frontiers = frontiers};
  if (frontiers.first[block_count]) {
    placement.queued_for = arena_ids(arena, block_count);
    placement.has_phi_for = arena_ids(arena, block_count);
    struct relation blocks = relation_of(arena, builder->slot_count, sites);
    for (du_id slot = 0; slot < builder->slot_count && !exhausted(builder->budget); slot++)
      place_phis_of(builder, &placement, slot, related(&blocks, slot));
  }
  builder->phis = relation_of(arena, block_count, &placement.placed);
}

static void define(struct builder *builder, du_id slot, du_id definition) {
  builder->shadowed[builder->shadowed_count++] = (struct pair){slot, builder->current[slot]};
  builder->current[slot] = definition;
}

static void feed_phis(struct builder *builder, du_id source, du_id join) {
  struct id_list phis = related(&builder->phis, join);
  FOR_EACH_ID(phi, phis) {
    du_id definition = builder->current[builder->phi_slots.items[phi]];
    /* Most arms of a wide switch bring the same definition. */
    du_id last = builder->last_operand[phi];
    if (builder->by_edge)
      PUSH(builder->arena, builder->sources, (struct pair){phi, source});
    else if (last < builder->operands.count && builder->operands.items[last].to == definition)
      continue;
    builder->last_operand[phi] = builder->operands.count;
    PUSH(builder->arena, builder->operands, (struct pair){phi, definition});
  }
}

static void rename_block(struct builder *builder, du_id block) {
  FOR_EACH_RELATED(&builder->phis, block, phi)
    define(builder, builder->phi_slots.items[phi], builder->access_count + phi);
  for (du_id id = builder->first_access[block];
       id < builder->access_count && builder->accesses[id].block == block; id++) {
    const struct ssa_access *access = &builder->accesses[id];
    builder->reaching[id] = builder->current[access->slot];
    if (access->defines)
      define(builder, access->slot, id);
  }
  FOR_EACH_RELATED(&builder->cfg->successors, block, successor)
    feed_phis(builder, block, successor);
}

static struct relation dominator_tree(const struct builder *builder, const du_id *dominators) {
  struct id_list order = builder->cfg->order;
  pair_vector edges = {.items = NEW(builder->arena, struct pair, order.count)};
  for (uint32_t i = 1; i < order.count; i++)
    edges.items[edges.count++] = (struct pair){dominators[order.items[i]], order.items[i]};
  return relation_of(builder->arena, builder->cfg->block_count, &edges);
}

static void rename_all(struct builder *builder, const du_id *dominators) {
  struct arena *arena = builder->arena;
  /* Each access and each phi shadows at most one definition. */
  builder->shadowed =
      NEW(arena, struct pair, (size_t)builder->access_count + builder->phi_slots.count);
  builder->current = arena_ids(arena, builder->slot_count);
  builder->last_operand = arena_ids(arena, builder->phi_slots.count);
  builder->first_access = arena_ids(arena, builder->cfg->block_count);
  for (du_id id = builder->access_count; id-- > 0;)
    builder->first_access[builder->accesses[id].block] = id;

  struct relation children = dominator_tree(builder, dominators);
  /* Each is a block, and how many definitions were shadowed at the end of its dominator. */
  pair_vector pending = {0};
  PUSH(arena, pending, (struct pair){DU_ENTRY_BLOCK, 0});
  while (pending.count) {
    struct pair next = POP(pending);
    while (builder->shadowed_count > next.to) {
      struct pair earlier = builder->shadowed[--builder->shadowed_count];
      builder->current[earlier.from] = earlier.to;
    }
    rename_block(builder, next.from);
    struct id_list below = related(&children, next.from);
    for (uint32_t i = below.count; i-- > 0;)
      PUSH(arena, pending, (struct pair){below.items[i], builder->shadowed_count});
  }
}

static struct ssa build(struct builder *builder) {
  struct arena *arena = builder->arena;
  const struct cfg *cfg = builder->cfg;
  builder->phi_slots = (id_vector){NEW(arena, du_id, 1), 0, 1};
  builder->reaching = arena_ids(arena, builder->access_count);
  pair_vector sites = definition_sites(builder);
  if (sites.count) {
    const struct graph graph = {cfg->successors, cfg->predecessors, DU_ENTRY_BLOCK};
    const du_id *dominators = immediate_dominators(arena, &graph);
    place_phis(builder, dominance_frontiers(arena, &graph, dominators, builder->budget), &sites);
    if (!exhausted(builder->budget))
      rename_all(builder, dominators);
  }
  uint32_t count = builder->phi_slots.count;
  return (struct ssa){builder->reaching,
                      count,
                      builder->phi_slots.items,
                      builder->phi_blocks.items,
                      relation_of(arena, count, &builder->operands),
                      relation_of(arena, builder->by_edge ? count : 0, &builder->sources)};
}

struct ssa ssa_of(struct arena *arena, const struct cfg *cfg, const struct ssa_access *accesses,
                  uint32_t access_count, uint32_t slot_count, struct budget *budget) {
  return build(
      &(struct builder){arena, budget, cfg, accesses, access_count, slot_count, .by_edge = false});
}

struct ssa ssa_by_edge_of(struct arena *arena, const struct cfg *cfg,
                          const struct ssa_access *accesses, uint32_t access_count,
                          uint32_t slot_count, struct budget *budget) {
  return build(
      &(struct builder){arena, budget, cfg, accesses, access_count, slot_count, .by_edge = true});
}
