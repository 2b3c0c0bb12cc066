/* What check, scan and analyze share: from a loaded program to a report and an exit status. */
#ifndef DU_CLI_RUN_H
#define DU_CLI_RUN_H

#include "base/status.h"
#include "capture/load.h"

/* The options that shape a report. */
enum { REPORT_OPTIONS = OPTION_ALL | OPTION_FORMAT | OPTION_OUTPUT | OPTION_BASELINE };

enum {
  REPORT_FORMATS = 1 << FORMAT_TEXT | 1 << FORMAT_JSON | 1 << FORMAT_SARIF | 1 << FORMAT_HTML
};

#define REPORT_OPTIONS_HELP                                                                        \
  "  --all            also list quiet findings, each with its reason\n"                            \
  "  --format FORMAT  text (the default), json, sarif or html\n"                                   \
  "  -o FILE          write the findings to FILE instead of standard output\n"                     \
  "  --baseline FILE  warn only of what is not in this earlier JSON report\n"

/* It refuses bad options first, so `load` may take long. */
enum status run_analysis(const struct options *options,
                         struct loaded (*load)(const struct options *options));

#endif
