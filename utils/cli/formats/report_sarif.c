/* Findings as SARIF 2.1.0, for code scanning. Numbers in comments are sections of that standard. */
#include "formats/report.h"

#include "base/memory.h"
#include "formats/report_sarif_location.h"
#include "formats/report_values.h"

#include <stdlib.h>
#include <string.h>

static const char SCHEMA[] =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

#define DESCRIPTION                                                                                \
  "Any two runs that differ only in this value have the same outputs. It may be parsed, stored "   \
  "and passed on, but nothing that the program returns, writes or prints depends on it."

#define HELP(quote)                                                                                \
  DESCRIPTION "\n\nFollow the notes to where the value dies: it may be overwritten, written to a " \
              "copy, dropped as a result, or never read. Then use it where it was meant to act, "  \
              "or remove it.\n\nIf it is unused on purpose, say so with " quote "(void)x" quote    \
              ", the unused attribute, or " quote "// NOLINT(datause)" quote " on its line."

#define NEVER_READ                                                                                 \
  "The field holds input, and no analysed code reads it, by name or as bytes. Code that is not "   \
  "seen can reach it, so that it has no effect is not proved. The note names that code."

struct rule {
  const char *id, *name, *summary, *description, *help, *markdown, *precision;
};

static const struct rule rules[] = {
    {DU_RULE, "DataHasNoEffect", "Data has no effect on any output", DESCRIPTION, HELP("'"),
     HELP("`"), "very-high"},
    {DU_RULE_NEVER_READ, "FieldIsNeverRead", "No analysed code reads a field that holds input",
     NEVER_READ, NEVER_READ, NEVER_READ, "high"},
};

static int rule_index(const struct du_finding *finding) {
  int index = 0;
  while (strcmp(rules[index].id, finding->rule) != 0)
    index++;
  return index;
}

static json_t *rules_to_sarif(void) {
  json_t *all = json_array();
  for (const struct rule *rule = rules; rule < rules + LENGTH(rules); rule++)
    append_json(
        all,
        json_pack("{s:s, s:s, s:{s:s}, s:{s:s}, s:{s:s, s:s}, s:{s:s}, s:{s:[s, s], s:s, s:s}}",
                  "id", rule->id,                                         //
                  "name", rule->name,                                     //
                  "shortDescription", "text", rule->summary,              //
                  "fullDescription", "text", rule->description,           //
                  "help", "text", rule->help, "markdown", rule->markdown, //
                  "defaultConfiguration", "level", "warning",             //
                  "properties", "tags", "correctness", "maintainability", //
                  "precision", rule->precision, "problem.severity", "warning"));
  return all;
}

static json_t *tool_to_sarif(void) {
  return json_pack("{s:{s:s, s:s, s:s, s:o}}", "driver", //
                   "name", "datause",                    //
                   "version", DATAUSE_VERSION,           //
                   "semanticVersion", DATAUSE_VERSION,   //
                   "rules", rules_to_sarif());
}

/* Braces are doubled (3.11.5). Brackets are escaped only where they could be read as a link or an
 * escape (3.11.6), because some viewers would show the backslashes of `v\[0\]`. */
static json_t *message_to_sarif(const char *text) {
  bool ambiguous = strstr(text, "](") || strchr(text, '\\');
  char *escaped = allocate(strlen(text) + 1, 2);
  for (char *next = escaped; *text; *next++ = *text++)
    if (*text == '{' || *text == '}')
      *next++ = *text;
    else if (ambiguous && strchr("[]\\", *text))
      *next++ = '\\';
  json_t *message = json_pack("{s:o}", "text", text_to_json(escaped));
  free(escaped);
  return message;
}

static json_t *note_to_sarif(struct locator *locator, const struct du_note *note) {
  json_t *location = sarif_location(locator, note->path, note->range);
  set_json(location, "message", message_to_sarif(note->message));
  return location;
}

