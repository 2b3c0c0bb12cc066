/* Top-down: what all the calls of a function have in common. */
#include "summaries/summaries.h"

struct gatherer {
  struct summaries *summaries;
  struct ascent *entries; /* by function */
  bool *is_open;          /* by function: some call of it is not known */
};

bool has_only_known_callers(const struct points_to *points_to, du_id function) {
  du_id symbol = points_to->linkage->program->functions.items[function].symbol;
  return points_to->entries[function] == ENTERED_BY_CALLS &&
         !points_to->linkage->symbols[symbol].address_taken &&
         related(&points_to->linkage->definitions, symbol).count == 1;
}

/* Widening is for calls within the component. True if one of those has brought something new. */
static bool gather_calls(struct gatherer *gatherer, du_id function, const struct run *run) {
  struct summaries *summaries = gatherer->summaries;
  const struct memory *memory = &summaries->points_to->memories[function];
  bool grown = false;
  for (uint32_t i = 0; i < memory->bindings.count; i++) {
    const struct binding *binding = &memory->bindings.items[i];
    bool is_inner = summaries->all[binding->callee].component == summaries->all[function].component;
    if (gatherer->is_open[binding->callee])
      continue;
    if (!run || only_binding(memory, binding->call) != i) {
      gatherer->is_open[binding->callee] = true;
      grown |= is_inner;
      continue;
    }
    struct ascent *entry = &gatherer->entries[binding->callee];
    entry->rounds = is_inner ? entry->rounds : 0;
    grown |= ascend(summaries->arena, summaries->frames[binding->callee], entry,
                    run->sites[binding->call].entry) &&
             is_inner;
  }
  return grown;
}

static bool visit(struct gatherer *gatherer, du_id function, bool waits_for_calls) {
  struct summaries *summaries = gatherer->summaries;
  struct summary *summary = &summaries->all[function];
  const struct frame *frame = summaries->frames[function];
  const struct ascent *entry = &gatherer->entries[function];
  if (!frame)
    return gather_calls(gatherer, function, NULL);
  if (!entry->state && !gatherer->is_open[function] && waits_for_calls)
    return false;
  gatherer->is_open[function] |= !entry->state;
  arena_reset(summaries->scratches);
  summary->premise = gatherer->is_open[function]
                         ? (struct facts){0}
                         : facts_of_ascent(summaries, frame, entry, parameter_slots(frame));
  if (!summary->premise.all.count) {
    summary->with_premise = summary->run;
    return gather_calls(gatherer, function, summary->run);
  }
  summary->with_premise = run_function(
      summaries,
      &(struct errand){function, &summary->premise, {UINT64_MAX}, .is_settled = !waits_for_calls});
  return gather_calls(gatherer, function, summary->with_premise);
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

void find_premises(struct summaries *summaries) {
  const struct points_to *points_to = summaries->points_to;
  uint32_t count = points_to->linkage->program->functions.count;
  struct gatherer gatherer = {summaries, NEW(summaries->arena, struct ascent, count + 1),
                              NEW(summaries->arena, bool, count + 1)};
  for (uint32_t i = 0; i < points_to->order.count; i++) {
    summary_of(summaries, points_to->order.items[i]);
    gatherer.is_open[points_to->order.items[i]] =
        !summaries->frames[points_to->order.items[i]] ||
        !has_only_known_callers(points_to, points_to->order.items[i]);
  }
  for (du_id component = 0; component < summaries->components.size; component++) {
    struct id_list members = related(&summaries->components, component);
    bool is_solved = members.count <= MAX_RECURSIVE_FUNCTIONS &&
                     (!is_recursive(summaries, members) || visit_all(&gatherer, members, true)) &&
                     visit_all(&gatherer, members, false);
    for (uint32_t i = 0; !is_solved && i < members.count; i++)
      gatherer.is_open[members.items[i]] = true;
    for (uint32_t i = 0; !is_solved && i < members.count; i++)
      visit(&gatherer, members.items[i], false);
  }
}
