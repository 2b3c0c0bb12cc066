/* Findings as a compiler would print them. */
#include "formats/report.h"

#include "formats/excerpt.h"

static void print_warning(struct display display, const struct du_finding *finding) {
  struct du_note place = {.path = finding->path, .range = finding->range};
  print_heading(display, &place, "warning", COLOUR_WARNING);
  set_colour(display, COLOUR_BOLD);
  print_escaped(display.out, finding->message);
  if (finding->quiet != DU_LOUD)
    fprintf(display.out, " (quiet: %s)", du_quiet_name(finding->quiet));
  fprintf(display.out, " [%s]", finding->rule);
  set_colour(display, COLOUR_RESET);
  fputc('\n', display.out);
}

/* It stands at the finding that this one follows, if there is one. */
static void print_quiet_rule(struct display display, const struct du_finding *finding) {
  const struct du_finding *shown = finding->follows ? finding->follows : finding;
  print_heading(display, &(struct du_note){.path = shown->path, .range = shown->range}, "remark",
                COLOUR_NOTE);
  fprintf(display.out, "quiet by the rule '%s'", finding->quiet_rule);
  if (finding->follows) {
    fputs(": it follows the finding about '", display.out);
    print_escaped(display.out, shown->subject);
    fputs("' here", display.out);
  }
  fputc('\n', display.out);
}

static void print_finding(struct display display, struct quoted_file *file,
                          const struct du_finding *finding) {
  print_warning(display, finding);
  print_excerpt(display, file, finding->path, finding->range);
  for (uint32_t i = 0; i < finding->note_count; i++) {
    const struct du_note *note = &finding->notes[i];
    print_heading(display, note, "note", COLOUR_NOTE);
    print_escaped(display.out, note->message);
    fputc('\n', display.out);
    print_excerpt(display, file, note->path, note->range);
  }
  if (finding->quiet != DU_LOUD)
    print_quiet_rule(display, finding);
}

void print_text_report(FILE *out, const struct report *report) {
  struct display display = {out, out == stdout && wants_colour(out)};
  struct quoted_file file = {0};
  for (uint32_t i = 0; i < report->found.finding_count; i++)
    if (is_listed(report, &report->found.findings[i]))
      print_finding(display, &file, &report->found.findings[i]);
  quoted_file_free(&file);
}
