/* Dijkstra's algorithm over pairs of a vertex and the formal input by which its function was
 * entered. A callee is searched once for each such input, and later calls reuse what was found. */
#include "trace/search.h"

#include "trace/names.h"

enum { MAX_VISITS = 1 << 22, MAX_PATH = 1 << 16, COST_OF_STEP = 4 };

struct visit {
  du_id vertex, frame; /* no frame where the path has entered no call */
  du_id from;          /* the visit before; at a return, the one that made the call */
  du_id inner;         /* at a return, the visit of the formal output */
  uint32_t cost;       /* from the start, by the way that first entered the frame */
  bool by_control, ends;
};

struct call {
  du_id visit, arc;
};

struct frame {
  du_id entry; /* a visit */
  VECTOR(struct call) calls;
  id_vector exits; /* visits of formal outputs */
};

struct search {
  struct arena *arena;
  const struct web *web;
  const struct goal *goal;
  VECTOR(struct visit) visits;
  id_vector heap;
  struct map settled, frame_ids;
  VECTOR(struct frame) frames;
};

static bool is_before(const struct search *search, du_id a, du_id b) {
  const struct visit *visits = search->visits.items;
  return visits[a].cost != visits[b].cost ? visits[a].cost < visits[b].cost : a < b;
}

static void enqueue(struct search *search, struct visit visit) {
  PUSH(search->arena, search->visits, visit);
  du_id id = search->visits.count - 1;
  PUSH(search->arena, search->heap, id);
  du_id *heap = search->heap.items;
  uint32_t at = search->heap.count - 1;
  for (; at && is_before(search, id, heap[(at - 1) / 2]); at = (at - 1) / 2)
    heap[at] = heap[(at - 1) / 2];
  heap[at] = id;
}

