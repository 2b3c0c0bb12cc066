/* The commands. Each has a file of its own, with its help. */
#ifndef DU_CLI_COMMAND_H
#define DU_CLI_COMMAND_H

#include "options.h"
#include "status.h"

struct command {
  const char *name, *summary, *help;
  unsigned options; /* a set of enum option */
  enum status (*run)(const struct options *options);
};

extern const struct command check_command, dump_command, config_command;

#endif
