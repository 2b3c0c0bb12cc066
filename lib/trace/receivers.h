/* A function that several callers share has a link to all that any of them makes it call. A
 * backward slice knows more: it holds each table and function whose address can get to one of its
 * calls. */
#ifndef DU_TRACE_RECEIVERS_H
#define DU_TRACE_RECEIVERS_H

#include "trace/spread.h"

/* Runs a backward spread, which enters only the callees that its own receivers may select. */
void run_with_receivers(struct spread *spread);

#endif
