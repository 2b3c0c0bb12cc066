/* clangd drops -fplugin, but runs the action of a plugin that is preloaded into it. */
#include "commands/command.h"

#include "base/display.h"
#include "base/file.h"
#include "base/process.h"
#include "base/scratch.h"
#include "toolchain/toolchain.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PACKAGE "clangd-" DATAUSE_CLANG_MAJOR

static const char help[] =
    "Usage: datause clangd [--clangd=PATH] [CLANGD_ARGS]\n"
    "       datause-clangd [--clangd=PATH] [CLANGD_ARGS]\n"
    "\n"
    "Starts clangd with the plugin in it, so that an editor shows the warnings as you type.\n"
    "\n"
    "  --clangd=PATH  the clangd to start (the default is " PACKAGE ")\n"
    "\n"
    "All other arguments go to clangd.\n"
    "\n"
    "Examples:\n"
    "  datause clangd --background-index\n"
    "  datause clangd --clangd=/opt/llvm/bin/clangd\n";

/* The one beside Clang is the likeliest to fit. */
static char *find_clangd(const char *chosen) {
  const char *const names[] = {DATAUSE_CLANG "d", PACKAGE, "clangd"};
  char *found = chosen ? search_path(chosen) : NULL;
  for (size_t i = 0; !chosen && !found && i < LENGTH(names); i++)
    found = search_path(names[i]);
  if (!found && chosen)
    print_error("cannot run %s: there is no such program", chosen);
  else if (!found)
    print_error("cannot find clangd; on Debian, install " PACKAGE);
  return found;
}

/* The plugin puts back what LD_PRELOAD was as soon as it is loaded. That variable has no way to
 * quote a space or a colon, so such a path is given as an open file. */
static bool preload_plugin(void) {
  char *plugin = find_plugin();
  if (!plugin)
    return false;
  int descriptor = strpbrk(plugin, " :") ? open(plugin, O_RDONLY) : -1;
  char *name = descriptor < 0 ? duplicate(plugin) : format("/proc/self/fd/%d", descriptor);
  const char *given = getenv("LD_PRELOAD");
  char *before = duplicate(given ? given : "");
  char *libraries = format("%s%s%s", before, *before ? ":" : "", name);
  if (setenv("DATAUSE_LD_PRELOAD", before, 1) != 0 || setenv("LD_PRELOAD", libraries, 1) != 0)
    out_of_memory();
  free(libraries);
  free(before);
  free(name);
  free(plugin);
  return true;
}

/* What `clangd --version` prints, where the plugin has been asked to speak up. */
static struct buffer probe(const char *clangd) {
  struct scratch scratch;
  struct buffer answer = {0};
  if (!open_scratch(&scratch))
    return answer;
  char *log = format("%s/version", scratch.path);
  struct process process = {.log = log};
  strings_add(&process.command, clangd);
  strings_add(&process.command, "--version");
  setenv("DATAUSE_PROBE", "1", 1);
  start_process(&process, &scratch.signals);
  unsetenv("DATAUSE_PROBE");
  await_process(&process, &scratch.signals);
  stop_process(&process, SIGKILL);
  read_file(log, &answer);
  strings_free(&process.command);
  free(log);
  close_scratch(&scratch);
  return answer;
}

static bool takes_plugin(const char *clangd) {
  struct buffer answer = probe(clangd);
  const char *text = answer.bytes ? answer.bytes : "";
  bool loaded = strstr(text, "datause: the plugin is loaded");
  const char *version = strstr(text, "clangd version ");
  long major = version ? strtol(version + strlen("clangd version "), NULL, 10) : 0;
  if (!loaded && major && major != strtol(DATAUSE_CLANG_MAJOR, NULL, 10))
    print_error("%s is version %ld, and the plugin is built for " DATAUSE_CLANG_MAJOR
                "; on Debian, install " PACKAGE,
                clangd, major);
  else if (!loaded)
    print_error("%s cannot take the plugin: it is %s; on Debian, install " PACKAGE, clangd,
                major ? "linked statically with Clang, or started by a script"
                      : "not clangd, or does not run");
  buffer_free(&answer);
  return loaded;
}

static enum status start_clangd(const struct options *options) {
  static const char option[] = "--clangd=";
  const char *chosen = NULL;
  struct strings command = {0};
  strings_add(&command, "clangd");
  for (size_t i = 0; i < options->flags.count; i++)
    if (strncmp(options->flags.items[i], option, strlen(option)) == 0)
      chosen = options->flags.items[i] + strlen(option);
    else
      strings_add(&command, options->flags.items[i]);
  /* It would start itself for ever if it were installed as clangd. */
  char *clangd = getenv("DATAUSE_PROBE") ? NULL : find_clangd(chosen);
  if (clangd && preload_plugin() && takes_plugin(clangd)) {
    command.items[0] = clangd;
    signal(SIGXFSZ, SIG_DFL);
    execv(clangd, (char *const *)command.items);
    print_error("cannot run %s: %s", clangd, strerror(errno));
  }
  free(clangd);
  strings_free(&command);
  return STATUS_ERROR;
}

const struct command clangd_command = {
    .name = "clangd",
    .summary = "start clangd with the plugin in it, for an editor",
    .help = help,
    .passes_on = true,
    .run = start_clangd,
};
