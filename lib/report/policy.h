/* Decides which claims are worth a warning: one for each slip, and none for what was meant. */
#ifndef DU_REPORT_POLICY_H
#define DU_REPORT_POLICY_H

#include "report/claim.h"

/* Sets the quiet reason and the notes of every claim. */
void apply_policy(struct claims *claims);

#endif
