#include "units/project.h"

#include "base/display.h"
#include "base/output.h"
#include "base/path.h"
#include "base/table.h"
#include "base/text.h"
#include "toolchain/entry.h"
#include "toolchain/flags.h"

#include <stdlib.h>
#include <string.h>

static bool is_new_file(struct table *seen, const char *path) {
  struct stat status;
  char *key = stat(path, &status) == 0
                  ? format("%ju:%ju", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino)
                  : format("missing %s", path);
  bool is_new = table_add(seen, key);
  free(key);
  return is_new;
}

static void add_flags(struct unit *unit, const struct strings *flags) {
  for (size_t i = 0; i < flags->count; i++)
    strings_add_copy(&unit->flags, flags->items[i]);
}

bool open_files(const struct strings *paths, const struct strings *flags, struct units *units) {
  struct strings kept = {0};
  bool filtered = filter_flags(flags, &kept);
  const char **sorted = allocate(paths->count, sizeof *sorted);
  for (size_t i = 0; i < paths->count; i++)
    sorted[i] = paths->items[i];
  qsort(sorted, paths->count, sizeof *sorted, by_text);
  struct table seen = {0};
  for (size_t i = 0; filtered && i < paths->count; i++)
    if (is_new_file(&seen, sorted[i]))
      add_flags(add_unit(units, sorted[i], sorted[i]), &kept);
  table_free(&seen, NULL);
  free(sorted);
  strings_free_all(&kept);
  return filtered;
}

/* The tables are keyed by the real paths of files. */
struct choice {
  char *here;
  struct strings flags;
  struct table named; /* to the user's spelling */
  struct table listed, sources;
  struct strings foreign, front_ends; /* real paths, which it owns */
};

static void add_source(struct choice *choice, const struct entry *entry, const char *real,
                       const struct translation *translation, struct units *units) {
  const char *name = path_from(choice->here, real);
  if (table_add(&choice->sources, real))
    units->whole += weight_of_name(name);
  if (choice->named.count && !table_has(&choice->named, real)) {
    units->is_selection = true;
    return;
  }
  struct unit *unit =
      add_unit(units, choice->named.count ? *table_slot(&choice->named, real) : name, entry->file);
  unit->directory = duplicate(entry->directory);
  unit->failure = translation->failure ? duplicate(translation->failure) : NULL;
  add_flags(unit, &translation->flags);
  unit->build_flag_count = unit->flags.count;
  add_flags(unit, &choice->flags);
}

static void add_entry(struct choice *choice, const struct entry *entry, struct units *units) {
  struct translation translation = translate_entry(entry);
  char *real = resolve_path("/", entry->file);
  table_add(&choice->listed, real);
  if (translation.kind == ENTRY_SOURCE)
    add_source(choice, entry, real, &translation, units);
  else if (translation.kind == ENTRY_FOREIGN)
    strings_add_copy(&choice->foreign, real);
  else if (translation.kind == ENTRY_FRONT_END)
    strings_add_copy(&choice->front_ends, real);
  free(real);
  translation_free(&translation);
}

/* Leaves out the files that another entry builds as C or C++. */
static bool tell_of_unseen(const struct choice *choice, const struct strings *files,
                           const char *why) {
  struct table distinct = {0};
  const char *first = NULL;
  for (size_t i = 0; i < files->count; i++) {
    const char *file = files->items[i];
    if (!table_has(&choice->sources, file) && table_add(&distinct, file) &&
        (!first || strcmp(file, first) < 0))
      first = file;
  }
  if (first)
    print_unseen_files(path_from(choice->here, first), distinct.count, why);
  table_free(&distinct, NULL);
  return first != NULL;
}

static void name_files(struct choice *choice, const struct strings *paths) {
  for (size_t i = 0; i < paths->count; i++) {
    char *real = resolve_path(choice->here, paths->items[i]);
    void **spelling = table_slot(&choice->named, real);
    if (!*spelling || strcmp(paths->items[i], *spelling) < 0)
      *spelling = (char *)paths->items[i];
    free(real);
  }
}

static bool are_all_sources(const struct choice *choice, const struct strings *paths,
                            const char *origin) {
  bool all = true;
  for (size_t i = 0; i < paths->count; i++) {
    char *real = resolve_path(choice->here, paths->items[i]);
    if (!table_has(&choice->sources, real)) {
      print_error("%s: %s %s", paths->items[i],
                  table_has(&choice->listed, real) ? "it is no C or C++ source in" : "it is not in",
                  origin);
      all = false;
    }
    free(real);
  }
  return all;
}

static bool choose_entries(struct choice *choice, const struct database *database,
                           const char *origin, const struct strings *paths, struct units *units) {
  name_files(choice, paths);
  for (size_t i = 0; i < database->count; i++)
    add_entry(choice, &database->entries[i], units);
  if (!are_all_sources(choice, paths, origin))
    return false;
  if (tell_of_unseen(choice, &choice->foreign, "not C or C++"))
    units->has_unseen_code = true;
  if (tell_of_unseen(choice, &choice->front_ends, "built only by 'clang -cc1'"))
    units->has_unseen_code = true;
  if (!units->count)
    print_error("%s: it has no C or C++ source file", origin);
  sort_units(units);
  return units->count > 0;
}

bool open_entries(const struct database *database, const char *origin, const struct strings *paths,
                  const struct strings *flags, struct units *units) {
  struct choice choice = {.here = working_directory()};
  bool opened =
      filter_flags(flags, &choice.flags) && choose_entries(&choice, database, origin, paths, units);
  strings_free_all(&choice.front_ends);
  strings_free_all(&choice.foreign);
  table_free(&choice.sources, NULL);
  table_free(&choice.listed, NULL);
  table_free(&choice.named, NULL);
  strings_free_all(&choice.flags);
  free(choice.here);
  return opened;
}

static bool is_overwritten(const char *path, const struct options *options) {
  struct stat database;
  struct stat output;
  return options->output && stat(path, &database) == 0 && stat(options->output, &output) == 0 &&
         same_file(&database, &output) &&
         !check_output_path(options->output, &(struct strings){.items = &path, .count = 1});
}

bool open_project(const struct options *options, struct units *units) {
  if (options->operands.count && !options->database)
    return open_files(&options->operands, &options->flags, units);
  char *path = find_database(options->database);
  if (!path) {
    print_error("no source file to check, and no " DATABASE_NAME " in . or build "
                "(name files, use -p, or see 'datause scan --help')");
    return false;
  }
  struct database database = {0};
  bool opened = !is_overwritten(path, options) && read_database(path, &database) &&
                open_entries(&database, path, &options->operands, &options->flags, units);
  database_free(&database);
  free(path);
  return opened;
}
