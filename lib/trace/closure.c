/* Tarjan's algorithm, without recursion. A state is a slot, and whether the path is in a callee. */
#include "trace/closure.h"

struct visit {
  du_id state;
  du_id lowest, component; /* the first is a visit; the second is DU_NONE while it waits */
};

struct open_visit {
  du_id visit;
  uint32_t first_arc, next_arc, end_arc;
};

struct component {
  uint64_t sets;
  du_id last_source;
};

struct closure {
  struct arena *arena;
  struct arcs *arcs;
  struct arc_filter filter;
  uint32_t *numbers; /* by state: its visit plus one, or 0 */
  VECTOR(struct visit) visits;
  VECTOR(struct component) components;
  pair_vector between; /* components; the arcs out of one come before those into it */
  id_vector waiting;
  arc_vector onward; /* of all that wait */
  VECTOR(struct open_visit) open;
};

struct closure *closure_new(struct arcs *arcs, bool stays_in_function) {
  struct arena *arena = arcs->flow->arena;
  struct closure *closure = NEW(arena, struct closure, 1);
  *closure = (struct closure){arena,
                              arcs,
                              {false, stays_in_function},
                              .numbers = NEW(arena, uint32_t, 2 * (size_t)arcs->lanes.slot_count)};
  return closure;
}

static du_id state_of(const struct closure *closure, struct arc arc) {
  return slot_of(&closure->arcs->lanes, arc.to) +
         (arc.in_callee ? closure->arcs->lanes.slot_count : 0);
}

static bool is_visited(const struct closure *closure, struct arc arc) {
  return closure->numbers[state_of(closure, arc)] != 0;
}

/* Null if no start leads there. */
static struct visit *visit_of(const struct closure *closure, struct arc arc) {
  uint32_t number = closure->numbers[state_of(closure, arc)];
  return number ? &closure->visits.items[number - 1] : NULL;
}

static void open_visit(struct closure *closure, struct arc arc) {
  du_id id = closure->visits.count;
  PUSH(closure->arena, closure->visits, (struct visit){state_of(closure, arc), id, DU_NONE});
  closure->numbers[state_of(closure, arc)] = id + 1;
  PUSH(closure->arena, closure->waiting, id);
  uint32_t first = closure->onward.count;
  add_arcs(closure->arcs, arc, closure->filter, &closure->onward);
  PUSH(closure->arena, closure->open, (struct open_visit){id, first, first, closure->onward.count});
}

static void close_component(struct closure *closure, struct open_visit root) {
  du_id id = closure->components.count;
  PUSH(closure->arena, closure->components, (struct component){0, id});
  while (closure->waiting.count && LAST(closure->waiting) >= root.visit)
    closure->visits.items[POP(closure->waiting)].component = id;
  while (closure->onward.count > root.first_arc) {
    du_id next = visit_of(closure, POP(closure->onward))->component;
    if (closure->components.items[next].last_source != id)
      PUSH(closure->arena, closure->between, (struct pair){id, next});
    closure->components.items[next].last_source = id;
  }
}

static void lower(struct visit *visit, const struct visit *next) {
  if (next->component == DU_NONE && next->lowest < visit->lowest)
    visit->lowest = next->lowest;
}

static void search_from(struct closure *closure, struct arc root) {
  if (!is_visited(closure, root))
    open_visit(closure, root);
  while (closure->open.count) {
    const struct open_visit top = LAST(closure->open);
    struct visit *visit = &closure->visits.items[top.visit];
    if (top.next_arc < top.end_arc) {
      const struct arc arc = closure->onward.items[LAST(closure->open).next_arc++];
      if (is_visited(closure, arc))
        lower(visit, visit_of(closure, arc));
      else
        open_visit(closure, arc);
      continue;
    }
    closure->open.count--;
    if (visit->lowest == top.visit)
      close_component(closure, top);
    else
      lower(&closure->visits.items[LAST(closure->open).visit], visit);
  }
}

static uint32_t variants_at(const struct closure *closure, du_id node) {
  const struct graph *graph = closure->arcs->flow->graph;
  return variant_count(graph->variants, function_of(graph, node));
}

void find_components(struct closure *closure, const id_vector *starts, bool by_data_only) {
  while (closure->visits.count)
    closure->numbers[POP(closure->visits).state] = 0;
  closure->components.count = closure->between.count = 0;
  closure->filter.by_data_only = by_data_only;
  for (uint32_t i = 0; i < starts->count; i++)
    for (uint32_t variant = 0; variant < variants_at(closure, starts->items[i]); variant++)
      search_from(closure, (struct arc){.to = {starts->items[i], variant}});
}

void close_from(struct closure *closure, du_id node, uint32_t set) {
  for (uint32_t variant = 0; variant < variants_at(closure, node); variant++) {
    const struct visit *visit = visit_of(closure, (struct arc){.to = {node, variant}});
    closure->components.items[visit->component].sets |= UINT64_C(1) << set;
  }
}

void run_closure(struct closure *closure) {
  struct component *components = closure->components.items;
  for (uint32_t i = closure->between.count; i-- > 0;)
    components[closure->between.items[i].to].sets |=
        components[closure->between.items[i].from].sets;
}

uint64_t sets_at(const struct closure *closure, du_id node) {
  uint64_t sets = 0;
  for (uint32_t i = 0; i < 2 * variants_at(closure, node); i++) {
    const struct visit *visit = visit_of(closure, (struct arc){{node, i / 2}, .in_callee = i % 2});
    sets |= visit ? closure->components.items[visit->component].sets : 0;
  }
  return sets;
}

void clear_sets(struct closure *closure) {
  for (uint32_t i = 0; i < closure->components.count; i++)
    closure->components.items[i].sets = 0;
}
