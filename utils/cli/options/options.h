/* The command line after the name of the command. Options borrow from argv. */
#ifndef DU_CLI_OPTIONS_H
#define DU_CLI_OPTIONS_H

#include "base/memory.h"

#include <datause/analysis.h>
#include <stdbool.h>

enum option {
  OPTION_HELP = 1 << 0,
  OPTION_ALL = 1 << 1,
  OPTION_FORMAT = 1 << 2,
  OPTION_OUTPUT = 1 << 3,
  OPTION_JOBS = 1 << 4,
  OPTION_PLUGIN = 1 << 5,
  OPTION_CLANG = 1 << 6,
  OPTION_FLAGS = 1 << 7, /* `--` and the compiler's flags */
  OPTION_MODE = 1 << 8,
  OPTION_BASELINE = 1 << 9,
  OPTION_DATABASE = 1 << 10,
  OPTION_CACHE = 1 << 11,
  OPTION_NO_CACHE = 1 << 12,
  OPTION_PRINT_JOBS = 1 << 13,
  OPTION_JOB = 1 << 14,
  OPTION_NEXT = 1 << 15,
  OPTION_DIRECTORY = 1 << 16,
  OPTION_FORWARD = 1 << 17,
  OPTION_PROGRAM = 1 << 18,
  OPTION_FROM = 1 << 19,
  OPTION_TO = 1 << 20,
  OPTION_EXPECT_NONE = 1 << 21,
  OPTION_CALL_DEPTH = 1 << 22,
};

enum format { FORMAT_TEXT, FORMAT_JSON, FORMAT_SARIF, FORMAT_HTML, FORMAT_ACSL };

struct options {
  unsigned given;   /* a set of enum option */
  unsigned formats; /* a bit for each that the command has */
  enum format format;
  enum du_mode mode;
  const char *output; /* null for standard output */
  const char *baseline;
  const char *database;
  bool uses_cache;
  const char *cache; /* null for the default */
  const char *job, *directory;
  struct strings next;
  struct strings from, to;
  size_t jobs;
  uint32_t call_depth;
  struct strings operands, flags;
};

/* `arguments` starts with the command's name and ends with a null. On failure it has said why.
 * Either way the options must be freed. */
bool parse_options(char **arguments, unsigned accepted, unsigned formats, struct options *options);
void options_free(struct options *options);

#endif
