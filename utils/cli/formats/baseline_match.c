/* An entry hides at most one warning, which has the same hash. The ordinals of fingerprints play
 * no part, because they shift as alike findings come and go.
 *
 * The hash holds no folder, so the paths decide between files of one name. They may be spelt from
 * another directory or checkout, so an entry belongs to those files of the program whose paths end
 * most like its own. */
#include "formats/baseline_match.h"

#include "base/memory.h"
#include "formats/report_values.h"
#include "formats/repository.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SAME_PATH = 1 << 16 };

/* An entry or a warning. */
struct party {
  struct baseline_entry entry;
  char *path;      /* comparable */
  size_t index;    /* in the baseline or the report */
  size_t likeness; /* of an entry's path to the most similar one of the program */
  bool matched;
};

struct parties {
  struct party *items;
  size_t count;
};

/* A path in a baseline has been through JSON. */
static char *comparable_path(const char *path) {
  char *whole = path_from_root(path);
  char *valid = repair_utf8(whole);
  free(whole);
  return valid;
}

/* The number of names that both paths end with. */
static size_t path_likeness(const char *a, const char *b) {
  size_t i = strlen(a);
  size_t j = strlen(b);
  size_t names = 0;
  for (; i && j && a[i - 1] == b[j - 1]; i--, j--)
    names += a[i - 1] == '/';
  return i || j ? names : SAME_PATH;
}

static int compare_hashes(const struct party *a, const struct party *b) {
  return strncmp(a->entry.fingerprint, b->entry.fingerprint, FINGERPRINT_HASH_LENGTH);
}

static int compare_parties(const void *left, const void *right) {
  const struct party *a = left;
  const struct party *b = right;
  int order = compare_hashes(a, b);
  return order ? order : (a->index > b->index) - (a->index < b->index);
}

static struct baseline_entry entry_of(const struct du_finding *finding) {
  return (struct baseline_entry){finding->fingerprint, finding->path,       finding->function,
                                 finding->subject,     finding->range.line, finding->range.column};
}

static void add_party(struct parties *parties, struct baseline_entry entry, size_t index) {
  parties->items[parties->count++] =
      (struct party){.entry = entry, .path = comparable_path(entry.path), .index = index};
}

static struct parties warnings_of(const struct du_report *report) {
  struct parties warnings = {allocate(report->finding_count, sizeof(struct party)), 0};
  for (uint32_t i = 0; i < report->finding_count; i++)
    if (report->findings[i].quiet == DU_LOUD)
      add_party(&warnings, entry_of(&report->findings[i]), i);
  qsort(warnings.items, warnings.count, sizeof *warnings.items, compare_parties);
  return warnings;
}

static void compare_with_file(struct parties entries, const char *spelling) {
  char *path = comparable_path(spelling);
  for (struct party *entry = entries.items; entry < entries.items + entries.count; entry++) {
    size_t likeness = path_likeness(entry->path, path);
    if (likeness > entry->likeness)
      entry->likeness = likeness;
  }
  free(path);
}

static struct parties entries_of(const struct baseline *baseline, const struct du_report *report) {
  struct parties entries = {allocate(baseline->count, sizeof(struct party)), 0};
  for (size_t i = 0; i < baseline->count; i++)
    add_party(&entries, baseline->entries[i], i);
  for (uint32_t i = 0; i < report->path_count; i++)
    compare_with_file(entries, report->paths[i]);
  qsort(entries.items, entries.count, sizeof *entries.items, compare_parties);
  return entries;
}

static void parties_free(struct parties parties) {
  for (size_t i = 0; i < parties.count; i++)
    free(parties.items[i].path);
  free(parties.items);
}

/* 0 if they cannot match. Lines move more often than columns, so the column says more. */
static size_t closeness(const struct party *entry, const struct party *warning) {
  if (entry->matched || warning->matched ||
      path_likeness(entry->path, warning->path) < entry->likeness)
    return 0;
  size_t same_column = entry->entry.column == warning->entry.column;
  size_t same_line = entry->entry.line == warning->entry.line;
  return (4 * entry->likeness) + (2 * same_column) + same_line + 1;
}

/* Matches the pairs that are as close as `wanted`. Returns the best closeness that may be left. */
static size_t match_pairs(struct parties entries, struct parties warnings, size_t wanted) {
  size_t next = 0;
  for (size_t i = 0; i < entries.count; i++)
    for (size_t j = 0; j < warnings.count && !entries.items[i].matched; j++) {
      size_t found = closeness(&entries.items[i], &warnings.items[j]);
      if (found == wanted)
        entries.items[i].matched = warnings.items[j].matched = true;
      else if (found > next)
        next = found;
    }
  return next;
}

/* Removes the leading parties whose hashes sort up to that of `key`, and returns the equal ones. */
static struct parties take_alike(struct parties *parties, const struct party *key) {
  for (; parties->count && compare_hashes(parties->items, key) < 0; parties->count--)
    parties->items++;
  struct parties alike = {parties->items, 0};
  for (; parties->count && compare_hashes(parties->items, key) == 0; parties->count--) {
    parties->items++;
    alike.count++;
  }
  return alike;
}

static void match(struct parties entries, struct parties warnings) {
  while (entries.count) {
    const struct party *key = entries.items;
    struct parties old = take_alike(&entries, key);
    struct parties current = take_alike(&warnings, key);
    for (size_t wanted = SIZE_MAX; wanted;)
      wanted = match_pairs(old, current, wanted);
  }
}

/* A file that failed is unseen code, which may seem to use anything in any other file. */
static bool was_looked_for(const struct party *entry, const struct du_report *report) {
  for (uint32_t i = 0; i < report->skipped_count; i++) {
    const char *function = report->skipped[i].function;
    if (!*function || strcmp(function, entry->entry.function) == 0)
      return false;
  }
  return entry->likeness == SAME_PATH || access(entry->path, F_OK) != 0;
}

static void hide_matched(struct verdict *verdict, struct parties warnings, size_t finding_count) {
  for (size_t i = 0; i < warnings.count; i++)
    verdict->hidden[warnings.items[i].index] = warnings.items[i].matched;
  for (size_t i = 0; i < finding_count; i++)
    if (verdict->hidden[i]) {
      verdict->findings[i].quiet = DU_QUIET_SUPPRESSED;
      verdict->findings[i].quiet_rule = "baseline";
      verdict->kept[verdict->kept_count++] = entry_of(&verdict->findings[i]);
      verdict->hidden_count++;
    }
}

struct verdict apply_baseline(const struct baseline *baseline, const struct du_report *report) {
  struct verdict verdict = {.findings = allocate(report->finding_count, sizeof *verdict.findings),
                            .hidden = allocate(report->finding_count, sizeof *verdict.hidden),
                            .kept = allocate(baseline->count, sizeof *verdict.kept)};
  for (uint32_t i = 0; i < report->finding_count; i++)
    verdict.findings[i] = report->findings[i];
  if (!baseline->count)
    return verdict;
  struct parties entries = entries_of(baseline, report);
  struct parties warnings = warnings_of(report);
  match(entries, warnings);
  hide_matched(&verdict, warnings, report->finding_count);
  for (size_t i = 0; i < entries.count; i++)
    if (!entries.items[i].matched && !was_looked_for(&entries.items[i], report))
      verdict.kept[verdict.kept_count++] = entries.items[i].entry;
  parties_free(entries);
  parties_free(warnings);
  return verdict;
}

void verdict_free(struct verdict *verdict) {
  free(verdict->findings);
  free(verdict->hidden);
  free(verdict->kept);
  *verdict = (struct verdict){0};
}
