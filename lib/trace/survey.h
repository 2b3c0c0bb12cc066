/* Finds the inputs and the outputs of a function. */
#ifndef DU_TRACE_SURVEY_H
#define DU_TRACE_SURVEY_H

#include "trace/terminals.h"

struct survey {
  const struct flow_graph *flow;
  struct terminals inputs, outputs;
};

struct survey survey_new(const struct flow_graph *flow);
/* All that the function takes and gives. */
void survey_function(struct survey *survey, du_id function);
/* Only what passes between it and the world outside the program. */
void survey_boundary(struct survey *survey, du_id function);
bool has_result(const struct body *body);
/* Adds the function's result as the output "return". */
void add_result(struct terminals *terminals, du_id function);

#endif