static du_id dequeue(struct search *search) {
  du_id *heap = search->heap.items;
  du_id first = heap[0];
  du_id last = POP(search->heap);
  uint32_t at = 0;
  for (uint32_t child = 1; child < search->heap.count; at = child, child = 2 * child + 1) {
    child += child + 1 < search->heap.count && is_before(search, heap[child + 1], heap[child]);
    if (!is_before(search, heap[child], last))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  return first;
}

static uint32_t cost_of(const struct web *web, du_id vertex) {
  du_id node = node_of_vertex(web, vertex);
  if (node == DU_NONE)
    return vertex_at(web, vertex)->role == ROLE_HUB ? COST_OF_STEP : 0;
  const struct op *op = op_of_node(web->graph, node);
  enum node_kind kind = node_at(web->graph, node)->kind;
  bool is_step = op ? (op->kind == OP_ASSIGN || op->kind == OP_STORE) && !(op->flags & OP_SETS_UP)
                    : kind == NODE_BRANCH || kind == NODE_ACTUAL_IN || kind == NODE_ACTUAL_OUT;
  /* Of two ways with as many steps, the direct one says more. */
  return is_step && is_in_user_code(web->graph, node) ? COST_OF_STEP + (kind == NODE_BRANCH) : 0;
}

static void offer(struct search *search, struct visit visit) {
  if (visit.vertex == DU_NONE ||
      map_get(&search->settled, pair_key(visit.frame, visit.vertex)) != DU_NONE ||
      !search->goal->may_pass(search->goal->context, vertex_at(search->web, visit.vertex)->point))
    return;
  visit.cost += cost_of(search->web, visit.vertex);
  enqueue(search, visit);
}

static void return_from(struct search *search, du_id frame, struct call call, du_id exit) {
  const struct visit *visits = search->visits.items;
  uint32_t inside = visits[exit].cost - visits[search->frames.items[frame].entry].cost;
  offer(search, (struct visit){return_vertex(search->web, call.arc, visits[exit].vertex),
                               visits[call.visit].frame, call.visit, exit,
                               .cost = visits[call.visit].cost + inside});
}

static void enter(struct search *search, struct call call) {
  du_id formal = search->web->arcs.items[call.arc].ends[FORWARD];
  du_id frame = map_get(&search->frame_ids, formal);
  if (frame == DU_NONE) {
    frame = *map_slot(search->arena, &search->frame_ids, formal) = search->frames.count;
    PUSH(search->arena, search->frames, (struct frame){.entry = search->visits.count});
    offer(search, (struct visit){formal, frame, call.visit, DU_NONE,
                                 .cost = search->visits.items[call.visit].cost});
  }
  PUSH(search->arena, search->frames.items[frame].calls, call);
  for (uint32_t i = 0; i < search->frames.items[frame].exits.count; i++)
    return_from(search, frame, call, search->frames.items[frame].exits.items[i]);
}

static void leave(struct search *search, du_id frame, du_id exit) {
  PUSH(search->arena, search->frames.items[frame].exits, exit);
  for (uint32_t i = 0; i < search->frames.items[frame].calls.count; i++)
    return_from(search, frame, search->frames.items[frame].calls.items[i], exit);
}

static void expand(struct search *search, du_id id) {
  const struct web *web = search->web;
  const struct visit visit = search->visits.items[id];
  bool in_callee = visit.frame != DU_NONE;
  uint32_t end = search->goal->cost_of_end(search->goal->context,
                                           vertex_at(web, visit.vertex)->point, in_callee);
  if (end != DU_NONE)
    enqueue(search, (struct visit){.from = id, .cost = visit.cost + end, .ends = true});
  if (in_callee && is_formal_output(web, visit.vertex))
    leave(search, visit.frame, id);
  FOR_EACH_ARC(web, visit.vertex, FORWARD, next) {
    const struct arc *arc = &web->arcs.items[next];
    if (arc->kind == ARC_BYPASS || (arc->kind == ARC_RETURN && in_callee) ||
        (arc->by_control && search->goal->by_data_only))
      continue;
    if (arc->kind == ARC_CALL)
      enter(search, (struct call){id, next});
    else
      offer(search,
            (struct visit){arc->ends[FORWARD], arc->kind == ARC_JUMP ? DU_NONE : visit.frame, id,
                           DU_NONE, visit.cost, .by_control = arc->by_control});
  }
}

/* From the end. `callers` are where to go on once the entry of a callee is reached. */
static path path_to(const struct search *search, du_id id) {
  path way = {0};
  id_vector callers = {0};
  while (id != DU_NONE && way.count < MAX_PATH) {
    const struct visit *visit = &search->visits.items[id];
    PUSH(search->arena, way,
         (struct waypoint){vertex_at(search->web, visit->vertex)->point, visit->by_control});
    if (visit->inner != DU_NONE) {
      PUSH(search->arena, callers, visit->from);
      id = visit->inner;
    } else {
      bool is_entry = visit->frame != DU_NONE && search->frames.items[visit->frame].entry == id;
      id = is_entry && callers.count ? POP(callers) : visit->from;
    }
  }
  for (uint32_t i = 0; i < way.count / 2; i++) {
    const struct waypoint kept = way.items[i];
    way.items[i] = way.items[way.count - 1 - i];
    way.items[way.count - 1 - i] = kept;
  }
  return id == DU_NONE ? way : (path){0};
}

path shortest_path(struct arena *arena, const struct web *web, const id_vector *starts,
                   const struct goal *goal) {
  struct search search = {.arena = arena, .web = web, .goal = goal};
  for (uint32_t i = 0; i < starts->count; i++)
    for (uint32_t variant = 0; variant < vertex_count(web, starts->items[i]); variant++)
      offer(&search, (struct visit){vertex_in(web, starts->items[i], variant), DU_NONE, DU_NONE,
                                    .inner = DU_NONE});
  while (search.heap.count && search.visits.count < MAX_VISITS) {
    du_id id = dequeue(&search);
    const struct visit *visit = &search.visits.items[id];
    if (visit->ends)
      return path_to(&search, visit->from);
    du_id *settled = map_slot(arena, &search.settled, pair_key(visit->frame, visit->vertex));
    if (*settled != DU_NONE)
      continue;
    *settled = id;
    expand(&search, id);
  }
  return (path){0};
}
