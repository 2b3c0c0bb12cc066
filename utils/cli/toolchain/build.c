#include "toolchain/build.h"

#include "base/display.h"
#include "base/path.h"
#include "base/process.h"
#include "base/scratch.h"
#include "base/status.h"
#include "toolchain/toolchain.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

static int status_of(const struct process *process, const char *what) {
  if (process->start_error) {
    print_error("cannot run %s: %s", process->command.items[0], strerror(process->start_error));
    return STATUS_ERROR;
  }
  int status = WIFSIGNALED(process->wait_status) ? 128 + WTERMSIG(process->wait_status)
                                                 : WEXITSTATUS(process->wait_status);
  if (status)
    print_error("%s failed with status %d, so nothing was analysed", what, status);
  return status;
}

static int run_to_end(struct process *process, const char *what,
                      const struct held_signals *signals) {
  start_process(process, signals);
  int signal_number = await_process(process, signals);
  if (signal_number) {
    /* Bear passes it on, and the build may clean up before its files go. */
    stop_process(process, signal_number);
    return STATUS_ERROR;
  }
  return status_of(process, what);
}

static int record_events(const char *bear, const struct strings *command, const char *events,
                         const struct held_signals *signals) {
  const char *start[] = {bear, "intercept", "--output", events, "--"};
  struct process process = {0};
  for (size_t i = 0; i < LENGTH(start); i++)
    strings_add(&process.command, start[i]);
  for (size_t i = 0; i < command->count; i++)
    strings_add(&process.command, command->items[i]);
  int status = run_to_end(&process, "the build", signals);
  strings_free(&process.command);
  return status;
}

/* Run as one step, Bear would hide a source that the build has made and removed again. */
static int run_bear(const char *bear, const struct strings *command, const struct scratch *scratch,
                    struct database *database) {
  char *events = join_path(scratch->path, "events.json");
  char *output = join_path(scratch->path, DATABASE_NAME);
  const char *words[] = {bear, "citnames", "--input", events, "--output", output, NULL};
  struct process listing = {.command = {.items = words, .count = LENGTH(words) - 1}};
  int status = record_events(bear, command, events, &scratch->signals);
  if (!status &&
      (run_to_end(&listing, "Bear", &scratch->signals) || !read_database(output, database)))
    status = STATUS_ERROR;
  free(output);
  free(events);
  return status;
}

int watch_build(const struct strings *command, struct database *database) {
  *database = (struct database){0};
  char *bear = search_path("bear");
  char *program = search_path(command->items[0]);
  struct scratch scratch;
  int status = STATUS_ERROR;
  if (!bear) {
    print_error("scan needs Bear, and there is no 'bear' on PATH (on Debian, install bear)");
  } else if (!program) {
    print_error("cannot run '%s': there is no such command, or it is not executable",
                command->items[0]);
  } else if (open_scratch(&scratch)) {
    status = run_bear(bear, command, &scratch, database);
    close_scratch(&scratch);
  }
  free(program);
  free(bear);
  return status;
}
