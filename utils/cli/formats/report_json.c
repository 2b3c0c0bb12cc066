/* Findings as JSON, for scripts. */
#include "formats/report.h"

#include "formats/report_values.h"

static json_t *note_to_json(const struct du_note *note) {
  return json_pack("{s:o, s:I, s:I, s:o}",                   //
                   "file", text_to_json(note->path),         //
                   "line", (json_int_t)note->range.line,     //
                   "column", (json_int_t)note->range.column, //
                   "message", text_to_json(note->message));
}

static json_t *leader_to_json(const struct du_finding *leader) {
  if (!leader)
    return NULL;
  return json_pack("{s:o, s:o, s:I, s:I, s:o}",                //
                   "subject", text_to_json(leader->subject),   //
                   "file", text_to_json(leader->path),         //
                   "line", (json_int_t)leader->range.line,     //
                   "column", (json_int_t)leader->range.column, //
                   "fingerprint", text_to_json(leader->fingerprint));
}

static json_t *finding_to_json(const struct du_finding *finding) {
  json_t *notes = json_array();
  for (uint32_t i = 0; i < finding->note_count; i++)
    append_json(notes, note_to_json(&finding->notes[i]));
  return json_pack("{s:s, s:s, s:o, s:o, s:o, s:I, s:I, s:o, s:o, s:s?, s:s*, s:o*, s:o}", //
                   "rule", finding->rule,                                                  //
                   "kind", du_finding_kind_name(finding->kind),                            //
                   "subject", text_to_json(finding->subject),                              //
                   "function", text_to_json(finding->function),                            //
                   "file", text_to_json(finding->path),                                    //
                   "line", (json_int_t)finding->range.line,                                //
                   "column", (json_int_t)finding->range.column,                            //
                   "message", text_to_json(finding->message),                              //
                   "fingerprint", text_to_json(finding->fingerprint),                      //
                   "quiet", du_quiet_name(finding->quiet),                                 //
                   "quiet_rule", finding->quiet_rule,                                      //
                   "follows", leader_to_json(finding->follows),                            //
                   "notes", notes);
}

static json_t *skipped_to_json(const struct du_skipped *skipped) {
  return json_pack("{s:o, s:o, s:o}",                           //
                   "file", text_to_json(skipped->path),         //
                   "function", text_to_json(skipped->function), //
                   "reason", text_to_json(skipped->reason));
}

static json_t *entry_to_json(const struct baseline_entry *entry) {
  return json_pack("{s:o, s:o, s:o, s:I, s:I, s:o}",          //
                   "subject", text_to_json(entry->subject),   //
                   "function", text_to_json(entry->function), //
                   "file", text_to_json(entry->path),         //
                   "line", (json_int_t)entry->line,           //
                   "column", (json_int_t)entry->column,       //
                   "fingerprint", text_to_json(entry->fingerprint));
}

static json_t *baseline_to_json(const struct verdict *verdict) {
  json_t *entries = json_array();
  for (size_t i = 0; i < verdict->kept_count; i++)
    append_json(entries, entry_to_json(&verdict->kept[i]));
  return entries;
}

static json_t *stats_to_json(const struct report *report) {
  return json_pack("{s:I, s:I, s:I}",                                     //
                   "files", (json_int_t)report->found.unit_count,         //
                   "functions", (json_int_t)report->found.function_count, //
                   "cached_files", (json_int_t)report->cached_files);
}

void print_json_report(FILE *out, const struct report *report) {
  const struct du_report *found = &report->found;
  json_t *findings = json_array();
  for (uint32_t i = 0; i < found->finding_count; i++)
    if (is_listed(report, &found->findings[i]))
      append_json(findings, finding_to_json(&found->findings[i]));
  json_t *skipped = json_array();
  for (uint32_t i = 0; i < found->skipped_count; i++)
    append_json(skipped, skipped_to_json(&found->skipped[i]));
  json_t *root = json_pack("{s:i, s:o, s:o, s:o}", "version", REPORT_VERSION, "findings", findings,
                           "skipped", skipped, "stats", stats_to_json(report));
  if (report->verdict.kept_count)
    set_json(root, "baseline", baseline_to_json(&report->verdict));
  print_json(out, root);
}
