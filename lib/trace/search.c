/* Dijkstra's algorithm. What a bypass costs is found when its turn comes, by another search inside
 * the callee. There is one of those for each formal input, and each goes only as far as it must. */
#include "trace/search.h"

#include "trace/names.h"

enum { MAX_VISITS = 1 << 22, MAX_PATH = 1 << 16, MAX_NESTING = 200, COST_OF_STEP = 4 };

/* Of a bypass that is not told from the inside, because it is part of its own story or too deep. */
enum { COST_OF_SKIPPING = 1 << 12 };

struct visit {
  struct arc arc;
  du_id from;  /* the visit before, in the same search */
  du_id inner; /* after a bypass, the visit of the formal output in the callee's search */
  uint64_t cost;
  bool is_priced, ends;
};

struct search {
  id_vector heap;
  struct map settled; /* by slot, and whether in a callee: a visit */
  bool is_inner, is_running;
};

struct searches {
  struct arena *arena;
  struct arcs *arcs;
  const struct graph *graph;
  const struct goal *goal;
  VECTOR(struct visit) visits;
  VECTOR(struct search *) inner;
  struct map inner_ids; /* by the slot of a formal input */
  arc_vector onward;
  uint32_t nesting;
};

static bool is_before(const struct searches *all, du_id a, du_id b) {
  const struct visit *visits = all->visits.items;
  return visits[a].cost != visits[b].cost ? visits[a].cost < visits[b].cost : a < b;
}

static void enqueue(struct searches *all, struct search *search, struct visit visit) {
  PUSH(all->arena, all->visits, visit);
  du_id id = all->visits.count - 1;
  PUSH(all->arena, search->heap, id);
  du_id *heap = search->heap.items;
  uint32_t at = search->heap.count - 1;
  for (; at && is_before(all, id, heap[(at - 1) / 2]); at = (at - 1) / 2)
    heap[at] = heap[(at - 1) / 2];
  heap[at] = id;
}

