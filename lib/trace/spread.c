#include "trace/spread.h"

static void enqueue(struct spread *spread, du_id state) {
  if (!spread->queued[state])
    PUSH(spread->web->arena, spread->queue, state);
  spread->queued[state] = true;
}

static bool covers(struct marks known, struct marks marks) {
  return !(marks.any & ~known.any) && !(marks.by_data & ~known.by_data);
}

static void mark(struct spread *spread, du_id state, struct marks marks) {
  struct marks *known = &spread->marks[state];
  if (covers(*known, marks))
    return;
  if (!known->any)
    PUSH(spread->web->arena, spread->touched, state);
  known->any |= marks.any;
  known->by_data |= marks.by_data;
  enqueue(spread, state);
}

static void mark_start(struct spread *spread, du_id vertex, uint32_t set) {
  mark(spread, state_of(vertex, false), (struct marks){UINT64_C(1) << set, UINT64_C(1) << set});
}

void spread_from(struct spread *spread, du_id point, uint32_t set) {
  for (uint32_t variant = 0; variant < vertex_count(spread->web, point); variant++)
    mark_start(spread, vertex_in(spread->web, point, variant), set);
}

static void advance(struct spread *spread, du_id state) {
  const struct web *web = spread->web;
  const struct marks marks = spread->marks[state];
  /* A path that has entered no callee can go wherever one that has can. */
  if (state & 1 && covers(spread->marks[state_of(state / 2, false)], marks))
    return;
  FOR_EACH_ARC(web, state / 2, spread->direction, id) {
    const struct arc *arc = &web->arcs.items[id];
    du_id next = state_after(state, arc, spread->direction);
    bool is_shut = spread->is_shut && arc->kind == ARC_RETURN && spread->is_shut[arc->link];
    if (next != DU_NONE && !is_shut && !(spread->stays_in_function && arc->kind >= ARC_CALL))
      mark(spread, next, (struct marks){marks.any, arc->by_control ? 0 : marks.by_data});
  }
}

/* Appends to `order`, in post-order, what the state leads to within its function. */
static void order_from(struct spread *spread, du_id root) {
  const struct web *web = spread->web;
  if (spread->is_ordered[root / 2])
    return;
  spread->is_ordered[root / 2] = true;
  PUSH(web->arena, spread->path,
       (struct pair){root / 2, vertex_at(web, root / 2)->first_arc[FORWARD]});
  while (spread->path.count) {
    struct pair *top = &LAST(spread->path);
    if (top->to == DU_NONE) {
      PUSH(web->arena, spread->order, state_of(POP(spread->path).from, false));
      continue;
    }
    const struct arc *arc = &web->arcs.items[top->to];
    du_id next = arc->ends[FORWARD];
    top->to = arc->next[FORWARD];
    if (arc->kind >= ARC_CALL || spread->is_ordered[next])
      continue;
    spread->is_ordered[next] = true;
    PUSH(web->arena, spread->path, (struct pair){next, vertex_at(web, next)->first_arc[FORWARD]});
  }
}

/* Many sets go through a function at once. In this order they meet before they go on. */
static void sweep_function(struct spread *spread) {
  for (uint32_t i = 0; i < spread->queue.count; i++)
    order_from(spread, spread->queue.items[i]);
  while (spread->queue.count) {
    spread->queue.count = 0;
    for (uint32_t i = spread->order.count; i-- > 0;) {
      du_id state = spread->order.items[i];
      if (!spread->queued[state])
        continue;
      spread->queued[state] = false;
      advance(spread, state);
    }
  }
  while (spread->order.count)
    spread->is_ordered[POP(spread->order) / 2] = false;
}

/* In rounds, so that a vertex gathers several sets before it passes them on. */
static void run_rounds(struct spread *spread) {
  while (spread->queue.count) {
    id_vector round = spread->queue;
    spread->queue = (id_vector){spread->spare.items, 0, spread->spare.capacity};
    for (uint32_t i = 0; i < round.count; i++) {
      spread->queued[round.items[i]] = false;
      advance(spread, round.items[i]);
    }
    spread->spare = round;
  }
}

void run_spread(struct spread *spread) {
  if (spread->stays_in_function)
    sweep_function(spread);
  else
    run_rounds(spread);
}

void resume_spread(struct spread *spread) {
  for (uint32_t i = 0; i < spread->touched.count; i++)
    PUSH(spread->web->arena, spread->queue, spread->touched.items[i]);
}

struct marks marks_at(const struct spread *spread, du_id point) {
  struct marks all = {0};
  for (uint32_t variant = 0; variant < vertex_count(spread->web, point); variant++) {
    const struct marks *both =
        &spread->marks[state_of(vertex_in(spread->web, point, variant), false)];
    all.any |= both[0].any | both[1].any;
    all.by_data |= both[0].by_data | both[1].by_data;
  }
  return all;
}

static void clear_after(struct spread *spread, uint32_t kept) {
  while (spread->touched.count > kept)
    spread->marks[POP(spread->touched)] = (struct marks){0};
}

void clear_spread(struct spread *spread) { clear_after(spread, 0); }

struct summariser {
  struct spread *spread;
  struct map known; /* by formal input and output: the way in which one reaches the other */
  bool *stale;      /* by function */
  id_vector *grown; /* by function: the states that have gained a bypass */
  pair_vector news; /* of the input at hand: an output, and the way */
};

