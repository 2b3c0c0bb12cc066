/* The functions and constant tables whose addresses unseen code may have. They hold no data, so
 * this is all that their escape means, and it is a fact about the whole program. */
#ifndef DU_OBJECTS_HANDOUTS_H
#define DU_OBJECTS_HANDOUTS_H

#include "values/linkage.h"

struct handouts {
  struct arena *arena;
  const struct linkage *linkage;
  bool *symbols;
  id_vector fresh; /* function symbols whose definitions have yet to be told */
};

/* Starts with all that unseen code can name, and all that loads of tables do not follow. */
struct handouts *handouts_new(struct arena *arena, const struct linkage *linkage);
/* A table goes with all that it holds. Does nothing for DU_NONE. */
void hand_out(struct handouts *handouts, du_id symbol);
/* The references that a load from the symbol is matched against: none unless it is a constant of
 * known content and modest size. */
struct id_list table_slots(const struct linkage *linkage, du_id symbol);

#endif
