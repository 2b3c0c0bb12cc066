/* Finds the sources or the sinks that a name stands for in a query. */
#ifndef DU_TRACE_SELECTION_H
#define DU_TRACE_SELECTION_H

#include "trace/terminals.h"
#include "trace/tracer.h"

/* `text` is NAME or FUNCTION:NAME. Fails the tracer if the program has no such thing. */
void select_terminals(struct du_tracer *tracer, const struct flow_graph *flow, const char *text,
                      bool is_sink, struct terminals *terminals);

#endif
