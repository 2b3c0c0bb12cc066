/* Chooses the functions and the contexts that get clauses, and puts those in order. */
#include "analysis/analysis.h"
#include "contracts/draft.h"
#include "trace/names.h"

#include <stdlib.h>
#include <string.h>

struct du_contracts {
  struct arena arena, scratch, scratches[SCRATCH_COUNT];
  jmp_buf on_failure;
  VECTOR(struct du_contract) all;
};

static struct draft draft_of(const struct draft *common, du_id function) {
  struct draft draft = *common;
  draft.frame = common->behaviours->frames[function];
  draft.behaviour = &common->behaviours->all[function];
  return draft;
}

/* A context is stated if some stated fact rests on it. */
static void cite_contexts(const struct draft *common, du_id function, const struct run *run) {
  for (du_id id = 0; run && id < body_at(common->graph, function)->op_count; id++) {
    struct context *context = run->sites[id].context;
    if (!context || context->is_cited)
      continue;
    arena_reset(common->scratch);
    const struct draft draft = draft_of(common, context->function);
    context->is_cited = find_news(&draft, context, &(struct facts){0});
    if (context->is_cited)
      cite_contexts(common, context->function, context->run);
  }
}

static struct du_contract contract_of(const struct draft *common, du_id function) {
  arena_reset(common->scratch);
  struct draft draft = draft_of(common, function);
  const struct body *body = body_of_frame(draft.frame);
  const struct du_range start = opening_of(&draft);
  add_conditions(&draft);
  for (uint32_t i = 0; i < body->cfg.order.count; i++) {
    draft.head = body->cfg.order.items[i];
    if (is_loop_head(&draft.frame->loops, draft.head) && opening_of(&draft).line &&
        opening_of(&draft).file == start.file)
      add_invariants(&draft);
  }
  return (struct du_contract){function_name(draft.graph, function),
                              program_of(draft.graph)->files.items[start.file],
                              body->function->range.line, draft.clauses.items, draft.clauses.count};
}

static int compare_contracts(const void *left, const void *right) {
  const struct du_contract *a = left;
  const struct du_contract *b = right;
  int order = strcmp(a->path, b->path);
  if (!order)
    order = (a->line > b->line) - (a->line < b->line);
  return order ? order : strcmp(a->function, b->function);
}

/* Copies of one text that differ, as under other macros, have no one contract. A missing entry is
 * one below zero, so this counts the copies after the first. */
static uint32_t *copies_at(struct arena *arena, struct text_map *copies, struct du_range start) {
  const char *key = arena_format(arena, "%u:%u:%u", start.file, start.line, start.column);
  return text_map_slot(arena, copies, key, strlen(key));
}

static void infer(struct du_contracts *contracts, const struct du_analysis *analysis,
                  uint32_t call_depth) {
  struct arena *arena = &contracts->arena;
  const struct graph *graph = graph_with_names(arena, &analysis->graph);
  struct behaviours behaviours =
      behaviours_new(arena, contracts->scratches, graph->points_to, call_depth);
  find_premises(&behaviours);
  const struct flow_graph flow =
      flow_graph_of(arena, graph, &analysis->usage, NULL, REACH_SAME_NAME);
  struct arcs arcs = arcs_new(&flow);
  const struct draft common = {arena,
                               &contracts->scratch,
                               graph,
                               &behaviours,
                               &flow,
                               closure_new(&arcs, true),
                               .head = DU_ENTRY_BLOCK};

  struct text_map copies = {0};
  const id_vector *order = &graph->points_to->order;
  FOR_EACH_ID(function, *order) {
    ++*copies_at(arena, &copies,
                 body_at(graph, function)->function->blocks[DU_ENTRY_BLOCK].opening);
    cite_contexts(&common, function, behaviours.all[function].run);
    cite_contexts(&common, function, behaviours.all[function].with_premise);
  }
  for (uint32_t i = 0; i < order->count; i++) {
    const struct du_range start =
        body_at(graph, order->items[i])->function->blocks[DU_ENTRY_BLOCK].opening;
    if (start.line && *copies_at(arena, &copies, start) == 0)
      PUSH(arena, contracts->all, contract_of(&common, order->items[i]));
  }
  if (contracts->all.count)
    qsort(contracts->all.items, contracts->all.count, sizeof(struct du_contract),
          compare_contracts);
}

static bool infer_guarded(struct du_contracts *contracts, const struct du_analysis *analysis,
                          uint32_t call_depth) {
  if (setjmp(contracts->on_failure))
    return false;
  infer(contracts, analysis, call_depth);
  return true;
}

struct du_contracts *du_infer_contracts(const struct du_analysis *analysis, uint32_t call_depth) {
  struct du_contracts *contracts = calloc(1, sizeof *contracts);
  if (!contracts)
    return NULL;
  contracts->arena.on_failure = contracts->scratch.on_failure = &contracts->on_failure;
  for (size_t i = 0; i < SCRATCH_COUNT; i++)
    contracts->scratches[i].on_failure = &contracts->on_failure;
  if (infer_guarded(contracts, analysis, call_depth))
    return contracts;
  du_contracts_free(contracts);
  return NULL;
}

void du_contracts_free(struct du_contracts *contracts) {
  if (!contracts)
    return;
  arena_free(&contracts->arena);
  arena_free(&contracts->scratch);
  for (size_t i = 0; i < SCRATCH_COUNT; i++)
    arena_free(&contracts->scratches[i]);
  free(contracts);
}

const struct du_contract *du_contract_list(const struct du_contracts *contracts, uint32_t *count) {
  *count = contracts->all.count;
  return contracts->all.items;
}
