/* Finds the nodes that a user means by a line and a name. */
#ifndef DU_TRACE_CRITERION_H
#define DU_TRACE_CRITERION_H

#include "trace/tracer.h"

struct mentions {
  const char *name; /* in full, if only a field was named */
  du_id file;
  struct du_range range; /* of the name */
  id_vector line;        /* all that the line does */
  id_vector writes, reads;
  /* If the line only declares the name, `writes` and `reads` are those of the whole program. */
  bool is_declaration;
  bool is_local;
  uint32_t flags; /* of what the name declares */
};

/* Fails the tracer if the line has no code, or lacks the name. */
struct mentions find_mentions(struct du_tracer *tracer, struct du_criterion criterion);

/* Whether the node reads, writes or takes the address of something that the source names. */
bool is_mention(const struct graph *graph, du_id node);
bool is_write(const struct graph *graph, du_id node);
/* Whether the place is spelt so, or ends in a field of that name. */
bool place_is_called(struct arena *arena, const struct graph *graph, const struct place *place,
                     const char *name);

#endif
