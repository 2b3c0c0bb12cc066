#include "commands/run.h"

#include "base/display.h"
#include "base/output.h"
#include "capture/analysed.h"
#include "formats/report.h"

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

static void print_summary(const struct report *report) {
  const struct du_report *found = &report->found;
  size_t skipped = print_skipped(found);
  size_t warnings = warning_count(found);
  size_t hidden = report->verdict.hidden_count;
  size_t quiet = found->finding_count - warnings - hidden;
  fprintf(stderr, "datause: %zu warning%s in %u function%s of %u file%s", warnings,
          plural(warnings), found->function_count, plural(found->function_count), found->unit_count,
          plural(found->unit_count));
  if (hidden)
    fprintf(stderr, "; %zu hidden by the baseline", hidden);
  if (quiet)
    fprintf(stderr, "; %zu quiet finding%s%s", quiet, plural(quiet),
            report->all ? "" : " (see --all)");
  if (skipped)
    fprintf(stderr, "; %zu function%s skipped", skipped, plural(skipped));
  if (report->failed_files)
    fprintf(stderr, "; %zu file%s failed", report->failed_files, plural(report->failed_files));
  if (report->cached_files)
    fprintf(stderr, "; %zu file%s cached", report->cached_files, plural(report->cached_files));
  fputc('\n', stderr);
}

static enum status publish(const struct report *report, const struct options *options) {
  static void (*const printers[])(FILE *, const struct report *) = {
      [FORMAT_TEXT] = print_text_report,
      [FORMAT_JSON] = print_json_report,
      [FORMAT_SARIF] = print_sarif_report,
      [FORMAT_HTML] = print_html_report,
  };
  struct output output;
  open_output(&output, options->output);
  printers[options->format](output.stream, report);
  if (!close_output(&output))
    return STATUS_ERROR;
  /* With no file analysed, "0 warnings" would read as good news. */
  if (report->found.unit_count)
    print_summary(report);
  if (report->failed_files)
    return STATUS_ERROR;
  return warning_count(&report->found) ? STATUS_WARNINGS : STATUS_CLEAN;
}

static enum status report_on(const struct loaded *loaded, const struct du_analysis *analysis,
                             const struct baseline *baseline, const struct options *options) {
  struct report report = {.found = *du_analysis_report(analysis),
                          .analysis = analysis,
                          .all = options->given & OPTION_ALL,
                          .failed_files = loaded->failed_files,
                          .cached_files = loaded->cached_files};
  report.found.unit_count = (uint32_t)loaded->files;
  report.verdict = apply_baseline(baseline, &report.found);
  report.found.findings = report.verdict.findings;
  enum status status = publish(&report, options);
  verdict_free(&report.verdict);
  return status;
}

/* Only a JSON report carries the entries of its baseline onward. */
static bool spares_baseline(const struct options *options) {
  struct stat output;
  struct stat baseline;
  if (options->format == FORMAT_JSON || !options->output || !options->baseline ||
      stat(options->output, &output) != 0 || stat(options->baseline, &baseline) != 0 ||
      !same_file(&output, &baseline))
    return true;
  print_error("cannot write %s: it is the baseline, which only --format json can renew",
              options->output);
  return false;
}

enum status run_analysis(const struct options *options,
                         struct loaded (*load)(const struct options *options)) {
  struct baseline baseline = {0};
  if (!check_output_path(options->output, &options->operands) || !spares_baseline(options) ||
      (options->baseline && !read_baseline(options->baseline, &baseline)))
    return STATUS_ERROR;
  struct loaded loaded = load(options);
  enum status status = loaded.failure_status ? (enum status)loaded.failure_status : STATUS_ERROR;
  struct analysed analysed = analyse_loaded(&loaded);
  if (analysed.analysis)
    status = report_on(&loaded, analysed.analysis, &baseline, options);
  analysed_free(&analysed);
  loaded_free(&loaded);
  baseline_free(&baseline);
  return status;
}
