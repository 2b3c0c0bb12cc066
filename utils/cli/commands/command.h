/* The commands. Each has a file of its own, with its help. */
#ifndef DU_CLI_COMMAND_H
#define DU_CLI_COMMAND_H

#include "base/status.h"
#include "options/options.h"

/* The options of the commands that run Clang on many files. */
enum { CAPTURE_OPTIONS = OPTION_JOBS | OPTION_CACHE | OPTION_NO_CACHE };

#define CAPTURE_OPTIONS_HELP                                                                       \
  "  -j N             read N files at once (the default is one for each core)\n"                   \
  "  --cache DIR      keep the cache in DIR (the default is ~/.cache/datause)\n"                   \
  "  --no-cache       neither read nor write a cache\n"

struct command {
  const char *name, *summary, *help;
  unsigned options; /* a set of enum option */
  unsigned formats; /* a bit for each enum format */
  bool passes_on;   /* its arguments are another program's, and become `flags` */
  enum status (*run)(const struct options *options);
};

extern const struct command check_command, scan_command, capture_command, analyze_command,
    explain_command, slice_command, flows_command, contracts_command, clangd_command, dump_command,
    config_command;

#endif
