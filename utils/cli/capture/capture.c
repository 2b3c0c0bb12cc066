#include "capture/capture.h"

#include "base/progress.h"
#include "capture/cache.h"
#include "capture/compile.h"
#include "capture/includes.h"
#include "capture/rejected.h"
#include "toolchain/flags.h"
#include "toolchain/toolchain.h"

#include <stdlib.h>
#include <string.h>

/* What the captures of one run share. */
struct workshop {
  struct units *units;
  struct tools tools;
  struct cache cache;
  char **entries; /* of the cache, by unit; null where there can be none */
  struct table unknown_flags;
  struct scratch scratch;
  struct progress progress;
};

static bool is_pending(const struct unit *unit) { return !unit->failure && !unit->sil.exists; }

static size_t count_pending(const struct units *units) {
  size_t count = 0;
  for (size_t i = 0; i < units->count; i++)
    count += is_pending(&units->items[i]);
  return count;
}

/* Without a byte order mark, a first character in ASCII gives it away. */
static bool is_wide_text(const struct buffer *text) {
  if (text->size < 2)
    return false;
  return memcmp(text->bytes, "\xFF\xFE", 2) == 0 || memcmp(text->bytes, "\xFE\xFF", 2) == 0 ||
         memchr(text->bytes, 0, 2);
}

/* A file that is plainly no source fails here. */
static bool read_source(struct unit *unit, struct buffer *text) {
  const char *fault = read_file(unit->path, text);
  if (!fault && file_kind_of(unit->path) == FILE_OTHER && !flags_name_language(&unit->flags))
    fault = "not a source file, going by its name (if it is C, add '-- -x c')";
  if (!fault && is_wide_text(text))
    fault = "it is UTF-16, UTF-32 or binary; Clang reads UTF-8";
  if (fault)
    unit->failure = duplicate(fault);
  return !fault;
}

static bool read_sil_files(struct units *units) {
  bool is_kept = true;
  for (size_t i = 0; is_kept && i < units->count; i++) {
    struct unit *unit = &units->items[i];
    struct buffer text = {0};
    if (is_pending(unit) && file_kind_of(unit->path) == FILE_SIL && read_source(unit, &text))
      is_kept = spool_put(&units->spool, &text, &unit->sil);
    buffer_free(&text);
  }
  return is_kept;
}

static bool consult_cache(struct workshop *workshop) {
  struct units *units = workshop->units;
  bool is_kept = true;
  for (size_t i = 0; is_kept && i < units->count; i++) {
    struct unit *unit = &units->items[i];
    struct buffer text = {0};
    if (is_pending(unit) && read_source(unit, &text))
      workshop->entries[i] = cache_entry_for(&workshop->cache, unit, &text);
    buffer_free(&text);
    unit->is_cached =
        workshop->entries[i] && cache_fetch(&workshop->cache, workshop->entries[i], &text);
    if (unit->is_cached)
      is_kept = spool_put(&units->spool, &text, &unit->sil);
    buffer_free(&text);
  }
  return is_kept;
}

static struct compile start(struct workshop *workshop, struct unit *unit) {
  size_t number = (size_t)(unit - workshop->units->items);
  drop_unknown_flags(unit, &workshop->unknown_flags);
  return start_compile(unit, &workshop->tools, &workshop->scratch, number,
                       workshop->entries[number] != NULL);
}

static void remember(struct workshop *workshop, const struct compile *compile,
                     const struct strings *folders, const struct buffer *sil) {
  const char *entry = workshop->entries[compile->unit - workshop->units->items];
  struct buffer rule;
  if (!entry || read_file(compile->dependency_path, &rule))
    return;
  struct strings files = {0};
  parse_dependencies(rule.bytes, &files);
  cache_store(&workshop->cache, entry, compile->unit, &files, folders, sil);
  strings_free_all(&files);
  buffer_free(&rule);
}

/* The unit stays pending if it is worth another try with fewer flags. False if the run must end. */
static bool collect(struct workshop *workshop, const struct compile *compile) {
  struct unit *unit = compile->unit;
  struct buffer sil;
  struct buffer output;
  struct strings folders = {0};
  char *failure = finish_compile(compile, &sil);
  read_file(compile->log_path, &output);
  bool has_folders = take_search_path(&output, &folders);
  bool is_kept = failure || spool_put(&workshop->units->spool, &sil, &unit->sil);
  if (!failure && has_folders)
    remember(workshop, compile, &folders, &sil);
  if (failure &&
      !(output.bytes && drop_rejected_flags(unit, output.bytes, &workshop->unknown_flags))) {
    unit->failure = failure;
    unit->compiler_output = output;
  } else {
    free(failure);
    buffer_free(&output);
  }
  strings_free_all(&folders);
  buffer_free(&sil);
  return is_kept;
}

/* Keeps one compile running in the slot while any unit is left. False if the run must end. */
static bool tend(struct workshop *workshop, struct compile *slot, size_t *next) {
  struct units *units = workshop->units;
  while (has_ended(&slot->process)) {
    struct unit *unit = slot->unit;
    if (unit && !collect(workshop, slot))
      return false;
    compile_free(slot);
    if (unit && !is_pending(unit))
      advance_progress(&workshop->progress);
    while ((!unit || !is_pending(unit)) && *next < units->count)
      unit = &units->items[(*next)++];
    if (!unit || !is_pending(unit))
      break;
    *slot = start(workshop, unit);
  }
  return true;
}

static bool run_compiles(struct workshop *workshop, size_t slot_count) {
  struct compile *slots = allocate(slot_count, sizeof *slots);
  struct process **processes = allocate(slot_count, sizeof *processes);
  for (size_t i = 0; i < slot_count; i++)
    processes[i] = &slots[i].process;
  size_t next = 0;
  bool goes_on = true;
  while (goes_on) {
    for (size_t i = 0; goes_on && i < slot_count; i++)
      goes_on = tend(workshop, &slots[i], &next);
    if (workshop->progress.done == workshop->progress.total)
      break;
    goes_on = goes_on && !await_any(processes, slot_count, &workshop->scratch.signals);
  }
  for (size_t i = 0; i < slot_count; i++)
    compile_free(&slots[i]);
  free(processes);
  free(slots);
  return goes_on;
}

static bool compile_pending(struct workshop *workshop, size_t jobs) {
  size_t count = count_pending(workshop->units);
  if (!count)
    return true;
  if (!open_scratch(&workshop->scratch))
    return false;
  workshop->progress = start_progress(count);
  bool finished = run_compiles(workshop, jobs < count ? jobs : count);
  end_progress(&workshop->progress);
  close_scratch(&workshop->scratch);
  return finished;
}

static bool capture_sources(struct units *units, struct tools tools,
                            const struct options *options) {
  struct workshop workshop = {
      .units = units, .tools = tools, .entries = allocate(units->count, sizeof *workshop.entries)};
  bool finished = open_cache(&workshop.cache, options, tools.clang, tools.plugin) &&
                  consult_cache(&workshop) && compile_pending(&workshop, options->jobs);
  close_cache(&workshop.cache);
  table_free(&workshop.unknown_flags, NULL);
  for (size_t i = 0; i < units->count; i++)
    free(workshop.entries[i]);
  free(workshop.entries);
  return finished;
}

bool capture_units(struct units *units, const struct options *options) {
  if (!read_sil_files(units))
    return false;
  if (!count_pending(units))
    return true;
  struct tools tools = {.plugin = find_plugin()};
  tools.clang = tools.plugin ? find_clang() : NULL;
  bool finished = tools.clang && capture_sources(units, tools, options);
  free(tools.clang);
  free(tools.plugin);
  return finished;
}
