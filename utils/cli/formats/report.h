/* The formats of a report. Each leaves errors in writing on the stream. */
#ifndef DU_CLI_REPORT_H
#define DU_CLI_REPORT_H

#include "formats/baseline_match.h"

struct report {
  struct du_report found; /* with the findings of the verdict */
  const struct du_analysis *analysis;
  struct verdict verdict;
  size_t failed_files, cached_files;
  bool all;
};

static inline bool is_listed(const struct report *report, const struct du_finding *finding) {
  return report->all || finding->quiet == DU_LOUD;
}

void print_text_report(FILE *out, const struct report *report);
void print_json_report(FILE *out, const struct report *report);
void print_sarif_report(FILE *out, const struct report *report);
void print_html_report(FILE *out, const struct report *report);

#endif
