#include "trace/tracer.h"

#include "trace/names.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_NAMES_LISTED = 40 };

static bool copy_graph(struct du_tracer *tracer) {
  GUARD(tracer, false);
  tracer->graph = graph_with_names(&tracer->arena, &tracer->analysis->graph);
  return true;
}

struct du_tracer *du_tracer_new(const struct du_analysis *analysis) {
  struct du_tracer *tracer = calloc(1, sizeof *tracer);
  if (!tracer)
    return NULL;
  tracer->arena.on_failure = &tracer->on_failure;
  for (size_t i = 0; i < LENGTH(tracer->scratches); i++)
    tracer->scratches[i].on_failure = &tracer->on_failure;
  tracer->analysis = analysis;
  if (copy_graph(tracer))
    return tracer;
  du_tracer_free(tracer);
  return NULL;
}

static void free_scratches(struct du_tracer *tracer) {
  for (size_t i = 0; i < LENGTH(tracer->scratches); i++)
    arena_free(&tracer->scratches[i]);
}

void du_tracer_free(struct du_tracer *tracer) {
  if (!tracer)
    return;
  arena_free(&tracer->arena);
  free_scratches(tracer);
  free(tracer);
}

const char *du_tracer_error(const struct du_tracer *tracer) { return tracer->error; }

const char *du_via_name(enum du_via via) {
  static const char *const names[] = {[DU_VIA_CONTROL] = "control", [DU_VIA_DATA] = "data"};
  return names[via];
}

void tracer_fail(struct du_tracer *tracer, const char *error) {
  tracer->error = error;
  longjmp(tracer->on_failure, 1);
}

/* Findings leave out what only other units run, by exposing it. A flow has to be followed there. */
static const struct shared *shared_for_flows(struct du_tracer *tracer) {
  const struct du_analysis *analysis = tracer->analysis;
  if (!analysis->shared.is_open_to_others)
    return &analysis->shared;
  if (!tracer->shared) {
    const struct shared shared =
        shared_of(&tracer->arena, &tracer->scratches[0], &tracer->scratches[1], &analysis->linkage,
                  analysis->bodies, FROM_ALL_VISIBLE);
    free_scratches(tracer);
    tracer->shared = arena_copy(&tracer->arena, &shared, 1, sizeof shared);
  }
  return tracer->shared;
}

struct arcs *arcs_for(struct du_tracer *tracer, enum reach reach) {
  if (!tracer->arcs[reach]) {
    struct flow_graph *flow = NEW(&tracer->arena, struct flow_graph, 1);
    *flow = flow_graph_of(&tracer->arena, tracer->graph, &tracer->analysis->usage,
                          crosses_functions(reach) ? shared_for_flows(tracer) : NULL, reach);
    const struct arcs arcs = arcs_new(flow);
    tracer->arcs[reach] = arena_copy(&tracer->arena, &arcs, 1, sizeof arcs);
  }
  return tracer->arcs[reach];
}

static int by_text(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *list_of_names(struct arena *arena, name_vector *names) {
  if (names->count)
    qsort((void *)names->items, names->count, sizeof *names->items, by_text);
  const char *list = "";
  uint32_t count = 0;
  for (uint32_t i = 0; i < names->count; i++)
    if ((i == 0 || strcmp(names->items[i], names->items[i - 1]) != 0) && count++ < MAX_NAMES_LISTED)
      list = arena_format(arena, "%s%s'%s'", list, *list ? ", " : "", names->items[i]);
  return count > MAX_NAMES_LISTED
             ? arena_format(arena, "%s and %u more", list, count - MAX_NAMES_LISTED)
             : list;
}
