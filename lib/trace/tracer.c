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
  tracer->analysis = analysis;
  if (copy_graph(tracer))
    return tracer;
  du_tracer_free(tracer);
  return NULL;
}

void du_tracer_free(struct du_tracer *tracer) {
  if (tracer)
    arena_free(&tracer->arena);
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

struct web *web_for(struct du_tracer *tracer, enum reach reach) {
  if (!tracer->variants) {
    tracer->variants = NEW(&tracer->arena, struct variants, 1);
    *tracer->variants = variants_of(&tracer->arena, tracer->graph);
  }
  if (!tracer->webs[reach]) {
    tracer->webs[reach] = NEW(&tracer->arena, struct web, 1);
    *tracer->webs[reach] = web_of(&tracer->arena, tracer->graph, tracer->variants, reach);
  }
  return tracer->webs[reach];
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
