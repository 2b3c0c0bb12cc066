#include "trace/spread.h"

static void mark(struct spread *spread, du_id state, struct marks marks) {
  struct marks *known = &spread->marks[state];
  if (!(marks.any & ~known->any) && !(marks.by_data & ~known->by_data))
    return;
  if (!known->any)
    PUSH(spread->web->arena, spread->touched, state);
  known->any |= marks.any;
  known->by_data |= marks.by_data;
  if (!spread->queued[state])
    PUSH(spread->web->arena, spread->queue, state);
  spread->queued[state] = true;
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
  FOR_EACH_ARC(web, state / 2, spread->direction, id) {
    const struct arc *arc = &web->arcs.items[id];
    du_id next = state_after(state, arc, spread->direction);
    bool is_shut = spread->is_shut && arc->kind == ARC_RETURN && spread->is_shut[arc->link];
    if (next != DU_NONE && !is_shut && !(spread->stays_in_function && arc->kind >= ARC_CALL))
      mark(spread, next, (struct marks){marks.any, arc->by_control ? 0 : marks.by_data});
  }
}

/* In rounds, so that a vertex gathers several sets before it passes them on. */
void run_spread(struct spread *spread) {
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

void clear_spread(struct spread *spread) {
  while (spread->touched.count)
    spread->marks[POP(spread->touched)] = (struct marks){0};
}

struct summariser {
  struct spread *spread;
  struct map known; /* by formal input and output: the way in which one reaches the other */
  bool *stale;      /* by function */
};

static void add_bypass(struct summariser *summariser, du_id input, du_id output, enum du_via via) {
  struct web *web = summariser->spread->web;
  du_id *known = map_slot(web->arena, &summariser->known, pair_key(input, output));
  if (*known != DU_NONE && *known >= via)
    return;
  *known = via;
  FOR_EACH_ARC(web, input, BACKWARD, id) {
    du_id actual = web->arcs.items[id].ends[BACKWARD];
    du_id back = web->arcs.items[id].kind == ARC_CALL ? return_vertex(web, id, output) : DU_NONE;
    if (back == DU_NONE)
      continue;
    add_arc(web, actual, back, ARC_BYPASS, via == DU_VIA_CONTROL);
    summariser->stale[vertex_at(web, actual)->function] = true;
  }
}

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

static void summarise_batch(struct summariser *summariser, du_id function, uint32_t first) {
  struct spread *spread = summariser->spread;
  const struct web *web = spread->web;
  const struct function_graph *own = &web->graph->functions[function];
  for (uint32_t set = 0; set < SPREAD_WIDTH && first + set <= own->in_count; set++)
    spread_from(spread, formal_input(web, function, first + set), set);
  run_spread(spread);
  for (uint32_t i = 0; i < own->out_count + EXTRA_COUNT - EXTRA_EFFECTS; i++) {
    for (uint32_t variant = 0; variant < variant_count(web->variants, function); variant++) {
      du_id output = vertex_in(web, formal_output(web, function, i), variant);
      const struct marks marks = spread->marks[state_of(output, false)];
      for (uint32_t set = 0; set < SPREAD_WIDTH && marks.any >> set; set++)
        if (via_of(marks, set) != DU_VIA_NOTHING)
          add_bypass(summariser, vertex_in(web, formal_input(web, function, first + set), variant),
                     output, via_of(marks, set));
    }
  }
  clear_spread(spread);
}

/* Callees come first, so only recursion takes more than one pass. */
static void add_bypasses(struct spread *spread) {
  const struct graph *graph = spread->web->graph;
  const id_vector *order = &graph->points_to->order;
  struct summariser summariser = {
      spread, .stale = NEW(spread->web->arena, bool, program_of(graph)->functions.count)};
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
      for (uint32_t first = 0; first <= own->in_count; first += SPREAD_WIDTH)
        summarise_batch(&summariser, order->items[i], first);
    }
  }
}

struct spread spread_new(struct web *web, enum direction direction, bool stays_in_function) {
  size_t states = (size_t)web->vertices.count * 2;
  struct spread spread = {web, FORWARD, true, .marks = NEW(web->arena, struct marks, states),
                          .queued = NEW(web->arena, bool, states)};
  if (!web->has_bypasses)
    add_bypasses(&spread);
  web->has_bypasses = true;
  spread.direction = direction;
  spread.stays_in_function = stays_in_function;
  return spread;
}
