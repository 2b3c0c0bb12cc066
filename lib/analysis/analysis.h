/* The results of every stage, kept together for the report and the dumps. */
#ifndef DU_ANALYSIS_ANALYSIS_H
#define DU_ANALYSIS_ANALYSIS_H

#include "behaviours/certainty.h"
#include "report/report.h"

struct du_analysis {
  struct arena arena, scratch, scratches[CERTAINTY_SCRATCHES];
  jmp_buf on_failure;
  const struct du_program *program;
  const struct du_config *config;
  bool *given_up; /* by function; outlives a restart */

  struct linkage linkage;
  struct body *bodies;
  struct shared shared;
  struct points_to points_to;
  struct graph graph;
  struct usage usage;
  struct claims claims;
  struct du_report report;
};

/* The text of the first invariant that does not hold, or null. */
const char *broken_invariant(const struct du_analysis *analysis);

#endif
