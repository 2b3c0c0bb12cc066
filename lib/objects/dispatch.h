/* Finds what a symbolic object stands for when a call depends on it. This is the one fact that goes
 * from callers down to callees, and it is the union over all of them. */
#ifndef DU_OBJECTS_DISPATCH_H
#define DU_OBJECTS_DISPATCH_H

#include "objects/memory.h"

/* The set with each symbolic object replaced by what it is known to be so far. They become wanted.
 */
const struct targets *resolve_targets(struct memory *memory, const struct targets *set);
/* Tells a wanted object of the callee what one call binds it to. */
void push_down(struct memory *caller, const struct targets *actual, struct memory *callee,
               du_id wanted);
/* An unseen caller may pass anything. */
void add_unseen_caller(struct memory *memory);

#endif
