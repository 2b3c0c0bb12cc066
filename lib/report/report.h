/* Turns what is used into the findings that users see. */
#ifndef DU_REPORT_REPORT_H
#define DU_REPORT_REPORT_H

#include "datause/analysis.h"
#include "usage/usage.h"

/* `given_up` says, by function, which ones ran out of steps. The report lives in `arena`. */
struct du_report report_of(struct arena *arena, struct arena *scratch, const struct usage *usage,
                           const bool *given_up);

#endif
