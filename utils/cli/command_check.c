#include "command.h"

#include "display.h"
#include "run.h"

static const char help[] =
    "Usage: datause check [OPTIONS] FILE... [-- COMPILER_FLAGS]\n"
    "\n"
    "Analyses the files together, and warns of data that has no effect on any output.\n"
    "\n"
    "Options:\n" REPORT_OPTIONS_HELP
    "  -j N             read N files at once (the default is one for each core)\n"
    "\n"
    "Exit status: 0 no warning, 1 warnings, 2 an error.\n"
    "\n"
    "Examples:\n"
    "  datause check main.c\n"
    "  datause check src/*.c -- -Iinclude -DNDEBUG\n"
    "  datause check --all --format json -o report.json src/*.c\n";

static struct loaded load_operands(const struct options *options) {
  return load_program(&options->operands, options);
}

static enum status check(const struct options *options) {
  if (!options->operands.count) {
    print_error("no source file to check (see 'datause check --help')");
    return STATUS_ERROR;
  }
  return run_analysis(options, load_operands);
}

const struct command check_command = {
    .name = "check",
    .summary = "warn of data that has no effect on any output",
    .help = help,
    .options = REPORT_OPTIONS | OPTION_JOBS | OPTION_FLAGS,
    .run = check,
};
