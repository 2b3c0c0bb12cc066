/* Flows as JSON. There may be a million, so they are written as they come. */
#ifndef DU_CLI_TRACE_FLOW_JSON_H
#define DU_CLI_TRACE_FLOW_JSON_H

#include <datause/trace.h>

void print_flow_json(FILE *out, const struct du_flow_table *tables, uint32_t count);

#endif
