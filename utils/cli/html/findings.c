/* The findings, and the functions that they are in. */
#include "html/members.h"

#include "html/json.h"

#include <inttypes.h>

/* It leaves the object open. */
static void write_note(FILE *out, struct numbering *files, const struct du_note *note) {
  fprintf(out, "{\"file\":%zu,\"line\":%u,\"column\":%u,\"endLine\":%u,\"endColumn\":%u",
          number_of(files, note->path), note->range.line, note->range.column, note->range.end_line,
          note->range.end_column);
  write_text(out, ",\"message\":", note->message);
}

/* A number, a formula or null. */
static void write_index(FILE *out, const char *key, struct du_index index) {
  fprintf(out, ",\"%s\":", key);
  if (index.is_constant)
    fprintf(out, "%" PRId64, index.value);
  else
    write_text(out, "", index.text);
}

static void write_gap(FILE *out, const struct du_gap *gap) {
  write_text(out, ",\"gap\":{\"array\":", gap->array);
  write_text(out, ",\"noun\":", gap->noun);
  fprintf(out, ",\"period\":%u", gap->period);
  write_index(out, "first", gap->first);
  write_index(out, "last", gap->last);
  write_index(out, "before", gap->before);
  write_index(out, "after", gap->after);
  write_index(out, "lowest", gap->lowest);
  write_index(out, "highest", gap->highest);
  fputc('}', out);
}

static void write_finding(FILE *out, struct numbering *files, const struct du_finding *finding,
                          int function) {
  write_note(out, files, &(struct du_note){finding->path, finding->range, finding->message});
  write_text(out, ",\"kind\":", du_finding_kind_name(finding->kind));
  write_text(out, ",\"quiet\":", du_quiet_name(finding->quiet));
  write_text(out, ",\"subject\":", finding->subject);
  write_text(out, ",\"function\":", finding->function);
  fprintf(out, ",\"body\":%d,\"notes\":[", function);
  for (uint32_t i = 0; i < finding->note_count; i++) {
    fputs(comma_before(i), out);
    write_note(out, files, &finding->notes[i]);
    fputc('}', out);
  }
  fputc(']', out);
  if (finding->gap)
    write_gap(out, finding->gap);
  fputc('}', out);
}

static void write_function(FILE *out, struct numbering *files,
                           const struct shown_function *function) {
  const struct du_outline *outline = &function->outline;
  write_text(out, "{\"name\":", outline->name);
  fprintf(out, ",\"file\":%zu,\"line\":%u,\"first\":%u,\"last\":%u,\"states\":%d,\"graph\":%d}",
          number_of(files, outline->path), outline->line, outline->first_line, outline->last_line,
          function->states, function->graph);
}

void write_findings(FILE *out, struct numbering *files, const struct report *report,
                    const struct selection *selection) {
  fputs(",\n\"findings\":[", out);
  for (uint32_t i = 0; i < report->found.finding_count; i++) {
    fprintf(out, "%s\n", comma_before(i));
    write_finding(out, files, &report->found.findings[i], selection->of_finding[i]);
  }
  fputs("],\n\"bodies\":[", out);
  for (size_t i = 0; i < selection->count; i++) {
    fprintf(out, "%s\n", comma_before(i));
    write_function(out, files, &selection->functions[i]);
  }
  fputc(']', out);
}
