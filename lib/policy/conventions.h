/* Parameters that a function takes, and never reads, because those around it take them too. */
#ifndef DU_POLICY_CONVENTIONS_H
#define DU_POLICY_CONVENTIONS_H

#include "claims/claim.h"

/* The keys are pairs of a function and its parameter. */
struct map conventional_parameters(const struct claims *claims);

#endif
