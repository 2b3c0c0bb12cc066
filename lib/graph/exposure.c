/* Finds the writes that code outside the function may see. A write to shared memory is exposed
 * unless, on every path, it is overwritten before the function ends or reads a possible alias.
 * Only cells that are overwritten somewhere need a data-flow analysis; they go 64 at a time. */
#include "graph/builder.h"

enum { BATCH = 64, MAX_BATCHES = 8 };

/* One bit for each cell of the batch. */
struct fate {
  uint64_t exposed;  /* the value that it has here may be seen from outside */
  uint64_t survives; /* that value may still be there on return */
};

struct batch {
  struct builder *builder;
  const du_id *rank; /* by cell: its place among those that are overwritten, or DU_NONE */
  uint32_t first_rank;
  uint64_t *of_object;
  uint64_t globals, locals;
  struct fate *at_start; /* by block */
};

static uint64_t bit_of(const struct batch *batch, du_id cell) {
  uint32_t place = batch->rank[cell] - batch->first_rank;
  return place < BATCH ? UINT64_C(1) << place : 0;
}

static bool is_shared(const struct builder *builder, du_id cell) {
  const struct cell *shared = cell_at(builder, cell);
  return shared->out_port != DU_NONE || object_at(builder->memory, shared->object)->escaped;
}

static void expose(const struct builder *builder, const struct event *event) {
  du_id port = cell_at(builder, event->cell)->out_port;
  if (port == DU_NONE)
    add_output(builder, event->node);
  else
    add_edge(builder->graph, builder->own->first_out + FIRST_PORT_OUTPUT + port, event->node);
}

static uint64_t possible_aliases(const struct batch *batch, du_id object) {
  if (object_at(batch->builder->memory, object)->kind == OBJECT_GLOBAL)
    return ~(batch->globals | batch->locals);
  return ~batch->of_object[object];
}

static struct fate fate_at_end(const struct batch *batch, du_id block) {
  if (block == DU_EXIT_BLOCK)
    return (struct fate){~batch->locals, UINT64_MAX};
  struct id_list successors = related(&batch->builder->body->cfg.successors, block);
  struct fate fate = {successors.count ? 0 : UINT64_MAX, 0};
  for (uint32_t i = 0; i < successors.count; i++) {
    fate.exposed |= batch->at_start[successors.items[i]].exposed;
    fate.survives |= batch->at_start[successors.items[i]].survives;
  }
  return fate;
}

static struct fate walk_back(const struct batch *batch, du_id block, bool connect) {
  struct fate fate = fate_at_end(batch, block);
  struct op_span span = batch->builder->block_events[block];
  for (du_id i = span.end; i-- > span.first;) {
    const struct event *event = &batch->builder->events.items[i];
    if (event->kind == EVENT_PEEK)
      fate.exposed |= possible_aliases(batch, event->cell);
    if (event->kind == EVENT_PEEK || event->kind == EVENT_READ)
      continue;
    uint64_t bit = bit_of(batch, event->cell);
    if (connect && fate.exposed & bit)
      expose(batch->builder, event);
    if (event->kind == EVENT_OVERWRITE)
      fate = (struct fate){fate.exposed & ~bit, fate.survives & ~bit};
  }
  return fate;
}

static void solve_batch(const struct batch *batch) {
  struct builder *builder = batch->builder;
  struct id_list order = builder->body->cfg.order;
  for (bool changed = true;
       changed && spend(&builder->budget, (builder->events.count + order.count) / 4);) {
    changed = false;
    for (uint32_t i = order.count; i-- > 0;) {
      struct fate *known = &batch->at_start[order.items[i]];
      struct fate fate = walk_back(batch, order.items[i], false);
      changed |= fate.exposed != known->exposed || fate.survives != known->survives;
      *known = fate;
    }
  }
  for (uint32_t i = 0; i < order.count; i++)
    walk_back(batch, order.items[i], true);
}

static void run_batch(struct builder *builder, const du_id *rank, const id_vector *ranked,
                      uint32_t first_rank) {
  struct batch batch = {
      builder, rank, first_rank, NEW(builder->scratch, uint64_t, builder->memory->objects.count),
      .at_start = NEW(builder->scratch, struct fate, builder->body->cfg.block_count)};
  uint32_t end = ranked->count < first_rank + BATCH ? ranked->count : first_rank + BATCH;
  for (uint32_t i = first_rank; i < end; i++) {
    du_id object = cell_at(builder, ranked->items[i])->object;
    enum object_kind kind = object_at(builder->memory, object)->kind;
    uint64_t bit = bit_of(&batch, ranked->items[i]);
    batch.of_object[object] |= bit;
    batch.globals |= kind == OBJECT_GLOBAL ? bit : 0;
    batch.locals |= kind == OBJECT_LOCAL ? bit : 0;
  }
  solve_batch(&batch);
  for (uint32_t i = first_rank; i < end; i++)
    cell_at(builder, ranked->items[i])->overwritten =
        !(batch.at_start[DU_ENTRY_BLOCK].survives & bit_of(&batch, ranked->items[i]));
}

void connect_exposed_writes(struct builder *builder) {
  du_id *rank = arena_ids(builder->scratch, builder->own->cells.all.count);
  id_vector ranked = {0};
  for (uint32_t i = 0; i < builder->events.count && ranked.count < BATCH * MAX_BATCHES; i++) {
    const struct event *event = &builder->events.items[i];
    if (event->kind == EVENT_OVERWRITE && rank[event->cell] == DU_NONE &&
        is_shared(builder, event->cell)) {
      rank[event->cell] = ranked.count;
      PUSH(builder->scratch, ranked, event->cell);
    }
  }
  for (uint32_t first = 0; first < ranked.count; first += BATCH)
    run_batch(builder, rank, &ranked, first);
  FOR_EACH(event, builder->events)
    if ((event->kind == EVENT_WRITE || event->kind == EVENT_OVERWRITE) &&
        rank[event->cell] == DU_NONE && is_shared(builder, event->cell))
      expose(builder, event);
}
