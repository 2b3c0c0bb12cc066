/* Decides which of today's warnings a baseline already holds. */
#ifndef DU_CLI_BASELINE_MATCH_H
#define DU_CLI_BASELINE_MATCH_H

#include "formats/baseline.h"

#include <datause/analysis.h>

/* It owns its arrays, and borrows their text from the baseline and the report. */
struct verdict {
  struct du_finding *findings; /* the report's, with each old warning suppressed */
  bool *hidden;                /* by finding */
  size_t hidden_count;
  /* What the next baseline inherits: the hidden warnings, where they are now, and the entries that
   * this run could not look for. */
  struct baseline_entry *kept;
  size_t kept_count;
};

struct verdict apply_baseline(const struct baseline *baseline, const struct du_report *report);
void verdict_free(struct verdict *verdict);

#endif
