#include "base/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

/* Preparing a spawn fails only for want of memory. */
static void prepared(int error) {
  if (error)
    out_of_memory();
}

static void prepare_files(posix_spawn_file_actions_t *files, const struct process *process) {
  prepared(posix_spawn_file_actions_init(files));
  if (process->log) {
    prepared(posix_spawn_file_actions_addopen(files, STDIN_FILENO, "/dev/null", O_RDONLY, 0));
    prepared(posix_spawn_file_actions_addopen(files, STDERR_FILENO, process->log,
                                              O_WRONLY | O_CREAT | O_TRUNC, 0600));
  }
  if (process->output)
    prepared(posix_spawn_file_actions_addopen(files, STDOUT_FILENO, process->output,
                                              O_WRONLY | O_CREAT | O_TRUNC, 0600));
  else
    prepared(posix_spawn_file_actions_adddup2(files, STDERR_FILENO, STDOUT_FILENO));
  if (process->directory)
    prepared(posix_spawn_file_actions_addchdir_np(files, process->directory));
}

bool start_process(struct process *process, const struct held_signals *signals) {
  posix_spawn_file_actions_t files;
  prepare_files(&files, process);

  posix_spawnattr_t attributes;
  prepared(posix_spawnattr_init(&attributes));
  prepared(posix_spawnattr_setsigmask(&attributes, &signals->previous));
  prepared(posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK));

  char *const *command = (char *const *)process->command.items;
  pid_t id = 0;
  process->start_error = posix_spawn(&id, command[0], &files, &attributes, command, environ);
  process->id = process->start_error ? 0 : id;
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return process->id != 0;
}

bool has_ended(struct process *process) {
  if (process->id && waitpid(process->id, &process->wait_status, WNOHANG) != 0)
    process->id = 0;
  return !process->id;
}

static bool must_wait(struct process *const *processes, size_t count) {
  bool some_run = false;
  for (size_t i = 0; i < count; i++) {
    if (!processes[i]->id)
      continue;
    if (has_ended(processes[i]))
      return false;
    some_run = true;
  }
  return some_run;
}

/* No wake-up is lost, whatever became of earlier signals: the processes themselves are asked right
 * before each sleep, and one that ends in between leaves a SIGCHLD pending. */
int await_any(struct process *const *processes, size_t count, const struct held_signals *signals) {
  int signal_number = pending_fatal_signal(signals);
  while (!signal_number && must_wait(processes, count))
    signal_number = await_signal(signals);
  return signal_number;
}

int await_process(struct process *process, const struct held_signals *signals) {
  return await_any(&process, 1, signals);
}

void stop_process(struct process *process, int signal_number) {
  if (!process->id)
    return;
  kill(process->id, signal_number);
  waitpid(process->id, &process->wait_status, 0);
  process->id = 0;
}
