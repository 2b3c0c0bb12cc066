/* Names what a pointer points to. A symbolic object is replaced by what callers bind it to. */
#ifndef DU_DUMP_TARGETS_H
#define DU_DUMP_TARGETS_H

#include "dump/view.h"

/* `caller` is the one call of the function to consider. Without it, a context-sensitive view shows
 * the function as unseen code calls it. */
const char *name_targets(const struct view *view, du_id function, const struct link *caller,
                         const struct targets *set);

#endif
