/* Tells a path through a web in the words of the source. */
#ifndef DU_TRACE_CHAIN_H
#define DU_TRACE_CHAIN_H

#include "trace/search.h"

bool is_unseen_call(const struct graph *graph, du_id id);
/* Whether the analysis only takes it that something comes of data which gets to this output. */
bool is_assumed_output(const struct graph *graph, du_id node);
/* `subject` is what the data is called where the path starts, as the subject of a sentence. */
struct du_chain tell_chain(struct arena *arena, const struct web *web, const path *way,
                           const char *subject, bool ends_in_output);

#endif
