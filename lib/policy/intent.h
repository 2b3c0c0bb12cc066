/* Whether the author meant it: the quiet reason that a place, a branch or a line carries. */
#ifndef DU_POLICY_INTENT_H
#define DU_POLICY_INTENT_H

#include "claims/claim.h"

struct intent {
  const struct claims *claims;
  struct map left_out;        /* what is mentioned behind a constant condition */
  struct map conventional;    /* by function and parameter */
  struct relation suppressed; /* by file: indexes into the program's suppressions */
};

struct intent intent_of(const struct claims *claims);

bool is_suppressed(const struct intent *intent, struct du_range range);
/* Each gives DU_LOUD where there is no sign of intent. */
enum du_quiet intent_of_place(const struct intent *intent, const struct place *place);
enum du_quiet intent_of_parameter(const struct intent *intent, du_id function, du_id variable);
/* What a local takes over from a parameter, if it is only that pointer under its proper type. */
enum du_quiet intent_of_alias(const struct intent *intent, const struct claim *claim);
/* What it says of some data that it ends in this node, which has no effect. */
enum du_quiet intent_of_sink(const struct intent *intent, du_id id);

#endif
