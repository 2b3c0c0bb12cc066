#include "commands/command.h"

#include "base/display.h"
#include "commands/run.h"
#include "units/restore.h"

static const char help[] =
    "Usage: datause analyze [OPTIONS] DIR...\n"
    "\n"
    "Analyses together the units that 'datause capture' has written into the folders.\n"
    "\n"
    "Options:\n" REPORT_OPTIONS_HELP "\n"
    "Exit status: 0 no warning, 1 warnings, 2 an error.\n"
    "\n"
    "Examples:\n"
    "  datause analyze units\n"
    "  datause analyze --format sarif -o report.sarif units-1 units-2\n";

static struct loaded load_captured(const struct options *options) {
  struct units units = {0};
  struct loaded loaded = {0};
  if (restore_units(&options->operands, &units))
    loaded = load_units(&units, options);
  units_free(&units);
  return loaded;
}

static enum status analyze(const struct options *options) {
  if (!options->operands.count) {
    print_error("analyze needs a folder of units (see 'datause analyze --help')");
    return STATUS_ERROR;
  }
  return run_analysis(options, load_captured);
}

const struct command analyze_command = {
    .name = "analyze",
    .summary = "the second half of check: link units, and warn",
    .help = help,
    /* It has no use for the last, but a script may give every command the same options. */
    .options = REPORT_OPTIONS | CAPTURE_OPTIONS,
    .formats = REPORT_FORMATS,
    .run = analyze,
};
