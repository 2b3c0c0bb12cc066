/* Decides which claims are worth a warning: one for each slip, and none for what was meant. */
#ifndef DU_POLICY_POLICY_H
#define DU_POLICY_POLICY_H

#include "claims/claim.h"

/* Sets the quiet reason and the notes of every claim. */
void apply_policy(struct claims *claims);

#endif
