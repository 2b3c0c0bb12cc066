#include "commands/command.h"

#include "base/display.h"
#include "base/path.h"
#include "base/text.h"
#include "commands/run.h"
#include "toolchain/build.h"
#include "units/project.h"

#include <stdlib.h>

static const char help[] =
    "Usage: datause scan [OPTIONS] -- COMMAND...\n"
    "\n"
    "Runs a build unchanged, then analyses together the files that it compiled. Start from a\n"
    "clean build. Its output goes to standard error.\n"
    "\n"
    "Options:\n" REPORT_OPTIONS_HELP CAPTURE_OPTIONS_HELP "\n"
    "Exit status: 0 no warning, 1 warnings, 2 an error, or that of a build that failed.\n"
    "\n"
    "Examples:\n"
    "  datause scan -- make -j8\n"
    "  datause scan --format sarif -o report.sarif -- cmake --build build --clean-first\n";

/* What a build system compiles to learn about the compiler. */
static bool is_probe(const struct entry *entry) {
  static const char *const places[] = {"*/conftest.*",
                                       "*/conftest[0-9].*",
                                       "*/conftst[0-9].*",
                                       "*/CMakeFiles/*/CompilerId*",
                                       "*/CMakeFiles/CMakeScratch/*",
                                       "*/CMakeFiles/CMakeTmp*",
                                       "*/CMakeFiles/ShowIncludes*",
                                       "*/meson-private*"};
  return matches_any(entry->file, places, LENGTH(places)) ||
         matches_any(entry->directory, places, LENGTH(places));
}

/* The result borrows the entries. True in `has_lost` if the program has other code too. */
static struct database lasting_entries(const struct database *all, bool *has_lost) {
  struct database lasting = {allocate(all->count, sizeof *all->entries), 0};
  const char *lost = NULL;
  size_t lost_count = 0;
  for (const struct entry *entry = all->entries; entry < all->entries + all->count; entry++) {
    if (is_probe(entry))
      continue;
    if (path_exists(entry->file) && path_exists(entry->directory))
      lasting.entries[lasting.count++] = *entry;
    else if (!lost_count++)
      lost = entry->file;
  }
  if (lost)
    print_unseen_files(lost, lost_count, "gone after the build");
  *has_lost = lost != NULL;
  return lasting;
}

static struct loaded load_compiled(const struct database *all, const struct options *options) {
  struct units units = {0};
  struct loaded loaded = {0};
  struct strings none = {0};
  struct database lasting = lasting_entries(all, &units.has_unseen_code);
  if (!lasting.count)
    print_error("the build compiled nothing; clean it first, as with 'make clean'");
  else if (open_entries(&lasting, "the build", &none, &none, &units))
    loaded = load_units(&units, options);
  free(lasting.entries);
  units_free(&units);
  return loaded;
}

static struct loaded load_build(const struct options *options) {
  struct database database;
  struct loaded loaded = {.failure_status = watch_build(&options->flags, &database)};
  if (!loaded.failure_status)
    loaded = load_compiled(&database, options);
  database_free(&database);
  return loaded;
}

static enum status scan(const struct options *options) {
  if (options->operands.count || !options->flags.count) {
    print_error("scan needs a build command after '--', as in 'datause scan -- make'");
    return STATUS_ERROR;
  }
  /* After the build it would be too late: a second scan has nothing to compile. */
  const char *fault = options->uses_cache && options->cache ? make_folder(options->cache) : NULL;
  if (fault) {
    print_error("cannot use the cache %s: %s", options->cache, fault);
    return STATUS_ERROR;
  }
  return run_analysis(options, load_build);
}

const struct command scan_command = {
    .name = "scan",
    .summary = "run a build, and check all that it compiles",
    .help = help,
    .options = REPORT_OPTIONS | CAPTURE_OPTIONS | OPTION_FLAGS,
    .formats = REPORT_FORMATS,
    .run = scan,
};