static du_id dequeue(const struct searches *all, struct search *search) {
  du_id *heap = search->heap.items;
  du_id first = heap[0];
  du_id last = POP(search->heap);
  uint32_t at = 0;
  for (uint32_t child = 1; child < search->heap.count; at = child, child = 2 * child + 1) {
    child += child + 1 < search->heap.count && is_before(all, heap[child + 1], heap[child]);
    if (!is_before(all, heap[child], last))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  return first;
}

static uint32_t cost_of(const struct searches *all, du_id from, du_id id) {
  const struct graph *graph = all->graph;
  du_id node = own_node(graph, id);
  if (node_at(graph, id)->kind == NODE_HUB && from != DU_NONE)
    return node_at(graph, all->visits.items[from].arc.to.node)->kind == NODE_HUB ? 0 : COST_OF_STEP;
  if (node == DU_NONE)
    return 0;
  const struct op *op = op_of_node(graph, node);
  bool is_branch = node_at(graph, node)->kind == NODE_BRANCH;
  bool is_step = op ? is_spelt_write(op) : is_branch || is_actual(node_at(graph, node));
  /* Of two ways with as many steps, the direct one says more. */
  return is_step && is_in_user_code(graph, node) ? COST_OF_STEP + is_branch : 0;
}

static uint64_t key_of(const struct searches *all, struct arc arc) {
  return pair_key(arc.in_callee, slot_of(&all->arcs->lanes, arc.to));
}

static void offer(struct searches *all, struct search *search, du_id from, struct arc arc) {
  if (map_get(&search->settled, key_of(all, arc)) != DU_NONE ||
      !all->goal->may_pass(all->goal->context, arc.to.node))
    return;
  uint64_t cost =
      (from == DU_NONE ? 0 : all->visits.items[from].cost) + cost_of(all, from, arc.to.node);
  enqueue(all, search,
          (struct visit){arc, from, DU_NONE, cost, .is_priced = arc.kind != ARC_BYPASS});
}

static void expand(struct searches *all, struct search *search, du_id id) {
  const struct visit visit = all->visits.items[id];
  uint32_t end = search->is_inner ? DU_NONE
                                  : all->goal->cost_of_end(all->goal->context, visit.arc.to.node,
                                                           visit.arc.in_callee);
  if (end != DU_NONE)
    enqueue(all, search, (struct visit){.from = id, .cost = visit.cost + end, .ends = true});
  all->onward.count = 0;
  add_arcs(all->arcs, visit.arc, (struct arc_filter){all->goal->by_data_only, search->is_inner},
           &all->onward);
  for (uint32_t i = 0; i < all->onward.count; i++)
    offer(all, search, id, all->onward.items[i]);
}

static struct search *search_inside(struct searches *all, struct item input) {
  du_id *id = map_slot(all->arena, &all->inner_ids, slot_of(&all->arcs->lanes, input));
  if (*id == DU_NONE) {
    *id = all->inner.count;
    PUSH(all->arena, all->inner, NEW(all->arena, struct search, 1));
    LAST(all->inner)->is_inner = true;
    offer(all, LAST(all->inner), DU_NONE, (struct arc){input, false, ARC_CALL, 0});
  }
  return all->inner.items[*id];
}

static du_id run_search(struct searches *all, struct search *search, uint64_t wanted);

static void price_bypass(struct searches *all, struct search *search, struct visit visit) {
  const struct graph *graph = all->graph;
  du_id actual = all->visits.items[visit.from].arc.to.node;
  du_id callee = link_of(graph, actual)->callee;
  const struct item input = {formal_node(graph, callee, INPUTS, port_of_actual(graph, actual)),
                             visit.arc.variant};
  const struct item output = {
      formal_node(graph, callee, OUTPUTS, port_of_actual(graph, visit.arc.to.node)),
      visit.arc.variant};
  struct search *inner = search_inside(all, input);
  uint64_t wanted = key_of(all, (struct arc){.to = output});
  bool may_run = !inner->is_running && all->nesting < MAX_NESTING;
  visit.inner = map_get(&inner->settled, wanted);
  if (visit.inner == DU_NONE && may_run)
    visit.inner = run_search(all, inner, wanted);
  visit.cost += visit.inner == DU_NONE ? COST_OF_SKIPPING : all->visits.items[visit.inner].cost;
  visit.is_priced = true;
  if (visit.inner != DU_NONE || !may_run)
    enqueue(all, search, visit);
}

/* Gives the visit of the wanted key or of a goal, or DU_NONE. */
static du_id run_search(struct searches *all, struct search *search, uint64_t wanted) {
  du_id found = DU_NONE;
  search->is_running = true;
  all->nesting++;
  while (found == DU_NONE && search->heap.count && all->visits.count < MAX_VISITS) {
    du_id id = dequeue(all, search);
    const struct visit visit = all->visits.items[id];
    uint64_t key = key_of(all, visit.arc);
    if (visit.ends) {
      found = visit.from;
    } else if (map_get(&search->settled, key) != DU_NONE) {
      continue;
    } else if (!visit.is_priced) {
      price_bypass(all, search, visit);
    } else {
      *map_slot(all->arena, &search->settled, key) = id;
      expand(all, search, id);
      found = key == wanted ? id : DU_NONE;
    }
  }
  all->nesting--;
  search->is_running = false;
  return found;
}

/* From the end. `callers` are where to go on once the start of an inner search is reached. */
static path path_to(const struct searches *all, du_id id) {
  path way = {0};
  id_vector callers = {0};
  while (id != DU_NONE && way.count < MAX_PATH) {
    const struct visit *visit = &all->visits.items[id];
    bool by_control = visit->from != DU_NONE && visit->arc.kind == ARC_EDGE &&
                      is_decision(all->graph, visit->arc.to.node);
    PUSH(all->arena, way, (struct waypoint){visit->arc.to.node, by_control});
    if (visit->inner != DU_NONE)
      PUSH(all->arena, callers, visit->from);
    id = visit->inner != DU_NONE ? visit->inner : visit->from;
    id = id == DU_NONE && callers.count ? POP(callers) : id;
  }
  for (uint32_t i = 0; i < way.count / 2; i++) {
    const struct waypoint kept = way.items[i];
    way.items[i] = way.items[way.count - 1 - i];
    way.items[way.count - 1 - i] = kept;
  }
  return id == DU_NONE ? way : (path){0};
}

path shortest_path(struct arcs *arcs, const id_vector *starts, const struct goal *goal) {
  const struct graph *graph = arcs->flow->graph;
  struct searches all = {arcs->flow->arena, arcs, graph, goal, .nesting = 0};
  struct search search = {0};
  FOR_EACH(start, *starts)
    for (uint32_t variant = 0; variant < variant_count(graph->variants, function_of(graph, *start));
         variant++)
      offer(&all, &search, DU_NONE, (struct arc){.to = {*start, variant}});
  return path_to(&all, run_search(&all, &search, UINT64_MAX));
}
