#include "report/report.h"

#include "report/fingerprint.h"
#include "report/notes.h"

#include <stdlib.h>
#include <string.h>

static du_id function_id_of(const struct claims *claims, const struct claim *claim) {
  return claim->kind == CLAIM_GLOBAL || claim->kind == CLAIM_FIELD
             ? DU_NONE
             : function_of(claims->graph, claim->starts.items[0]);
}

static const char *function_name_of(const struct claims *claims, const struct claim *claim) {
  const struct du_program *program = claims->program;
  du_id symbol = DU_NONE;
  if (claim->kind == CLAIM_GLOBAL)
    symbol = symbol_at(program, claim->place.symbol)->owner;
  else if (claim->kind != CLAIM_FIELD)
    symbol = program->functions.items[function_id_of(claims, claim)].symbol;
  return symbol == DU_NONE ? "" : symbol_at(program, symbol)->name;
}

/* Among the parameters that the source spells. */
static uint32_t position_of(const struct claims *claims, const struct place *parameter) {
  const struct du_variable *variables =
      claims->program->functions.items[parameter->function].variables;
  uint32_t position = 0;
  for (du_id id = 0; id <= parameter->variable; id++)
    position += variables[id].kind != DU_RESULT_SLOT && !is_this(&variables[id]);
  return position;
}

static const char *message_of(const struct claims *claims, const struct claim *claim,
                              const struct du_finding *finding) {
  const char *kind = du_finding_kind_name(finding->kind);
  if (claim->hints & HINT_UNPROVED)
    return arena_format(claims->arena, "%s '%s' is stored in a field that no analysed code reads",
                        kind, finding->subject);
  const char *exception = claim->hints & HINT_LOGGED ? "the log" : claim->exception;
  return arena_format(claims->arena, "%s '%s' has no effect on any output%s%s", kind,
                      finding->subject, exception ? " but " : "", exception ? exception : "");
}

struct du_finding finding_of(const struct claims *claims, const struct claim *claim) {
  struct du_finding finding = {.kind = finding_kind_of(claims, claim),

                               .subject = claim->subject,
                               .function = function_name_of(claims, claim),
                               .path = claims->program->files.items[claim->range.file],
                               .range = claim->range,
                               .notes = claim->notes.items,
                               .note_count = claim->notes.count,
                               .function_id = function_id_of(claims, claim),
                               .gap = claim->gap,
                               .rule = claim->hints & HINT_UNPROVED ? DU_RULE_NEVER_READ : DU_RULE};
  if (!*finding.subject)
    finding.subject = arena_format(claims->arena, "#%u", position_of(claims, &claim->place));
  finding.message = message_of(claims, claim, &finding);
  return finding;
}

static int first_difference(const int *orders, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (orders[i])
      return orders[i];
  return 0;
}

static int compare_findings(const void *left, const void *right) {
  const struct du_finding *a = *(const struct du_finding *const *)left;
  const struct du_finding *b = *(const struct du_finding *const *)right;
  const int orders[] = {strcmp(a->path, b->path),
                        compare_numbers(a->range.line, b->range.line),
                        compare_numbers(a->range.column, b->range.column),
                        strcmp(a->subject, b->subject),
                        compare_numbers(a->kind, b->kind),
                        strcmp(a->function, b->function),
                        compare_numbers(a->quiet, b->quiet)};
  return first_difference(orders, LENGTH(orders));
}

static int compare_skipped(const void *left, const void *right) {
  const struct du_skipped *a = left;
  const struct du_skipped *b = right;
  const int orders[] = {strcmp(a->path, b->path), strcmp(a->function, b->function),
                        strcmp(a->reason, b->reason)};
  return first_difference(orders, LENGTH(orders));
}

static void list_skipped(struct arena *arena, const struct du_program *program,
                         const bool *given_up, struct du_report *report) {
  struct du_skipped *list =
      NEW(arena, struct du_skipped, (size_t)program->skipped.count + program->functions.count);
  uint32_t count = 0;
  FOR_EACH(skipped, program->skipped)
    list[count++] = (struct du_skipped){program->files.items[skipped->file],
                                        symbol_at(program, skipped->symbol)->name, skipped->reason};
  for (du_id id = 0; id < program->functions.count; id++) {
    const struct du_function *function = &program->functions.items[id];
    if (given_up[id])
      list[count++] = (struct du_skipped){program->files.items[function->range.file],
                                          symbol_at(program, function->symbol)->name,
                                          "its analysis takes more steps than the limit allows"};
  }
  qsort(list, count, sizeof *list, compare_skipped);
  report->skipped = list;
  report->skipped_count = count;
}

/* In the order of the report. */
static struct du_finding *findings_of(struct claims *claims, const struct verdict *verdicts,
                                      struct trail *trail) {
  uint32_t count = claims->all.count;
  struct du_finding *by_claim = NEW(claims->arena, struct du_finding, count);
  const struct du_finding **order = NEW(claims->arena, const struct du_finding *, count);
  for (du_id id = 0; id < count; id++) {
    struct claim *claim = &claims->all.items[id];
    if (has_trail(claim)) {
      follow_trail(trail, &claim->starts);
      write_notes(claims, claim, trail);
    }
    by_claim[id] = finding_of(claims, claim);
    by_claim[id].quiet = verdicts[id].quiet;
    by_claim[id].quiet_rule = verdicts[id].rule;
    order[id] = &by_claim[id];
  }
  qsort((void *)order, count, sizeof *order, compare_findings);
  du_id *positions = NEW(claims->arena, du_id, count);
  for (uint32_t i = 0; i < count; i++)
    positions[order[i] - by_claim] = i;
  struct du_finding *findings = NEW(claims->arena, struct du_finding, count);
  for (du_id id = 0; id < count; id++) {
    /* A chain of them goes back to the one that stands for the slip. */
    du_id leader = verdicts[id].follows;
    while (leader != DU_NONE && verdicts[leader].follows != DU_NONE)
      leader = verdicts[leader].follows;
    findings[positions[id]] = by_claim[id];
    findings[positions[id]].follows = leader == DU_NONE ? NULL : &findings[positions[leader]];
  }
  add_fingerprints(claims->arena, findings, count);
  return findings;
}

struct du_report report_of(struct claims *claims, const struct verdict *verdicts,
                           struct trail *trail, const bool *given_up) {
  struct du_report report = {.findings = findings_of(claims, verdicts, trail),
                             .finding_count = claims->all.count,
                             .paths = claims->program->files.items,
                             .path_count = claims->program->files.count,
                             .unit_count = claims->program->unit_count,
                             .function_count = claims->graph->points_to->order.count};
  list_skipped(claims->arena, claims->program, given_up, &report);
  return report;
}
