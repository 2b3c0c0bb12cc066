#include "ranges/readers.h"

#include "ranges/rows.h"

enum { MAX_SWEEPS = 32, MAX_NODES = 2000, MAX_NESTING = 16, MAX_COPY_STEPS = 16 };

struct search {
  struct sweeper sweeper;
  struct readers found;
  struct map seen;
  id_vector pending;
  uint32_t copies; /* how many it has passed */
  bool of_rows;
  const du_id *updater; /* the load that the search's own store puts back where it was, or null */
};

static struct readers search_from(struct search search, du_id node);

static void add_sweep(struct search *search, const struct sweep *sweep) {
  search->found.unknown |= search->found.sweeps.count == MAX_SWEEPS;
  if (sweep->width && !search->found.unknown)
    PUSH(search->sweeper.ranges->arena, search->found.sweeps, *sweep);
}

/* The one store that all of a loaded value goes to, by way of arithmetic; or DU_NONE. */
static du_id only_destination(struct ranges *ranges, du_id node, du_id first_op) {
  for (int step = 0; step < MAX_COPY_STEPS && !node_at(ranges->graph, node)->is_output; step++) {
    struct id_list users = users_of(ranges->arena, ranges->usage, node);
    const struct op *op = users.count == 1 ? op_of_node(ranges->graph, users.items[0]) : NULL;
    if (op && op->kind == OP_STORE)
      return first_op + op->b == node ? users.items[0] : DU_NONE;
    if (!op || (op->kind != OP_COMPUTE && op->kind != OP_READ && op->kind != OP_ASSIGN))
      break;
    node = users.items[0];
  }
  return DU_NONE;
}

/* How far each element moves from the load to the store, if that is the same for all of them. */
static struct linear distance_moved(const struct sweeper *sweeper, du_id load, du_id store) {
  struct function_numbers *own = sweeper->own;
  const struct op *ops = body_at(sweeper->ranges->graph, own->function)->ops;
  const du_id addresses[] = {own->value_of[ops[load].a], own->value_of[ops[store].a]};
  bool copies_run = ops[store].b == load && ops[load].type.kind == DU_BYTES;
  if (ops[load].type.bits != ops[store].type.bits || own->block_of[load] != own->block_of[store] ||
      (!copies_run && (ops[load].flags | ops[store].flags) & OP_MODELLED))
    return INVALID_LINEAR;
  const struct outlook outlook =
      outlook_at(&own->numbers, addresses, LENGTH(addresses), own->block_of[load]);
  const struct linear moved =
      linear_add(from_first_element(own, form_of(&outlook, addresses[1])), -1,
                 from_first_element(own, form_of(&outlook, addresses[0])));
  for (uint32_t i = 0; i < moved.count; i++)
    if (!is_kept(sweeper, moved.variables[i], own->block_of[load]))
      return INVALID_LINEAR;
  return moved;
}

/* An element that is only copied, or computed into one of another array, is read to effect only if
 * that one is. `own` is the load's sweep. */
static bool add_readers_of_copy(struct search *search, du_id node, const struct sweep *own) {
  const struct sweeper *sweeper = &search->sweeper;
  du_id first_op = sweeper->ranges->graph->functions[sweeper->own->function].first_op;
  du_id store = search->copies < 2 ? only_destination(sweeper->ranges, node, first_op) : DU_NONE;
  const struct linear moved = store == DU_NONE
                                  ? INVALID_LINEAR
                                  : distance_moved(sweeper, node - first_op, store - first_op);
  if (moved.invalid)
    return false;
  bool in_place = linear_is_constant(&moved) && !moved.constant;
  const struct readers later = search_from(
      (struct search){*sweeper, .copies = search->copies + 1, .updater = in_place ? &node : NULL},
      store);
  for (uint32_t i = 0; i < later.sweeps.count; i++)
    if (later.sweeps.items[i].width < own->width && !own->is_bulk)
      return false;
  for (uint32_t i = 0; !later.unknown && i < later.sweeps.count; i++) {
    struct sweep sweep = later.sweeps.items[i];
    sweep.origin = linear_add(sweep.origin, -1, moved);
    for (enum side side = LOW; side <= HIGH; side++) {
      sweep.limits[side] = bounds_of_sweep(own, side, ~0U);
      for (uint32_t k = 0; side == HIGH && k < sweep.limits[side].count; k++)
        sweep.limits[side].items[k] = linear_plus(sweep.limits[side].items[k], own->width - 1);
      sweep.limit_blames[side] = blame_of_sweep(own, side, ~0U);
    }
    sweep.block = own->block;
    search->found.unknown |= sweep.origin.invalid;
    add_sweep(search, &sweep);
  }
  return !later.unknown;
}

static void add_load(struct search *search, du_id node) {
  struct sweep sweep;
  if (search->found.unknown || (search->updater && *search->updater == node) ||
      (search->of_rows && !may_lead_to_reading(search->sweeper.ranges, node)))
    return;
  bool understood = sweep_of_access(&search->sweeper,
                                    node_at(search->sweeper.ranges->graph, node)->index, &sweep);
  if (!understood)
    search->found.unknown = true;
  else if (search->of_rows || (!sweep.term_count && !sweep.is_bulk && sweep.origin.count == 1) ||
           !add_readers_of_copy(search, node, &sweep))
    add_sweep(search, &sweep);
}

