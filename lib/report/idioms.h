/* Claims that are true of code which any maintainer would call ordinary. */
#ifndef DU_REPORT_IDIOMS_H
#define DU_REPORT_IDIOMS_H

#include "report/claim.h"
#include "report/trail.h"

/* `trail` is the claim's own. One about elements has none. */
bool is_idiom(const struct claims *claims, const struct claim *claim, const struct trail *trail);

#endif
