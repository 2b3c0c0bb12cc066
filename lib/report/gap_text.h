/* A gap in an array, in the words of the source. */
#ifndef DU_REPORT_GAP_TEXT_H
#define DU_REPORT_GAP_TEXT_H

#include "ranges/gaps.h"
#include "report/claim.h"
#include "report/moment.h"

/* Adds a claim about the gap in one step of the place, with its note. Null if the source has no
 * name for an end of it. */
struct claim *claim_gap(struct claims *claims, enum claim_kind kind, const struct moment *moment,
                        const struct place *place, uint32_t step, const struct gap *gap,
                        struct du_range range);

#endif
