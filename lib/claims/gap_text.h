/* A gap in an array, in the words of the source. */
#ifndef DU_CLAIMS_GAP_TEXT_H
#define DU_CLAIMS_GAP_TEXT_H

#include "claims/claims.h"
#include "naming/value_names.h"
#include "ranges/gaps.h"

/* Adds a claim about the gap in one step of the place, with its note. Null if the source has no
 * name for an end of it. */
struct claim *claim_gap(struct claims *claims, enum claim_kind kind,
                        const struct value_names *names, const struct place *place, uint32_t step,
                        const struct left_out *left_out, struct du_range range);

#endif
