#include "capture.h"

#include "display.h"
#include "process.h"
#include "toolchain.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

/* What the captures of one run share. */
struct workshop {
  char *clang, *plugin_flag, *scratch;
};

struct capture {
  struct unit *unit;
  char *source, *sil_path, *emit_flag, *dependency_flag;
};

static char *make_scratch(void) {
  const char *parent = getenv("TMPDIR");
  if (!parent || !*parent)
    parent = "/tmp";
  char *path = format("%s/datause-XXXXXX", parent);
  if (mkdtemp(path))
    return path;
  print_error("cannot make a temporary directory in %s: %s", parent, strerror(errno));
  free(path);
  return NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status, (void)kind, (void)place;
  remove(path);
  return 0;
}

static void remove_scratch(const char *path) { nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS); }

static struct capture plan_capture(const struct workshop *workshop, struct unit *unit, size_t id) {
  struct capture capture = {.unit = unit};
  /* Clang would take such a name for a flag or a response file. */
  bool misleading = unit->path[0] == '-' || unit->path[0] == '@';
  capture.source = format("%s%s", misleading ? "./" : "", unit->path);
  capture.sil_path = format("%s/%zu.sil", workshop->scratch, id);
  capture.emit_flag = format("-fplugin-arg-datause-emit=%s", capture.sil_path);
  /* The last -MF wins, even over one in a response file, which no filter has seen. */
  capture.dependency_flag = format("-MF%s/%zu.d", workshop->scratch, id);
  return capture;
}

static struct strings capture_command(const struct workshop *workshop,
                                      const struct capture *capture) {
  const char *before[] = {workshop->clang, "-fsyntax-only", workshop->plugin_flag,
                          capture->emit_flag};
  /* -w also silences the warnings that -Werror has made errors. */
  const char *after[] = {"-w",
                         "-Qunused-arguments",
                         "-fno-color-diagnostics",
                         "-fno-crash-diagnostics",
                         capture->dependency_flag,
                         capture->source};
  struct strings command = {0};
  for (size_t i = 0; i < LENGTH(before); i++)
    strings_add(&command, before[i]);
  for (size_t i = 0; i < capture->unit->flags->count; i++)
    strings_add(&command, capture->unit->flags->items[i]);
  for (size_t i = 0; i < LENGTH(after); i++)
    strings_add(&command, after[i]);
  return command;
}

static char *compiler_failure(const struct process *process) {
  int status = process->wait_status;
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

static void collect(const struct capture *capture, const struct process *process) {
  struct unit *unit = capture->unit;
  unit->failure = compiler_failure(process);
  const char *fault = unit->failure ? NULL : read_file(capture->sil_path, &unit->sil);
  if (fault)
    unit->failure = format("Clang ran, but the plugin left no SIL: %s", fault);
  if (unit->failure)
    read_file(process->log, &unit->compiler_output);
}

static void capture_free(struct capture *capture, struct process *process) {
  free(capture->source);
  free(capture->sil_path);
  free(capture->emit_flag);
  free(capture->dependency_flag);
  free(process->log);
  strings_free(&process->command);
}

static bool is_pending(const struct unit *unit) { return !unit->failure && !unit->sil.bytes; }

static bool run_captures(const struct workshop *workshop, struct units *units, size_t jobs,
                         const struct held_signals *signals) {
  struct capture *captures = allocate(units->count, sizeof *captures);
  struct process *processes = allocate(units->count, sizeof *processes);
  size_t count = 0;
  for (size_t i = 0; i < units->count; i++) {
    if (!is_pending(&units->items[i]))
      continue;
    captures[count] = plan_capture(workshop, &units->items[i], i);
    processes[count].command = capture_command(workshop, &captures[count]);
    processes[count].log = format("%s/%zu.log", workshop->scratch, i);
    count++;
  }
  bool finished = run_processes(processes, count, jobs, signals);
  for (size_t i = 0; i < count; i++) {
    if (finished)
      collect(&captures[i], &processes[i]);
    capture_free(&captures[i], &processes[i]);
  }
  free(processes);
  free(captures);
  return finished;
}

static bool capture_in_scratch(struct workshop *workshop, struct units *units, size_t jobs) {
  struct held_signals signals = hold_signals();
  workshop->scratch = make_scratch();
  bool finished = workshop->scratch && run_captures(workshop, units, jobs, &signals);
  if (workshop->scratch)
    remove_scratch(workshop->scratch);
  free(workshop->scratch);
  release_signals(&signals);
  return finished;
}

static bool any_pending(const struct units *units) {
  for (size_t i = 0; i < units->count; i++)
    if (is_pending(&units->items[i]))
      return true;
  return false;
}

bool capture_units(struct units *units, size_t jobs) {
  if (!any_pending(units))
    return true;
  char *plugin = find_plugin();
  if (!plugin)
    return false;
  struct workshop workshop = {.clang = find_clang(), .plugin_flag = format("-fplugin=%s", plugin)};
  bool finished = workshop.clang && capture_in_scratch(&workshop, units, jobs);
  free(workshop.plugin_flag);
  free(workshop.clang);
  free(plugin);
  return finished;
}
