/* Says why unseen code may read some memory. */
#ifndef DU_NAMING_OBSTACLE_H
#define DU_NAMING_OBSTACLE_H

#include "graph/graph.h"
#include "shared/shared.h"

struct obstacle {
  struct du_range range; /* may be missing */
  const char *text;      /* a clause, in which "it" is the memory */
};

struct obstacle obstacle_of(struct arena *arena, const struct graph *graph,
                            const struct cause *cause);
/* Why the analysis did not look into a function, as a clause that follows its name. */
const char *why_unseen(struct arena *arena, const struct graph *graph, du_id symbol);

#endif
