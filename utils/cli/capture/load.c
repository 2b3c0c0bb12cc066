#include "capture/load.h"

#include "capture/capture.h"
#include "units/names.h"
#include "units/project.h"

#include <stdlib.h>

/* One skipped function without a name stands for all that the file may define. */
static void add_unseen(struct du_program *program, const struct unit *unit) {
  char *link_name = format("unseen code of %s", unit->name);
  struct du_symbol symbol = {
      .kind = DU_FUNCTION, .link_name = link_name, .name = "", .record = DU_NONE, .owner = DU_NONE};
  du_id file = du_add_file(program, unit->name);
  du_add_skipped(program, du_add_symbol(program, &symbol), file, unit->failure);
  du_add_unseen_code(program);
  free(link_name);
}

enum outcome { PARSED, DAMAGED, UNREADABLE };

static enum outcome load_unit(struct du_program *program, struct names *names, struct unit *unit) {
  struct buffer sil;
  if (!spool_get(&names->units->spool, &unit->sil, &sil))
    return UNREADABLE;
  if (!parse_unit(program, names, unit, &sil))
    unit->failure = format("cannot load its SIL: %s", du_program_error(program));
  buffer_free(&sil);
  return unit->failure ? DAMAGED : PARSED;
}

static bool is_new_sil(struct table *seen, const struct unit *unit) {
  char *key = format("%s %s", spell_hash(unit->sil.hash).digits, unit->name);
  bool is_new = table_add(seen, key);
  free(key);
  return is_new;
}

/* A unit that turns out to be damaged has failed, and has spoilt the program. */
static enum outcome parse_units(struct du_program *program, struct units *units) {
  struct names names = open_names(units, true);
  struct table seen = {0};
  enum outcome outcome = PARSED;
  for (size_t i = 0; i < units->count && outcome == PARSED; i++)
    if (!units->items[i].failure && is_new_sil(&seen, &units->items[i]))
      outcome = load_unit(program, &names, &units->items[i]);
  table_free(&seen, NULL);
  names_free(&names);
  return outcome;
}

static struct du_program *link_units(struct units *units) {
  for (;;) {
    struct du_program *program = du_program_new();
    if (!program)
      out_of_memory();
    enum outcome outcome = parse_units(program, units);
    if (outcome == PARSED)
      return program;
    du_program_free(program);
    if (outcome == UNREADABLE)
      return NULL;
  }
}

static void account_for_file(struct loaded *loaded, const struct unit *first,
                             const struct unit *end) {
  const struct unit *failed = NULL;
  bool is_analysed = false;
  bool is_cached = true;
  for (const struct unit *unit = first; unit < end; unit++) {
    if (unit->failure && !failed)
      failed = unit;
    is_analysed = is_analysed || !unit->failure;
    is_cached = is_cached && unit->is_cached;
  }
  if (failed)
    add_unseen(loaded->program, failed);
  loaded->files += is_analysed;
  loaded->cached_files += is_cached && !failed;
  strings_add_copy(&loaded->sources, first->name);
}

struct loaded load_units(struct units *units, const struct options *options) {
  struct loaded loaded = {0};
  if (capture_units(units, options))
    loaded.program = link_units(units);
  for (size_t i = 0; loaded.program && i < units->count; i = end_of_file(units, i))
    account_for_file(&loaded, &units->items[i], &units->items[end_of_file(units, i)]);
  if (loaded.program && (units->has_unseen_code || units->is_selection))
    du_add_unseen_code(loaded.program);
  loaded.failed_files = print_failures(units);
  return loaded;
}

struct loaded load_program(const struct strings *paths, const struct options *options) {
  struct units units = {0};
  struct loaded loaded = {0};
  if (open_files(paths, &options->flags, &units))
    loaded = load_units(&units, options);
  units_free(&units);
  return loaded;
}

void loaded_free(struct loaded *loaded) {
  du_program_free(loaded->program);
  strings_free_all(&loaded->sources);
}

struct loaded load_project(const struct options *options) {
  struct units units = {0};
  struct loaded loaded = {0};
  if (open_project(options, &units))
    loaded = load_units(&units, options);
  units_free(&units);
  return loaded;
}
