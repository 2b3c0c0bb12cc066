/* The graph as a value sees it on its way forward: the users of a node, and the loads of a write.
 */
#ifndef DU_REPORT_SETTINGS_READERS_H
#define DU_REPORT_SETTINGS_READERS_H

#include "usage/usage.h"

struct readers {
  struct arena *arena;
  const struct usage *usage;
  struct relation
      *users;      /* by function, once it is asked about; counted from its first formal node */
  bool *is_output; /* by node */
  struct meeting meeting;
};

/* What may read one write. */
struct readership {
  id_vector loads;           /* those that are used, in functions that can run */
  id_vector links;           /* that the value has gone down to get to one */
  bool has_left;             /* it has gone up to a caller, or through escaped memory */
  bool is_shared;            /* the graph does not follow it */
  const struct cause *cause; /* if unseen code may read it */
  bool is_unknown;           /* neither analysis follows it */
};

struct readers readers_new(struct arena *arena, const struct usage *usage);
/* Those in its own function. */
struct id_list users_of(struct readers *readers, du_id node);
/* Of a store or an actual output. The result lives in `scratch`. */
struct readership readership_of_write(struct readers *readers, struct arena *scratch, du_id write);
struct readership readership_of_access(struct readers *readers, struct arena *scratch,
                                       du_id access);

#endif
