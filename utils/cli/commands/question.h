/* What explain, slice and flows share: from a command line to a tracer, and on to an answer. */
#ifndef DU_CLI_QUESTION_H
#define DU_CLI_QUESTION_H

#include "base/display.h"
#include "commands/command.h"

#include <datause/trace.h>

enum {
  QUESTION_OPTIONS =
      CAPTURE_OPTIONS | OPTION_FORMAT | OPTION_OUTPUT | OPTION_DATABASE | OPTION_FLAGS,
  QUESTION_FORMATS = 1 << FORMAT_TEXT | 1 << FORMAT_JSON
};

#define QUESTION_OPTIONS_HELP                                                                      \
  "  -p BUILD_DIR     take files and flags from the compile_commands.json there\n"                 \
  "  --format FORMAT  text (the default) or json\n"                                                \
  "  -o FILE          write to FILE instead of standard output\n" CAPTURE_OPTIONS_HELP

struct question {
  const struct options *options;
  const struct du_report *report;
  struct du_tracer *tracer;
  struct du_criterion criterion;
  struct display display;
};

/* Prints nothing if the tracer fails. */
typedef enum status answer_function(const struct question *question);

/* Every operand is a file. */
enum status ask(const struct options *options, answer_function *answer);
/* The first operand is FILE:LINE, and the next a name if `has_name`. */
enum status ask_about_line(const struct options *options, bool has_name, answer_function *answer);

#endif
