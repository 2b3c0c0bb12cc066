/* The inputs that each thing which a function assigns comes from, as its flow table has them. */
#ifndef DU_CONTRACTS_SOURCES_H
#define DU_CONTRACTS_SOURCES_H

#include "contracts/wording.h"
#include "trace/survey.h"

struct sources {
  const struct draft *draft;
  struct survey survey;
  struct du_flow_table table;
};

struct sources sources_of(const struct draft *draft);
/* Each is false if some input is not known, or has no name. */
bool sources_of_result(const struct sources *sources, word_vector *inputs);
bool sources_of_spot(const struct sources *sources, const struct spot *spot, word_vector *inputs);

#endif