/* The flow starts where the data enters. Related locations must differ, which their ids ensure. */
static void add_notes(json_t *result, struct locator *locator, const struct du_finding *finding) {
  const struct du_note entry = {finding->path, finding->range, finding->message};
  json_t *steps = json_array();
  json_t *related = json_array();
  append_json(steps, json_pack("{s:o}", "location", note_to_sarif(locator, &entry)));
  for (uint32_t i = 0; i < finding->note_count; i++) {
    json_t *location = note_to_sarif(locator, &finding->notes[i]);
    append_json(steps, json_pack("{s:o}", "location", json_copy(location)));
    set_json(location, "id", json_integer((json_int_t)i + 1));
    append_json(related, location);
  }
  set_json(result, "codeFlows", json_pack("[{s:[{s:o}]}]", "threadFlows", "locations", steps));
  set_json(result, "relatedLocations", related);
}

static json_t *suppressions_to_sarif(enum du_quiet quiet, bool by_baseline) {
  if (quiet == DU_LOUD)
    return json_array();
  bool in_source = quiet == DU_QUIET_MARKED || (quiet == DU_QUIET_SUPPRESSED && !by_baseline);
  return json_pack("[{s:s, s:s}]", "kind", in_source ? "inSource" : "external", "justification",
                   du_quiet_name(quiet));
}

/* GitHub tells alerts apart by the path and primaryLocationLineHash, and reads no other key. */
static json_t *fingerprints_to_sarif(const struct du_finding *finding) {
  return json_pack("{s:s, s:s}", "primaryLocationLineHash", finding->fingerprint, "datause/v1",
                   finding->fingerprint);
}

static json_t *finding_to_sarif(struct locator *locator, const struct du_finding *finding) {
  json_t *result = json_pack("{s:s, s:i, s:s, s:o, s:[o], s:o}",                                  //
                             "ruleId", finding->rule,                                             //
                             "ruleIndex", rule_index(finding),                                    //
                             "level", finding->quiet == DU_LOUD ? "warning" : "note",             //
                             "message", message_to_sarif(finding->message),                       //
                             "locations", sarif_location(locator, finding->path, finding->range), //
                             "partialFingerprints", fingerprints_to_sarif(finding));
  if (finding->note_count)
    add_notes(result, locator, finding);
  return result;
}

static json_t *results_to_sarif(struct locator *locator, const struct report *report) {
  json_t *results = json_array();
  for (uint32_t i = 0; i < report->found.finding_count; i++) {
    const struct du_finding *finding = &report->found.findings[i];
    if (!is_listed(report, finding))
      continue;
    json_t *result = finding_to_sarif(locator, finding);
    /* Either every result has this key, or none has (3.27.23). */
    if (report->all)
      set_json(result, "suppressions",
               suppressions_to_sarif(finding->quiet, report->verdict.hidden[i]));
    append_json(results, result);
  }
  return results;
}

/* An entry without a function is a file that failed. */
static json_t *skipped_to_sarif(struct locator *locator, const struct du_skipped *skipped) {
  char *text = *skipped->function ? format("skipped '%s': %s", skipped->function, skipped->reason)
                                  : format("not analysed: %s", skipped->reason);
  json_t *notification =
      json_pack("{s:s, s:o, s:[o]}",                               //
                "level", *skipped->function ? "warning" : "error", //
                "message", message_to_sarif(text),                 //
                "locations", sarif_location(locator, skipped->path, (struct du_range){0}));
  free(text);
  return notification;
}

static json_t *invocation_to_sarif(struct locator *locator, const struct report *report) {
  json_t *notifications = json_array();
  for (uint32_t i = 0; i < report->found.skipped_count; i++)
    append_json(notifications, skipped_to_sarif(locator, &report->found.skipped[i]));
  return json_pack("{s:b, s:o}", "executionSuccessful", !report->failed_files,
                   "toolExecutionNotifications", notifications);
}

void print_sarif_report(FILE *out, const struct report *report) {
  struct locator locator = open_locator();
  json_t *run = json_pack("{s:o, s:[o], s:o, s:s, s:o}",                        //
                          "tool", tool_to_sarif(),                              //
                          "invocations", invocation_to_sarif(&locator, report), //
                          "originalUriBaseIds", sarif_uri_bases(&locator),      //
                          "columnKind", SARIF_COLUMN_KIND,                      //
                          "results", results_to_sarif(&locator, report));
  print_json(out,
             json_pack("{s:s, s:s, s:[o]}", "$schema", SCHEMA, "version", "2.1.0", "runs", run));
  locator_free(&locator);
}
