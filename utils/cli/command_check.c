#include "command.h"

#include "display.h"
#include "load.h"
#include "output.h"
#include "report.h"

static const char help[] =
    "Usage: datause check [OPTIONS] FILE... [-- COMPILER_FLAGS]\n"
    "\n"
    "Analyses the files together, and warns of data that has no effect on any output.\n"
    "\n"
    "Options:\n"
    "  --all            also list quiet findings, each with its reason\n"
    "  --format FORMAT  text (the default) or json\n"
    "  -o FILE          write the findings to FILE instead of standard output\n"
    "  -j N             read N files at once (the default is one for each core)\n"
    "\n"
    "Exit status: 0 no warning, 1 warnings, 2 an error.\n"
    "\n"
    "Examples:\n"
    "  datause check main.c\n"
    "  datause check src/*.c -- -Iinclude -DNDEBUG\n"
    "  datause check --all --format json -o report.json src/*.c\n";

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

static size_t warning_count(const struct du_report *report) {
  size_t count = 0;
  for (uint32_t i = 0; i < report->finding_count; i++)
    count += report->findings[i].quiet == DU_LOUD;
  return count;
}

/* An entry without a function is a file that failed, which has had its error. */
static size_t print_skipped(const struct du_report *report) {
  size_t count = 0;
  for (uint32_t i = 0; i < report->skipped_count; i++) {
    const struct du_skipped *skipped = &report->skipped[i];
    if (!*skipped->function)
      continue;
    print_remark("%s: skipped '%s': %s", skipped->path, skipped->function, skipped->reason);
    count++;
  }
  return count;
}

static void print_summary(const struct du_report *report, size_t failed_files, bool all) {
  size_t skipped = print_skipped(report);
  size_t warnings = warning_count(report);
  size_t quiet = report->finding_count - warnings;
  fprintf(stderr, "datause: %zu warning%s in %u function%s of %u file%s", warnings,
          plural(warnings), report->function_count, plural(report->function_count),
          report->unit_count, plural(report->unit_count));
  if (quiet)
    fprintf(stderr, "; %zu quiet finding%s%s", quiet, plural(quiet), all ? "" : " (see --all)");
  if (skipped)
    fprintf(stderr, "; %zu function%s skipped", skipped, plural(skipped));
  if (failed_files)
    fprintf(stderr, "; %zu file%s failed", failed_files, plural(failed_files));
  fputc('\n', stderr);
}

static enum status publish(const struct du_report *report, size_t failed_files,
                           const struct options *options) {
  bool all = options->given & OPTION_ALL;
  struct output output;
  open_output(&output, options->output);
  if (options->format == FORMAT_JSON)
    print_json_report(output.stream, report, all);
  else
    print_text_report(output.stream, report, all);
  if (!close_output(&output))
    return STATUS_ERROR;
  /* With no file analysed, "0 warnings" would read as good news. */
  if (report->unit_count)
    print_summary(report, failed_files, all);
  if (failed_files)
    return STATUS_ERROR;
  return warning_count(report) ? STATUS_WARNINGS : STATUS_CLEAN;
}

static enum status check(const struct options *options) {
  if (!options->operands.count) {
    print_error("no source file to check (see 'datause check --help')");
    return STATUS_ERROR;
  }
  if (!check_output_path(options->output, &options->operands))
    return STATUS_ERROR;
  struct loaded loaded = load_program(&options->operands, options);
  if (!loaded.program)
    return STATUS_ERROR;
  struct du_analysis *analysis = du_analyse(loaded.program);
  if (!analysis)
    out_of_memory();
  enum status status = publish(du_analysis_report(analysis), loaded.failed_files, options);
  du_analysis_free(analysis);
  du_program_free(loaded.program);
  return status;
}

const struct command check_command = {
    .name = "check",
    .summary = "warn of data that has no effect on any output",
    .help = help,
    .options = OPTION_ALL | OPTION_FORMAT | OPTION_OUTPUT | OPTION_JOBS | OPTION_FLAGS,
    .run = check,
};
