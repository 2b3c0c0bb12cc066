/* The inside of a tracer, for the files that answer its questions. */
#ifndef DU_TRACE_TRACER_H
#define DU_TRACE_TRACER_H

#include "analysis/analysis.h"
#include "datause/trace.h"
#include "trace/arcs.h"

struct du_tracer {
  struct arena arena, scratches[2];
  jmp_buf on_failure;
  const char *error;
  const struct du_analysis *analysis;
  const struct graph *graph;
  const struct shared *shared;
  struct arcs *arcs[REACH_COUNT];
};

/* Each is built when it is first asked for. */
struct arcs *arcs_for(struct du_tracer *tracer, enum reach reach);
_Noreturn void tracer_fail(struct du_tracer *tracer, const char *error);

typedef VECTOR(const char *) name_vector;
/* The names, sorted, each once and in quotes. Only the first few, if they are many. */
const char *list_of_names(struct arena *arena, name_vector *names);

#endif
