#include "toolchain/compiler.h"

#include "base/path.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static bool is_launcher(const char *word) {
  static const char *const names[] = {"ccache", "sccache",    "distcc", "icecc", "icerun",
                                      "gomacc", "buildcache", "env",    "time",  "nice"};
  return matches_any(base_name(word), names, LENGTH(names));
}

static bool is_assignment(const char *word) {
  return word[0] != '-' && word[strcspn(word, "=/")] == '=';
}

/* Launchers have options too, but `distcc -c x.c` leaves the compiler out. */
static size_t length_of_prefix(const struct strings *command, size_t at) {
  static const char *const options[] = {"-i", "--ignore-environment", "--unset=*", "--"};
  const char *word = command->items[at];
  if (equal(word, "-u") || equal(word, "-n"))
    return 2;
  if (equal(base_name(word), "cmake") && at + 1 < command->count &&
      equal(command->items[at + 1], "-E"))
    return 2;
  return is_launcher(word) || is_assignment(word) || matches_any(word, options, LENGTH(options));
}

static void add_search_flags(const char *assignment, const char *variable, const char *flag,
                             struct strings *flags) {
  if (!starts_with(assignment, variable))
    return;
  for (const char *at = assignment + strlen(variable); *at;) {
    size_t length = strcspn(at, ":");
    strings_add(flags, length ? format("%s%.*s", flag, (int)length, at) : format("%s.", flag));
    at += length + (at[length] == ':');
  }
}

/* As in aarch64-linux-gnu-g++-12. A prefix that is no target is dropped when Clang rejects it. */
static char *target_of(const char *name) {
  static const char *const drivers[] = {"-gcc", "-g++", "-clang", "-cc", "-c++"};
  for (size_t i = 0; i < LENGTH(drivers); i++) {
    const char *driver = strstr(name, drivers[i]);
    if (driver && driver > name)
      return format("%.*s", (int)(driver - name), name);
  }
  return NULL;
}

struct compiler identify_compiler(const struct strings *command) {
  size_t at = 0;
  while (at < command->count && length_of_prefix(command, at))
    at += length_of_prefix(command, at);
  struct compiler compiler = {.first_flag = at};
  if (at >= command->count || command->items[at][0] == '-')
    return compiler;
  const char *name = base_name(command->items[compiler.first_flag++]);
  compiler.is_cxx = strstr(name, "++") || ends_with(name, "cxx");
  compiler.target = target_of(name);
  for (size_t i = 0; i < at; i++) {
    add_search_flags(command->items[i], "CPATH=", "-I", &compiler.search_flags);
    add_search_flags(command->items[i],
                     compiler.is_cxx ? "CPLUS_INCLUDE_PATH=" : "C_INCLUDE_PATH=", "-isystem",
                     &compiler.search_flags);
  }
  return compiler;
}

void compiler_free(struct compiler *compiler) {
  free(compiler->target);
  strings_free_all(&compiler->search_flags);
}
