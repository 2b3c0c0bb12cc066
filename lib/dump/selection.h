/* The functions that a listing is of. */
#ifndef DU_DUMP_SELECTION_H
#define DU_DUMP_SELECTION_H

#include "analysis/analysis.h"

struct selection {
  const struct du_analysis *analysis;
  const du_id *functions;
  size_t count;
};

#endif
