#include "run.h"

#include "display.h"
#include "output.h"
#include "report.h"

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

enum status run_analysis(const struct options *options,
                         struct loaded (*load)(const struct options *options)) {
  if (!check_output_path(options->output, &options->operands))
    return STATUS_ERROR;
  struct loaded loaded = load(options);
  enum status status = loaded.failure_status ? (enum status)loaded.failure_status : STATUS_ERROR;
  if (loaded.program) {
    struct du_analysis *analysis = du_analyse(loaded.program);
    if (!analysis)
      out_of_memory();
    status = publish(du_analysis_report(analysis), loaded.failed_files, options);
    du_analysis_free(analysis);
  }
  loaded_free(&loaded);
  return status;
}
