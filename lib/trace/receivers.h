/* A function that several callers share has a link to all that any of them makes it call. A
 * backward slice knows more: it holds each table and function whose address can get to one of its
 * calls. */
#ifndef DU_TRACE_RECEIVERS_H
#define DU_TRACE_RECEIVERS_H

#include "graph/walk.h"

/* Runs a backward walk, which enters only the callees that its own receivers may select. It takes
 * the walk's rules over. */
void run_with_receivers(struct walk *walk);

#endif
