#include "capture/compile.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static struct strings command_for(const struct compile *compile, const struct tools *tools,
                                  const struct scratch *scratch, bool lists_inputs) {
  /* -w also silences the warnings that -Werror has made errors. */
  static const char *const quiet[] = {"-w", "-Qunused-arguments", "-fno-color-diagnostics",
                                      "-fno-crash-diagnostics"};
  static const char *const listing[] = {"-MD", "-MTunit", "-Xclang", "-v"};
  const struct unit *unit = compile->unit;
  struct strings command = {0};
  strings_add_copy(&command, tools->clang);
  strings_add_copy(&command, "-fsyntax-only");
  strings_add(&command, format("-fplugin=%s", tools->plugin));
  strings_add(&command, format("-fplugin-arg-datause-emit=%s", compile->sil_path));
  for (size_t i = 0; i < unit->flags.count; i++)
    strings_add_copy(&command, unit->flags.items[i]);
  for (size_t i = 0; i < LENGTH(quiet); i++)
    strings_add_copy(&command, quiet[i]);
  for (size_t i = 0; lists_inputs && i < LENGTH(listing); i++)
    strings_add_copy(&command, listing[i]);
  /* The last of each wins, even over one in a configuration file, which no filter has seen. */
  strings_add(&command, format("-MF%s", compile->dependency_path));
  strings_add(&command, format("-fmodules-cache-path=%s/modules", scratch->path));
  /* Clang would take such a name for a flag or a response file. */
  bool misleading = unit->path[0] == '-' || unit->path[0] == '@';
  strings_add(&command, format("%s%s", misleading ? "./" : "", unit->path));
  return command;
}

struct compile start_compile(struct unit *unit, const struct tools *tools,
                             const struct scratch *scratch, size_t number, bool lists_inputs) {
  struct compile compile = {.unit = unit,
                            .sil_path = format("%s/%zu.sil", scratch->path, number),
                            .dependency_path = format("%s/%zu.d", scratch->path, number),
                            .log_path = format("%s/%zu.log", scratch->path, number)};
  compile.process = (struct process){.command = command_for(&compile, tools, scratch, lists_inputs),
                                     .directory = unit->directory,
                                     .log = compile.log_path};
  start_process(&compile.process, &scratch->signals);
  return compile;
}

static char *compiler_failure(const struct process *process) {
  int status = process->wait_status;
  if (process->start_error && process->directory)
    return format("cannot run Clang in %s: %s", process->directory, strerror(process->start_error));
  if (process->start_error)
    return format("cannot run %s: %s", process->command.items[0], strerror(process->start_error));
  if (WIFSIGNALED(status))
    return format("Clang was ended by a signal: %s", strsignal(WTERMSIG(status)));
  if (WEXITSTATUS(status) == 1)
    return format("it does not compile");
  /* Clang catches its own crash, and ends as a shell would report the signal. */
  if (WEXITSTATUS(status) > 128)
    return format("Clang crashed: %s", strsignal(WEXITSTATUS(status) - 128));
  if (WEXITSTATUS(status) != 0)
    return format("Clang failed with status %d", WEXITSTATUS(status));
  return NULL;
}

char *finish_compile(const struct compile *compile, struct buffer *sil) {
  *sil = (struct buffer){0};
  char *failure = compiler_failure(&compile->process);
  const char *fault = failure ? NULL : read_file(compile->sil_path, sil);
  return fault ? format("Clang ran, but the plugin left no SIL: %s", fault) : failure;
}

void compile_free(struct compile *compile) {
  stop_process(&compile->process, SIGKILL);
  char *files[] = {compile->sil_path, compile->dependency_path, compile->log_path};
  for (size_t i = 0; i < LENGTH(files); i++) {
    if (files[i])
      unlink(files[i]);
    free(files[i]);
  }
  strings_free_all(&compile->process.command);
  *compile = (struct compile){0};
}
