/* Findings as JSON, for scripts. */
#include "report.h"

#include "display.h"
#include "memory.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

enum { REPORT_VERSION = 1 };

/* JSON must be UTF-8, and paths need not be: each stray byte becomes U+FFFD. */
static json_t *string_of(const char *text) {
  static const char replacement[] = "\xEF\xBF\xBD";
  const char *end = text + strlen(text);
  char *valid = allocate((size_t)(end - text), sizeof replacement);
  char *next = valid;
  while (text < end) {
    uint32_t code = 0;
    size_t length = decode_utf8(text, end, &code);
    next = length ? mempcpy(next, text, length) : stpcpy(next, replacement);
    text += length ? length : 1;
  }
  json_t *string = json_stringn(valid, (size_t)(next - valid));
  free(valid);
  return string;
}

/* Jansson passes a failed allocation upward, so this and the root's check cover every value. */
static void append(json_t *array, json_t *item) {
  if (json_array_append_new(array, item) != 0)
    out_of_memory();
}

static json_t *note_to_json(const struct du_note *note) {
  return json_pack("{s:o, s:I, s:I, s:o}",                   //
                   "file", string_of(note->path),            //
                   "line", (json_int_t)note->range.line,     //
                   "column", (json_int_t)note->range.column, //
                   "message", string_of(note->message));
}

static json_t *finding_to_json(const struct du_finding *finding) {
  json_t *notes = json_array();
  for (uint32_t i = 0; i < finding->note_count; i++)
    append(notes, note_to_json(&finding->notes[i]));
  return json_pack("{s:s, s:s, s:o, s:o, s:o, s:I, s:I, s:o, s:o, s:s?, s:o}", //
                   "rule", DU_RULE,                                            //
                   "kind", du_finding_kind_name(finding->kind),                //
                   "subject", string_of(finding->subject),                     //
                   "function", string_of(finding->function),                   //
                   "file", string_of(finding->path),                           //
                   "line", (json_int_t)finding->range.line,                    //
                   "column", (json_int_t)finding->range.column,                //
                   "message", string_of(finding->message),                     //
                   "fingerprint", string_of(finding->fingerprint),             //
                   "quiet", du_quiet_name(finding->quiet),                     //
                   "notes", notes);
}

static json_t *skipped_to_json(const struct du_skipped *skipped) {
  return json_pack("{s:o, s:o, s:o}",                        //
                   "file", string_of(skipped->path),         //
                   "function", string_of(skipped->function), //
                   "reason", string_of(skipped->reason));
}

static json_t *stats_to_json(const struct du_report *report) {
  return json_pack("{s:I, s:I, s:i}",                               //
                   "files", (json_int_t)report->unit_count,         //
                   "functions", (json_int_t)report->function_count, //
                   "cached_files", 0);
}

void print_json_report(FILE *out, const struct du_report *report, bool all) {
  json_t *findings = json_array();
  for (uint32_t i = 0; i < report->finding_count; i++)
    if (all || report->findings[i].quiet == DU_LOUD)
      append(findings, finding_to_json(&report->findings[i]));
  json_t *skipped = json_array();
  for (uint32_t i = 0; i < report->skipped_count; i++)
    append(skipped, skipped_to_json(&report->skipped[i]));
  json_t *root = json_pack("{s:i, s:o, s:o, s:o}", "version", REPORT_VERSION, "findings", findings,
                           "skipped", skipped, "stats", stats_to_json(report));
  if (!root || (json_dumpf(root, out, JSON_INDENT(2) | JSON_ENSURE_ASCII) != 0 && !ferror(out)))
    out_of_memory();
  fputc('\n', out);
  json_decref(root);
}