static void add_call(struct search *search, du_id node) {
  struct ranges *ranges = search->sweeper.ranges;
  du_id id = node_at(ranges->graph, node)->index;
  const struct link *link = &ranges->graph->links.items[id];
  const struct readers *inner = readers_of_port(
      ranges, ranges->graph->functions[link->callee].first_in + (node - link->first_in));
  search->found.unknown |= inner->unknown;
  for (uint32_t i = 0; i < inner->sweeps.count && !search->found.unknown; i++) {
    struct sweep sweep;
    if (sweep_of_call(&search->sweeper, id, &inner->sweeps.items[i], &sweep))
      add_sweep(search, &sweep);
    else
      search->found.unknown = true;
  }
}

static void visit(struct search *search, du_id node) {
  struct ranges *ranges = search->sweeper.ranges;
  du_id *seen = map_slot(ranges->arena, &search->seen, node);
  if (*seen != DU_NONE)
    return;
  *seen = 0;
  enum node_kind kind = node_at(ranges->graph, node)->kind;
  const struct op *op = op_of_node(ranges->graph, node);
  if (kind == NODE_MERGE || kind == NODE_PART || (op && op->kind == OP_CONFIRM))
    PUSH(ranges->arena, search->pending, node);
  else if (op && op->kind == OP_LOAD)
    add_load(search, node);
  else if (kind == NODE_ACTUAL_IN)
    add_call(search, node);
  else
    search->found.leaves = true;
}

static struct readers search_from(struct search search, du_id node) {
  struct ranges *ranges = search.sweeper.ranges;
  PUSH(ranges->arena, search.pending, node);
  while (search.pending.count && !search.found.leaves) {
    du_id next = POP(search.pending);
    struct id_list users = users_of(ranges->arena, ranges->usage, next);
    search.found.leaves = node_at(ranges->graph, next)->is_output ||
                          search.seen.count > MAX_NODES ||
                          !spend(search.sweeper.own->numbers.budget, 1 + users.count);
    for (uint32_t i = 0; i < users.count && !search.found.leaves; i++)
      visit(&search, users.items[i]);
  }
  search.found.unknown |= search.found.leaves;
  return search.found;
}

static struct readers readers_from(struct ranges *ranges, du_id node, enum horizon horizon,
                                   bool of_rows) {
  struct function_numbers *own = numbers_of(ranges, function_of(ranges->graph, node));
  if (!own || ranges->nesting == MAX_NESTING)
    return (struct readers){.unknown = true, .leaves = true};
  ranges->nesting++;
  const struct readers found =
      search_from((struct search){{ranges, own, horizon, false}, .of_rows = of_rows}, node);
  ranges->nesting--;
  return found;
}

static bool share_a_write(const struct graph *graph, du_id output, du_id other) {
  FOR_EACH_NEED(graph, output, need) {
    FOR_EACH_NEED(graph, other, second)
      if (need == second)
        return true;
  }
  return false;
}

struct readers readers_of_write(struct ranges *ranges, du_id node) {
  const struct graph *graph = ranges->graph;
  struct readers all = readers_from(ranges, node, UNTIL_RETURN, false);
  if (node_at(graph, node)->kind != NODE_ACTUAL_OUT)
    return all;
  const struct link *link = link_of(graph, node);
  du_id formals = graph->functions[link->callee].first_out;
  for (du_id other = link->first_out; other < link->first_out + link->out_count && !all.unknown;
       other++) {
    if (other == node || !is_used(ranges->usage, other) ||
        !share_a_write(graph, formals + (node - link->first_out),
                       formals + (other - link->first_out)))
      continue;
    const struct readers more = readers_from(ranges, other, UNTIL_RETURN, false);
    add_readers(ranges->arena, &all, &more);
  }
  return all;
}

struct readers readers_of_rows(struct ranges *ranges, du_id load) {
  const id_vector stores = row_allocations(ranges, load);
  struct readers all = {.unknown = !stores.count};
  for (uint32_t i = 0; i < stores.count; i++) {
    const struct readers some = readers_from(ranges, stores.items[i], UNTIL_RETURN, true);
    add_readers(ranges->arena, &all, &some);
  }
  return all;
}

void add_readers(struct arena *arena, struct readers *all, const struct readers *more) {
  all->unknown |= more->unknown;
  for (uint32_t i = 0; i < more->sweeps.count; i++)
    PUSH(arena, all->sweeps, more->sweeps.items[i]);
}

const struct readers *readers_of_port(struct ranges *ranges, du_id node) {
  du_id *known = map_slot(ranges->arena, &ranges->entry_reader_ids, node);
  if (*known != DU_NONE)
    return ranges->entry_readers.items[*known];
  /* This is what a recursive call finds. */
  struct readers *found = NEW(ranges->arena, struct readers, 1);
  found->unknown = true;
  *known = ranges->entry_readers.count;
  PUSH(ranges->arena, ranges->entry_readers, found);
  *found = readers_from(ranges, node, FROM_ENTRY, false);
  return found;
}
