/* The formats of a report. Each leaves out quiet findings unless `all` is set, and leaves errors in
 * writing on the stream. */
#ifndef DU_CLI_REPORT_H
#define DU_CLI_REPORT_H

#include <datause/analysis.h>

void print_text_report(FILE *out, const struct du_report *report, bool all);
void print_json_report(FILE *out, const struct du_report *report, bool all);

#endif
