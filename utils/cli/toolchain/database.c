#include "toolchain/database.h"

#include "base/display.h"
#include "base/path.h"
#include "base/scratch.h"
#include "toolchain/database_check.h"

#include <clang-c/CXCompilationDatabase.h>
#include <dlfcn.h>
#include <stdlib.h>

#define LIBCLANG_FUNCTIONS(X)                                                                      \
  X(CompilationDatabase_fromDirectory)                                                             \
  X(CompilationDatabase_getAllCompileCommands)                                                     \
  X(CompilationDatabase_dispose)                                                                   \
  X(CompileCommands_getSize)                                                                       \
  X(CompileCommands_getCommand)                                                                    \
  X(CompileCommands_dispose)                                                                       \
  X(CompileCommand_getDirectory)                                                                   \
  X(CompileCommand_getFilename)                                                                    \
  X(CompileCommand_getNumArgs)                                                                     \
  X(CompileCommand_getArg)                                                                         \
  X(getCString)                                                                                    \
  X(disposeString)

struct libclang {
#define DECLARE(name) __typeof__(clang_##name) *(name);
  LIBCLANG_FUNCTIONS(DECLARE)
#undef DECLARE
};

static void *open_library(void) {
  static const char *const names[] = {DATAUSE_LIBCLANG,
                                      "libclang-" DATAUSE_CLANG_MAJOR ".so." DATAUSE_CLANG_MAJOR,
                                      "libclang.so." DATAUSE_CLANG_MAJOR ".1"};
  void *library = NULL;
  for (size_t i = 0; i < LENGTH(names) && !library; i++)
    library = dlopen(names[i], RTLD_LAZY | RTLD_LOCAL);
  return library;
}

/* Linking it would slow the start of every run, and most read no database. */
static bool load_libclang(struct libclang *clang) {
  void *library = open_library();
  bool loaded = library != NULL;
#define LOAD(name) loaded = loaded && (clang->name = dlsym(library, "clang_" #name));
  LIBCLANG_FUNCTIONS(LOAD)
#undef LOAD
  if (!loaded)
    print_error("cannot load %s, which reads compilation databases: %s", DATAUSE_LIBCLANG,
                dlerror());
  return loaded;
}

static char *take_string(const struct libclang *clang, CXString string) {
  const char *text = clang->getCString(string);
  char *copy = duplicate(text ? text : "");
  clang->disposeString(string);
  return copy;
}

static struct entry take_entry(const struct libclang *clang, CXCompileCommand command,
                               const char *home) {
  char *directory = take_string(clang, clang->CompileCommand_getDirectory(command));
  char *file = take_string(clang, clang->CompileCommand_getFilename(command));
  struct entry entry = {.directory = resolve_path(home, directory)};
  entry.file = join_path(entry.directory, file);
  for (unsigned i = 0; i < clang->CompileCommand_getNumArgs(command); i++)
    strings_add(&entry.arguments, take_string(clang, clang->CompileCommand_getArg(command, i)));
  free(file);
  free(directory);
  return entry;
}

static void take_entries(const struct libclang *clang, CXCompilationDatabase parsed,
                         const char *path, struct database *database) {
  char *here = working_directory();
  char *folder = folder_of(path);
  char *home = resolve_path(here, folder);
  CXCompileCommands commands = clang->CompilationDatabase_getAllCompileCommands(parsed);
  database->count = clang->CompileCommands_getSize(commands);
  database->entries = allocate(database->count, sizeof *database->entries);
  for (unsigned i = 0; i < database->count; i++)
    database->entries[i] = take_entry(clang, clang->CompileCommands_getCommand(commands, i), home);
  clang->CompileCommands_dispose(commands);
  free(home);
  free(folder);
  free(here);
}

/* libclang takes a folder, and would prefer a compile_flags.txt there. So it is given a copy. */
static CXCompilationDatabase parse(const struct libclang *clang, const char *path,
                                   const struct buffer *text) {
  struct scratch scratch;
  if (!open_scratch(&scratch))
    return NULL;
  CXCompilationDatabase parsed = NULL;
  if (write_to_scratch(&scratch, DATABASE_NAME, text)) {
    CXCompilationDatabase_Error error = CXCompilationDatabase_NoError;
    parsed = clang->CompilationDatabase_fromDirectory(scratch.path, &error);
    if (!parsed)
      print_error("%s: libclang cannot read it", path);
  }
  close_scratch(&scratch);
  return parsed;
}

static bool read_entries(const char *path, const struct buffer *text, struct database *database) {
  struct libclang clang = {0};
  CXCompilationDatabase parsed = load_libclang(&clang) ? parse(&clang, path, text) : NULL;
  if (!parsed)
    return false;
  take_entries(&clang, parsed, path, database);
  clang.CompilationDatabase_dispose(parsed);
  return true;
}

bool read_database(const char *path, struct database *database) {
  *database = (struct database){0};
  struct buffer text;
  const char *fault = read_file(path, &text);
  if (fault) {
    print_error("%s: %s", path, fault);
    return false;
  }
  size_t count = 0;
  bool read =
      check_database(path, &text, &count) && (!count || read_entries(path, &text, database));
  buffer_free(&text);
  if (read && database->count != count)
    print_error("%s: libclang reads %zu of its %zu entries", path, database->count, count);
  return read && database->count == count;
}

char *find_database(const char *place) {
  static const char *const usual[] = {DATABASE_NAME, "build/" DATABASE_NAME};
  struct stat status;
  if (place && stat(place, &status) == 0 && S_ISDIR(status.st_mode))
    return join_path(place, DATABASE_NAME);
  if (place)
    return duplicate(place);
  for (size_t i = 0; i < LENGTH(usual); i++)
    if (path_exists(usual[i]))
      return duplicate(usual[i]);
  return NULL;
}

void database_free(struct database *database) {
  for (size_t i = 0; i < database->count; i++) {
    free(database->entries[i].directory);
    free(database->entries[i].file);
    strings_free_all(&database->entries[i].arguments);
  }
  free(database->entries);
  *database = (struct database){0};
}
