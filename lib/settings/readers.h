/* The loads that may read a write. */
#ifndef DU_SETTINGS_READERS_H
#define DU_SETTINGS_READERS_H

#include "usage/usage.h"

struct load_finder {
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

struct load_finder load_finder_new(struct arena *arena, const struct usage *usage);
/* Of a store or an actual output. The result lives in `scratch`. */
struct readership readership_of_write(struct load_finder *readers, struct arena *scratch,
                                      du_id write);
struct readership readership_of_access(struct load_finder *readers, struct arena *scratch,
                                       du_id access);

#endif
