/* Flows for people to read. */
#ifndef DU_CLI_TRACE_FLOW_TEXT_H
#define DU_CLI_TRACE_FLOW_TEXT_H

#include "base/display.h"

#include <datause/trace.h>

/* A grid, or a list for each output if that would be too wide. */
void print_flow_table(struct display display, const struct du_flow_table *table);
/* One flow after another, each with its chain if it has one. */
void print_flow_chains(struct display display, const struct du_flow_table *table);

#endif
