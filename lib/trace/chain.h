/* Tells a path through the graph in the words of the source. */
#ifndef DU_TRACE_CHAIN_H
#define DU_TRACE_CHAIN_H

#include "datause/trace.h"
#include "trace/search.h"

/* Whether the analysis only takes it that something comes of data which gets to this output. */
bool is_assumed_output(const struct graph *graph, du_id node);
/* `subject` is what the data is called where the path starts, as the subject of a sentence. */
struct du_chain tell_chain(struct arena *arena, const struct graph *graph, const path *way,
                           const char *subject, bool ends_in_output);

#endif
