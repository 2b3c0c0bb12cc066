/* Tarjan's algorithm, without recursion. */
#include "trace/closure.h"

#include <string.h>

struct open_state {
  du_id state, arc;
  uint32_t number;
};

struct finder {
  struct closure *closure;
  struct arena *arena;
  bool by_data_only;
  uint32_t *lowest; /* by state; 0 before it is seen */
  uint32_t seen;
  id_vector waiting;
  VECTOR(struct open_state) open;
  id_vector last_source; /* by component */
};

static du_id target_of(const struct finder *finder, du_id state, du_id id) {
  const struct arc *arc = &finder->closure->web->arcs.items[id];
  return arc->by_control && finder->by_data_only ? DU_NONE : state_after(state, arc, FORWARD);
}

static void open_state(struct finder *finder, du_id state) {
  finder->lowest[state] = ++finder->seen;
  PUSH(finder->arena, finder->waiting, state);
  PUSH(finder->arena, finder->open,
       (struct open_state){state, vertex_at(finder->closure->web, state / 2)->first_arc[FORWARD],
                           finder->seen});
}

static void close_component(struct finder *finder, du_id root) {
  struct closure *closure = finder->closure;
  du_id component = closure->count++;
  PUSH(finder->arena, finder->last_source, component);
  uint32_t first = finder->waiting.count;
  do
    closure->components[finder->waiting.items[--first]] = component;
  while (finder->waiting.items[first] != root);
  while (finder->waiting.count > first) {
    du_id state = POP(finder->waiting);
    FOR_EACH_ARC(closure->web, state / 2, FORWARD, id) {
      du_id next = target_of(finder, state, id);
      if (next == DU_NONE || finder->last_source.items[closure->components[next]] == component)
        continue;
      finder->last_source.items[closure->components[next]] = component;
      PUSH(finder->arena, closure->arcs, (struct pair){component, closure->components[next]});
    }
  }
}

static void lower(struct finder *finder, du_id state, du_id next) {
  if (finder->closure->components[next] == DU_NONE && finder->lowest[next] < finder->lowest[state])
    finder->lowest[state] = finder->lowest[next];
}

static void search_from(struct finder *finder, du_id root) {
  if (!finder->lowest[root])
    open_state(finder, root);
  while (finder->open.count) {
    const struct open_state top = LAST(finder->open);
    if (top.arc == DU_NONE) {
      finder->open.count--;
      if (finder->lowest[top.state] == top.number)
        close_component(finder, top.state);
      else
        lower(finder, LAST(finder->open).state, top.state);
      continue;
    }
    LAST(finder->open).arc = finder->closure->web->arcs.items[top.arc].next[FORWARD];
    du_id next = target_of(finder, top.state, top.arc);
    if (next != DU_NONE && finder->lowest[next])
      lower(finder, top.state, next);
    else if (next != DU_NONE)
      open_state(finder, next);
  }
}

struct closure closure_of(const struct web *web, const id_vector *starts, bool by_data_only) {
  size_t states = (size_t)web->vertices.count * 2;
  struct closure closure = {web, .components = arena_ids(web->arena, states)};
  struct finder finder = {&closure, web->arena, by_data_only,
                          .lowest = NEW(web->arena, uint32_t, states)};
  for (uint32_t i = 0; i < starts->count; i++)
    for (uint32_t variant = 0; variant < vertex_count(web, starts->items[i]); variant++)
      search_from(&finder, state_of(vertex_in(web, starts->items[i], variant), false));
  closure.sets = NEW(web->arena, uint64_t, closure.count + 1);
  return closure;
}

void close_from(struct closure *closure, du_id point, uint32_t set) {
  for (uint32_t variant = 0; variant < vertex_count(closure->web, point); variant++)
    closure->sets[closure->components[state_of(vertex_in(closure->web, point, variant), false)]] |=
        UINT64_C(1) << set;
}

void run_closure(struct closure *closure) {
  for (uint32_t i = closure->arcs.count; i-- > 0;)
    closure->sets[closure->arcs.items[i].to] |= closure->sets[closure->arcs.items[i].from];
}

uint64_t sets_at(const struct closure *closure, du_id point) {
  uint64_t sets = 0;
  for (uint32_t i = 0; i < 2 * vertex_count(closure->web, point); i++) {
    du_id component = closure->components[state_of(vertex_in(closure->web, point, i / 2), i % 2)];
    sets |= component == DU_NONE ? 0 : closure->sets[component];
  }
  return sets;
}

void clear_closure(struct closure *closure) {
  memset(closure->sets, 0, closure->count * sizeof *closure->sets);
}
