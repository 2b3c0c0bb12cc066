#include "html/selection.h"

#include "base/memory.h"

#include <stdlib.h>

/* States cost their size, in units of about five bytes. A graph costs its blocks and edges. */
enum { INSTR_STATES_COST = 12 };

/* What the warnings take counts towards the total of the quiet findings too. */
struct budget {
  size_t each, for_warnings, for_quiet;
};

static const struct budget STATES_BUDGET = {200000, 800000, 300000};
static const struct budget GRAPH_BUDGET = {2000, 12000, 2000};

struct candidate {
  du_id id;
  struct shown_function *shown;
  bool has_warning;
};

static int choose(struct chosen *chosen, const struct candidate *candidate, size_t cost,
                  struct budget budget) {
  size_t total = candidate->has_warning ? budget.for_warnings : budget.for_quiet;
  if (cost > budget.each || chosen->cost + cost > total)
    return -1;
  chosen->cost += cost;
  chosen->functions[chosen->count] = candidate->id;
  return (int)chosen->count++;
}

static void choose_views(struct selection *selection, const struct candidate *candidate) {
  struct shown_function *shown = candidate->shown;
  const struct du_outline *outline = &shown->outline;
  size_t states = (size_t)outline->instr_count * (INSTR_STATES_COST + outline->variable_count);
  size_t graph = (size_t)outline->block_count + outline->edge_count;
  shown->states = choose(&selection->states, candidate, states, STATES_BUDGET);
  /* The text in a graph's boxes comes from the listing of the states. */
  shown->graph =
      shown->states < 0 ? -1 : choose(&selection->graphs, candidate, graph, GRAPH_BUDGET);
}

static int by_priority(const void *left, const void *right) {
  const struct candidate *a = left;
  const struct candidate *b = right;
  if (a->has_warning != b->has_warning)
    return a->has_warning ? -1 : 1;
  if (a->shown->outline.block_count != b->shown->outline.block_count)
    return a->shown->outline.block_count < b->shown->outline.block_count ? -1 : 1;
  return (a->shown > b->shown) - (a->shown < b->shown);
}

static size_t id_limit(const struct du_report *found) {
  size_t limit = 0;
  for (uint32_t i = 0; i < found->finding_count; i++)
    if (found->findings[i].function_id != DU_NONE && found->findings[i].function_id >= limit)
      limit = (size_t)found->findings[i].function_id + 1;
  return limit;
}

/* Makes a candidate for each function that it adds. */
static void add_functions(struct selection *selection, const struct report *report,
                          struct candidate *candidates) {
  /* By function: one more than its index in the selection, or 0. */
  int *places = allocate(id_limit(&report->found), sizeof *places);
  for (uint32_t i = 0; i < report->found.finding_count; i++) {
    const struct du_finding *finding = &report->found.findings[i];
    du_id id = finding->function_id;
    selection->of_finding[i] = -1;
    if (id == DU_NONE)
      continue;
    if (!places[id]) {
      struct shown_function *shown = &selection->functions[selection->count];
      shown->outline = du_function_outline(report->analysis, id);
      candidates[selection->count++] = (struct candidate){.id = id, .shown = shown};
      places[id] = (int)selection->count;
    }
    selection->of_finding[i] = places[id] - 1;
    candidates[places[id] - 1].has_warning |= finding->quiet == DU_LOUD;
  }
  free(places);
}

struct selection select_functions(const struct report *report) {
  size_t most = report->found.finding_count;
  struct selection selection = {.functions = allocate(most, sizeof *selection.functions),
                                .of_finding = allocate(most, sizeof *selection.of_finding),
                                .states.functions = allocate(most, sizeof(du_id)),
                                .graphs.functions = allocate(most, sizeof(du_id))};
  struct candidate *candidates = allocate(most, sizeof *candidates);
  add_functions(&selection, report, candidates);
  qsort(candidates, selection.count, sizeof *candidates, by_priority);
  for (size_t i = 0; i < selection.count; i++)
    choose_views(&selection, &candidates[i]);
  free(candidates);
  return selection;
}

void selection_free(struct selection *selection) {
  free(selection->functions);
  free(selection->of_finding);
  free(selection->states.functions);
  free(selection->graphs.functions);
}
