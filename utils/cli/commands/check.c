#include "commands/command.h"

#include "commands/run.h"

static const char help[] =
    "Usage: datause check [OPTIONS] FILE... [-- COMPILER_FLAGS]\n"
    "       datause check [OPTIONS] [-p BUILD_DIR [FILE...]] [-- COMPILER_FLAGS]\n"
    "\n"
    "Analyses the files together, and warns of data that has no effect on any output.\n"
    "With neither files nor -p, it reads compile_commands.json in . or build.\n"
    "\n"
    "Options:\n"
    "  -p BUILD_DIR     take files and flags from the compile_commands.json "
    "there\n" REPORT_OPTIONS_HELP CAPTURE_OPTIONS_HELP "\n"
    "Exit status: 0 no warning, 1 warnings, 2 an error.\n"
    "\n"
    "Examples:\n"
    "  datause check main.c\n"
    "  datause check src/*.c -- -Iinclude -DNDEBUG\n"
    "  datause check -p build --all --format json -o report.json\n";

static enum status check(const struct options *options) {
  return run_analysis(options, load_project);
}

const struct command check_command = {
    .name = "check",
    .summary = "warn of data that has no effect on any output",
    .help = help,
    .options = REPORT_OPTIONS | CAPTURE_OPTIONS | OPTION_DATABASE | OPTION_FLAGS,
    .formats = REPORT_FORMATS,
    .run = check,
};
