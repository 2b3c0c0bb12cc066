/* Turns what is used into the findings that users see. */
#ifndef DU_REPORT_REPORT_H
#define DU_REPORT_REPORT_H

#include "policy/policy.h"

/* `given_up` says, by function, which ones ran out of steps. The report lives with the claims. */
struct du_report report_of(struct claims *claims, const struct verdict *verdicts,
                           struct trail *trail, const bool *given_up);
/* The finding that a claim makes, without its verdict or its fingerprint. */
struct du_finding finding_of(const struct claims *claims, const struct claim *claim);

#endif
