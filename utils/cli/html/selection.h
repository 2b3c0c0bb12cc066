/* The functions that have a finding, and which of them get states and a graph. Those with a warning
 * are served first, and then the smallest. The limits are counts, so that every machine chooses
 * alike. */
#ifndef DU_CLI_HTML_SELECTION_H
#define DU_CLI_HTML_SELECTION_H

#include "formats/report.h"

/* The functions that get some view. */
struct chosen {
  du_id *functions;
  size_t count, cost;
};

struct shown_function {
  struct du_outline outline;
  int states, graph; /* its place among the chosen, or -1 */
};

struct selection {
  struct shown_function *functions;
  size_t count;
  int *of_finding; /* an index into `functions`, or -1 */
  struct chosen states, graphs;
};

struct selection select_functions(const struct report *report);
void selection_free(struct selection *selection);

#endif
