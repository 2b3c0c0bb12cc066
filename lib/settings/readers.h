/* The loads that may read a write. */
#ifndef DU_SETTINGS_READERS_H
#define DU_SETTINGS_READERS_H

#include "usage/usage.h"

struct readers {
  struct arena *arena;
  const struct usage *usage;
  struct meeting meeting;
};

/* What may read one write. */
struct readership {
  id_vector loads;           /* those that are used, in functions that can run */
  bool is_shared;            /* the graph does not follow it */
  const struct cause *cause; /* if unseen code may read it */
  bool is_unknown;           /* neither analysis follows it */
};

struct readers readers_new(struct arena *arena, const struct usage *usage);
/* Of a store or an actual output. The result lives in `scratch`. */
struct readership readership_of_write(struct readers *readers, struct arena *scratch, du_id write);
struct readership readership_of_access(struct readers *readers, struct arena *scratch,
                                       du_id access);

#endif
