/* Decides which claims are worth a warning: one for each slip, and none for what was meant. It
 * changes no claim, and no verdict once it is given. */
#ifndef DU_POLICY_POLICY_H
#define DU_POLICY_POLICY_H

#include "claims/claim.h"
#include "claims/trail.h"

struct verdict {
  enum du_quiet quiet;
  const char *rule; /* that makes it quiet, or null */
  du_id follows;    /* a claim, or DU_NONE */
};

/* By claim. */
const struct verdict *judge_claims(const struct claims *claims, struct ranges *ranges,
                                   struct trail *trail);

#endif