/* The extras come after those of the graph. */
static du_id formal_input(const struct web *web, du_id function, uint32_t input) {
  const struct function_graph *own = &web->graph->functions[function];
  return input < own->in_count ? own->first_in + input : formal_extra(web, function, EXTRA_SOURCE);
}

static du_id formal_output(const struct web *web, du_id function, uint32_t output) {
  const struct function_graph *own = &web->graph->functions[function];
  return output < own->out_count
             ? own->first_out + output
             : formal_extra(web, function, (enum extra)(EXTRA_EFFECTS + output - own->out_count));
}

static void find_news(struct summariser *summariser, du_id input, uint32_t set) {
  const struct spread *spread = summariser->spread;
  const struct web *web = spread->web;
  const struct vertex *from = vertex_at(web, input);
  summariser->news.count = 0;
  for (uint32_t i = 0;
       i < web->graph->functions[from->function].out_count + EXTRA_COUNT - EXTRA_EFFECTS; i++) {
    du_id output = vertex_in(web, formal_output(web, from->function, i), from->variant);
    enum du_via via = via_of(spread->marks[state_of(output, false)], set);
    du_id *known = via ? map_slot(web->arena, &summariser->known, pair_key(input, output)) : NULL;
    if (!known || (*known != DU_NONE && *known >= via))
      continue;
    *known = via;
    PUSH(web->arena, summariser->news, (struct pair){output, via});
  }
}

/* Call by call, so that the arcs of one vertex lie together in memory. */
static void add_news(struct summariser *summariser, du_id input) {
  struct web *web = summariser->spread->web;
  FOR_EACH_ARC(web, input, BACKWARD, id) {
    if (web->arcs.items[id].kind != ARC_CALL)
      continue;
    du_id actual = web->arcs.items[id].ends[BACKWARD];
    uint32_t arc_count = web->arcs.count;
    for (uint32_t i = 0; i < summariser->news.count; i++) {
      const struct pair news = summariser->news.items[i];
      du_id back = return_vertex(web, id, news.from);
      if (back != DU_NONE)
        add_arc(web, actual, back, ARC_BYPASS, news.to == DU_VIA_CONTROL);
    }
    if (web->arcs.count == arc_count)
      continue;
    du_id caller = vertex_at(web, actual)->function;
    summariser->stale[caller] = true;
    if (summariser->spread->marks[state_of(actual, false)].any)
      PUSH(web->arena, summariser->grown[caller], state_of(actual, false));
  }
}

static void summarise_batch(struct summariser *summariser, du_id function, uint32_t first) {
  struct spread *spread = summariser->spread;
  const struct web *web = spread->web;
  uint32_t count = web->graph->functions[function].in_count + 1 - first;
  count = count < SPREAD_WIDTH ? count : SPREAD_WIDTH;
  for (uint32_t set = 0; set < count; set++)
    spread_from(spread, formal_input(web, function, first + set), set);
  run_spread(spread);
  for (uint32_t set = 0; set < count; set++) {
    for (uint32_t variant = 0; variant < variant_count(web->variants, function); variant++) {
      du_id input = vertex_in(web, formal_input(web, function, first + set), variant);
      find_news(summariser, input, set);
      if (summariser->news.count)
        add_news(summariser, input);
    }
  }
}

/* A function with one batch keeps its marks, and the next time goes on from its new bypasses. */
static void summarise(struct summariser *summariser, du_id function) {
  struct spread *spread = summariser->spread;
  uint32_t in_count = spread->web->graph->functions[function].in_count;
  if (in_count < SPREAD_WIDTH) {
    while (summariser->grown[function].count)
      enqueue(spread, POP(summariser->grown[function]));
    run_rounds(spread);
    summarise_batch(summariser, function, 0);
    return;
  }
  uint32_t kept = spread->touched.count;
  for (uint32_t first = 0; first <= in_count; first += SPREAD_WIDTH) {
    summarise_batch(summariser, function, first);
    clear_after(spread, kept);
  }
}

/* Callees come first, so only recursion takes more than one pass. */
static void add_bypasses(struct spread *spread) {
  const struct graph *graph = spread->web->graph;
  const id_vector *order = &graph->points_to->order;
  uint32_t count = program_of(graph)->functions.count;
  struct summariser summariser = {spread, .stale = NEW(spread->web->arena, bool, count),
                                  .grown = NEW(spread->web->arena, id_vector, count)};
  for (uint32_t i = 0; i < order->count; i++)
    summariser.stale[order->items[i]] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t i = 0; i < order->count; i++) {
      const struct function_graph *own = &graph->functions[order->items[i]];
      if (!summariser.stale[order->items[i]] || !own->incoming.count)
        continue;
      summariser.stale[order->items[i]] = false;
      changed = true;
      summarise(&summariser, order->items[i]);
    }
  }
  clear_spread(spread);
}

struct spread spread_new(struct web *web, enum direction direction, bool stays_in_function) {
  size_t states = (size_t)web->vertices.count * 2;
  struct spread spread = {web,
                          FORWARD,
                          true,
                          .marks = NEW(web->arena, struct marks, states),
                          .queued = NEW(web->arena, bool, states),
                          .is_ordered = NEW(web->arena, bool, states / 2)};
  if (!web->has_bypasses)
    add_bypasses(&spread);
  web->has_bypasses = true;
  spread.direction = direction;
  spread.stays_in_function = stays_in_function;
  return spread;
}
