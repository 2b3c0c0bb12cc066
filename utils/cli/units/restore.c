#include "units/restore.h"

#include "base/display.h"
#include "base/path.h"
#include "base/text.h"
#include "units/names.h"
#include "units/roll_call.h"
#include "units/unit_file.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct restoring {
  struct units *units;
  struct roll_call roll;
  struct table roots;
};

/* Null, or why the unit is refused. */
static char *open_unit(const struct buffer *text, struct unit_file *file, struct job *job) {
  struct unit_fault fault = read_unit_file(text->bytes, text->size, file);
  if (fault.cause)
    return format("line %zu: %s", fault.line, fault.cause);
  if (!equal(file->version, DATAUSE_VERSION))
    return format("datause %s captured it, and this is " DATAUSE_VERSION, file->version);
  if (!file->job || !parse_job(file->job, job))
    return format("its header has no valid 'job'");
  return NULL;
}

static bool take_unit(struct restoring *restoring, const char *path, const struct unit_file *file) {
  struct units *units = restoring->units;
  if (table_add(&restoring->roots, file->root))
    strings_add_copy(&units->roots, file->root);
  struct unit *unit = add_unit(units, file->source, path);
  if (!file->failure)
    return spool_put(&units->spool, &file->body, &unit->sil);
  unit->failure = duplicate(file->failure);
  unit->compiler_output = (struct buffer){allocate(file->body.size + 1, 1), file->body.size};
  memcpy(unit->compiler_output.bytes, file->body.bytes, file->body.size);
  return true;
}

static bool restore_file(struct restoring *restoring, const char *path) {
  struct buffer text;
  struct unit_file file = {0};
  struct job job = {0};
  const char *fault = read_file(path, &text);
  char *refusal = fault ? duplicate(fault) : open_unit(&text, &file, &job);
  bool goes_on = refusal || take_unit(restoring, path, &file);
  if (refusal)
    add_unit(restoring->units, path, path)->failure = refusal;
  else
    answer_roll_call(&restoring->roll, path, file.source, &job, &file.next);
  unit_file_free(&file);
  buffer_free(&text);
  return goes_on;
}

static int is_unit(const struct dirent *entry) { return ends_with(entry->d_name, UNIT_SUFFIX); }

static bool restore_place(struct restoring *restoring, const char *place) {
  struct dirent **entries = NULL;
  int count = scandir(place, &entries, is_unit, alphasort);
  if (count < 0 && errno == ENOTDIR && ends_with(place, UNIT_SUFFIX))
    return restore_file(restoring, place);
  bool goes_on = count >= 0;
  if (!goes_on)
    print_error("%s: %s", place, strerror(errno));
  for (int i = 0; i < count; i++) {
    char *path = join_path(place, entries[i]->d_name);
    goes_on = goes_on && restore_file(restoring, path);
    free(path);
    free(entries[i]);
  }
  free(entries);
  return goes_on;
}

static void locate_sources(struct units *units) {
  if (!units->roots.count)
    return;
  qsort(units->roots.items, units->roots.count, sizeof *units->roots.items, by_text);
  char *here = working_directory();
  for (struct unit *unit = units->items; unit < units->items + units->count; unit++) {
    if (ends_with(unit->name, UNIT_SUFFIX))
      continue;
    char *name = locate_captured(&units->roots, here, unit->name);
    free(unit->name);
    unit->name = name;
  }
  free(here);
}

bool restore_units(const struct strings *places, struct units *units) {
  struct restoring restoring = {.units = units};
  bool restored = true;
  for (size_t i = 0; restored && i < places->count; i++)
    restored = restore_place(&restoring, places->items[i]);
  if (restored && !units->count)
    print_error("%s: it holds no unit (see 'datause capture --help')", places->items[0]);
  add_absent_units(&restoring.roll, units);
  locate_sources(units);
  sort_units(units);
  roll_call_free(&restoring.roll);
  table_free(&restoring.roots, NULL);
  return restored && units->count;
}
