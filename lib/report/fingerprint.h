/* Names a finding in a way that outlasts edits, so that two reports can be compared. */
#ifndef DU_REPORT_FINGERPRINT_H
#define DU_REPORT_FINGERPRINT_H

#include "datause/analysis.h"
#include "support/arena.h"

/* The findings must be sorted by position. */
void add_fingerprints(struct arena *arena, struct du_finding *findings, uint32_t count);

#endif
