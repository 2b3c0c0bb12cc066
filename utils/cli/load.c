#include "load.h"

#include "capture.h"
#include "display.h"
#include "flags.h"

#include <stdlib.h>

/* One skipped function without a name stands for all that the file may define. */
static void add_unseen(struct du_program *program, const struct unit *unit) {
  char *link_name = format("unseen code of %s", unit->path);
  struct du_symbol symbol = {
      .kind = DU_FUNCTION, .link_name = link_name, .name = "", .record = DU_NONE, .owner = DU_NONE};
  du_id file = du_add_file(program, unit->path);
  du_add_skipped(program, du_add_symbol(program, &symbol), file, unit->failure);
  free(link_name);
}

/* False if a unit turns out to be damaged, which spoils the program and fails that unit. */
static bool parse_units(struct du_program *program, struct units *units) {
  for (size_t i = 0; i < units->count; i++) {
    struct unit *unit = &units->items[i];
    const char *origin = file_kind_of(unit->path) == FILE_SIL ? unit->path : "<captured>";
    if (!unit->failure && !du_parse_sil(program, origin, unit->sil.bytes, unit->sil.size)) {
      unit->failure = format("cannot load its SIL: %s", du_program_error(program));
      return false;
    }
  }
  return true;
}

static struct du_program *link_units(struct units *units) {
  struct du_program *program = NULL;
  do {
    du_program_free(program);
    program = du_program_new();
    if (!program)
      out_of_memory();
  } while (!parse_units(program, units));
  for (size_t i = 0; i < units->count; i++)
    if (units->items[i].failure)
      add_unseen(program, &units->items[i]);
  return program;
}

struct loaded load_program(const struct strings *paths, const struct options *options) {
  struct loaded loaded = {0};
  struct strings flags = {0};
  if (filter_flags(&options->flags, &flags)) {
    struct units units = open_units(paths, &flags);
    if (capture_units(&units, options->jobs))
      loaded.program = link_units(&units);
    for (size_t i = 0; i < units.count; i++)
      strings_add(&loaded.sources, format("%s", units.items[i].path));
    loaded.failed_files = print_failures(&units);
    units_free(&units);
  }
  strings_free(&flags);
  return loaded;
}

void loaded_free(struct loaded *loaded) {
  du_program_free(loaded->program);
  for (size_t i = 0; i < loaded->sources.count; i++)
    free((char *)loaded->sources.items[i]);
  strings_free(&loaded->sources);
}
