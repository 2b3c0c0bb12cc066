#include "build.h"

#include "display.h"
#include "path.h"
#include "process.h"
#include "scratch.h"
#include "status.h"
#include "toolchain.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

/* A source that the build has made and removed again is unseen code, so Bear must list it. */
static char settings[] =
    "{\"output\": {\"content\": {\"include_only_existing_source\": false},"
    " \"format\": {\"command_as_array\": true, \"drop_output_field\": false}}}\n";
#define SETTINGS_NAME "bear.json"

static int status_of(const struct process *process) {
  if (process->start_error) {
    print_error("cannot run %s: %s", process->command.items[0], strerror(process->start_error));
    return STATUS_ERROR;
  }
  int status = WIFSIGNALED(process->wait_status) ? 128 + WTERMSIG(process->wait_status)
                                                 : WEXITSTATUS(process->wait_status);
  if (status)
    print_error("the build failed with status %d, so nothing was analysed", status);
  return status;
}

static int run_to_end(struct process *process, const struct held_signals *signals) {
  start_process(process, signals);
  while (!has_ended(process)) {
    int signal_number = await_child(signals);
    if (signal_number) {
      /* Bear passes it on, and the build may clean up before its files go. */
      stop_process(process, signal_number);
      return STATUS_ERROR;
    }
  }
  return status_of(process);
}

static int run_bear(const char *bear, const struct strings *command, const struct scratch *scratch,
                    struct database *database) {
  if (!write_to_scratch(scratch, SETTINGS_NAME, &(struct buffer){settings, strlen(settings)}))
    return STATUS_ERROR;
  char *configuration = join_path(scratch->path, SETTINGS_NAME);
  char *output = join_path(scratch->path, DATABASE_NAME);
  const char *start[] = {bear, "--config", configuration, "--output", output, "--"};
  struct process process = {0};
  for (size_t i = 0; i < LENGTH(start); i++)
    strings_add(&process.command, start[i]);
  for (size_t i = 0; i < command->count; i++)
    strings_add(&process.command, command->items[i]);
  int status = run_to_end(&process, &scratch->signals);
  if (!status && !read_database(output, database))
    status = STATUS_ERROR;
  strings_free(&process.command);
  free(output);
  free(configuration);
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
