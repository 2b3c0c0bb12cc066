/* Claims that are true of code which any maintainer would call ordinary. */
#ifndef DU_POLICY_IDIOMS_H
#define DU_POLICY_IDIOMS_H

#include "claims/claim.h"
#include "claims/trail.h"

/* `trail` is the claim's own. One about elements has none. */
bool is_idiom(const struct claims *claims, const struct claim *claim, const struct trail *trail);

#endif
