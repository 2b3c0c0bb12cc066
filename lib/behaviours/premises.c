/* Top-down: what all the calls of a function have in common. */
#include "behaviours/behaviours.h"

struct gatherer {
  struct behaviours *behaviours;
  struct ascent *entries; /* by function */
  bool *is_open;          /* by function: some call of it is not known */
};

/* Widening is for calls within the component. True if one of those has brought something new. */
static bool gather_calls(struct gatherer *gatherer, du_id function, const struct run *run) {
  struct behaviours *behaviours = gatherer->behaviours;
  const struct memory *memory = &behaviours->points_to->memories[function];
  bool grown = false;
  for (uint32_t i = 0; i < memory->bindings.count; i++) {
    const struct binding *binding = &memory->bindings.items[i];
    bool is_inner =
        behaviours->all[binding->callee].component == behaviours->all[function].component;
    if (gatherer->is_open[binding->callee])
      continue;
    if (!run || only_binding(memory, binding->call) != i) {
      gatherer->is_open[binding->callee] = true;
      grown |= is_inner;
      continue;
    }
    struct ascent *entry = &gatherer->entries[binding->callee];
    entry->rounds = is_inner ? entry->rounds : 0;
    grown |= ascend(behaviours->arena, behaviours->frames[binding->callee], entry,
                    run->sites[binding->call].entry) &&
             is_inner;
  }
  return grown;
}

static bool visit(struct gatherer *gatherer, du_id function, bool waits_for_calls) {
  struct behaviours *behaviours = gatherer->behaviours;
  struct behaviour *behaviour = &behaviours->all[function];
  const struct frame *frame = behaviours->frames[function];
  const struct ascent *entry = &gatherer->entries[function];
  if (!frame)
    return gather_calls(gatherer, function, NULL);
  if (!entry->state && !gatherer->is_open[function] && waits_for_calls)
    return false;
  gatherer->is_open[function] |= !entry->state;
  arena_reset(behaviours->scratches);
  behaviour->premise = gatherer->is_open[function]
                           ? (struct facts){0}
                           : facts_of_ascent(behaviours, frame, entry, parameter_slots(frame));
  if (!behaviour->premise.all.count) {
    behaviour->with_premise = behaviour->run;
    return gather_calls(gatherer, function, behaviour->run);
  }
  behaviour->with_premise = run_function(
      behaviours, &(struct run_request){
                      function, &behaviour->premise, {UINT64_MAX}, .is_settled = !waits_for_calls});
  return gather_calls(gatherer, function, behaviour->with_premise);
}

static bool visit_all(struct gatherer *gatherer, struct id_list members, bool waits_for_calls) {
  bool grown = true;
  for (uint32_t round = 0; grown && round < MAX_ROUNDS; round++) {
    grown = false;
    for (uint32_t i = 0; i < members.count; i++)
      grown |= visit(gatherer, members.items[i], waits_for_calls);
  }
  return !grown;
}

void find_premises(struct behaviours *behaviours) {
  const struct points_to *points_to = behaviours->points_to;
  uint32_t count = points_to->linkage->program->functions.count;
  struct gatherer gatherer = {behaviours, NEW(behaviours->arena, struct ascent, count + 1),
                              NEW(behaviours->arena, bool, count + 1)};
  for (uint32_t i = 0; i < points_to->order.count; i++) {
    behaviour_of(behaviours, points_to->order.items[i]);
    gatherer.is_open[points_to->order.items[i]] =
        !behaviours->frames[points_to->order.items[i]] ||
        !has_only_known_callers(points_to, points_to->order.items[i]);
  }
  for (du_id component = 0; component < behaviours->components.size; component++) {
    struct id_list members = related(&behaviours->components, component);
    bool is_solved = members.count <= MAX_RECURSIVE_FUNCTIONS &&
                     (!is_recursive(behaviours, members) || visit_all(&gatherer, members, true)) &&
                     visit_all(&gatherer, members, false);
    for (uint32_t i = 0; !is_solved && i < members.count; i++)
      gatherer.is_open[members.items[i]] = true;
    for (uint32_t i = 0; !is_solved && i < members.count; i++)
      visit(&gatherer, members.items[i], false);
  }
}
