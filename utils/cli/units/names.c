#include "units/names.h"

#include "base/path.h"
#include "base/text.h"

#include <stdlib.h>

struct names open_names(const struct units *units, bool keeps_spellings) {
  struct names names = {
      .units = units, .keeps_spellings = keeps_spellings, .here = working_directory()};
  for (size_t i = 0; keeps_spellings && !units->roots.count && i < units->count; i++) {
    char *real = resolve_path(names.here, units->items[i].path);
    void **name = table_slot(&names.by_real_path, real);
    if (!*name)
      *name = duplicate(units->items[i].name);
    free(real);
  }
  return names;
}

void names_free(struct names *names) {
  table_free(&names->by_spelling, NULL);
  table_free(&names->by_real_path, free);
  free(names->here);
}

static char *find_under(const struct strings *roots, const char *here, const char *name,
                        bool only_below_here) {
  for (size_t i = 0; i < roots->count; i++) {
    char *path = join_path(roots->items[i], name);
    const char *shown = path_from(here, path);
    bool is_near =
        path_from(here, roots->items[i]) != roots->items[i] || equal(here, roots->items[i]);
    char *found = (is_near || !only_below_here) && path_exists(path) ? duplicate(shown) : NULL;
    free(path);
    if (found)
      return found;
  }
  return NULL;
}

/* The result depends on the name alone, so that units from different roots agree. */
char *locate_captured(const struct strings *roots, const char *here, const char *name) {
  for (size_t i = 0; i < roots->count && name[0] == '/'; i++)
    name = path_from(roots->items[i], name);
  if (name[0] == '/')
    return duplicate(path_from(here, name));
  char *found = find_under(roots, here, name, true);
  if (!found && !path_exists(name))
    found = find_under(roots, here, name, false);
  return found ? found : duplicate(name);
}

static char *first_name(const struct names *names, const char *spelling, const char *real) {
  if (names->keeps_spellings && !names->unit->directory) {
    char *tidy = tidy_path(spelling);
    /* After a symbolic link, `..` does not undo the step before it. */
    char *resolved = resolve_path(names->here, tidy);
    bool is_same = equal(resolved, real);
    free(resolved);
    if (is_same)
      return tidy;
    free(tidy);
  }
  return duplicate(path_from(names->here, real));
}

static const char *name_on_disk(void *context, const char *spelling) {
  struct names *names = context;
  char *path = join_path(names->unit->directory ? names->unit->directory : names->here, spelling);
  void **known = table_slot(&names->by_spelling, path);
  if (!*known) {
    char *real = resolve_path("/", path);
    void **name = table_slot(&names->by_real_path, real);
    if (!*name)
      *name = first_name(names, spelling, real);
    *known = *name;
    free(real);
  }
  free(path);
  return *known;
}

static const char *name_captured(void *context, const char *captured) {
  struct names *names = context;
  void **name = table_slot(&names->by_real_path, captured);
  if (!*name)
    *name = locate_captured(&names->units->roots, names->here, captured);
  return *name;
}

bool parse_unit(struct du_program *program, struct names *names, const struct unit *unit,
                const struct buffer *sil) {
  bool is_sil_file = file_kind_of(unit->path) == FILE_SIL;
  names->unit = unit;
  if (!is_sil_file)
    du_set_file_namer(program, names->units->roots.count ? name_captured : name_on_disk, names);
  bool parsed =
      du_parse_sil(program, is_sil_file ? unit->path : "<captured>", sil->bytes, sil->size);
  du_set_file_namer(program, NULL, NULL);
  return parsed;
}
