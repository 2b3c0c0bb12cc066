#include "process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

/* Preparing a spawn fails only for want of memory. */
static void prepared(int error) {
  if (error)
    out_of_memory();
}

static bool start(struct process *process, const struct held_signals *signals) {
  posix_spawn_file_actions_t files;
  prepared(posix_spawn_file_actions_init(&files));
  prepared(posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0));
  prepared(posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, process->log,
                                            O_WRONLY | O_CREAT | O_TRUNC, 0600));
  prepared(posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO));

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

/* Returns how many have ended. */
static size_t reap(struct process *processes, size_t count) {
  size_t ended = 0;
  for (struct process *process = processes; process < processes + count; process++)
    if (process->id && waitpid(process->id, &process->wait_status, WNOHANG) != 0) {
      process->id = 0;
      ended++;
    }
  return ended;
}

static void stop(struct process *processes, size_t count) {
  for (struct process *process = processes; process < processes + count; process++)
    if (process->id) {
      kill(process->id, SIGKILL);
      waitpid(process->id, &process->wait_status, 0);
      process->id = 0;
    }
}

bool run_processes(struct process *processes, size_t count, size_t jobs,
                   const struct held_signals *signals) {
  size_t started = 0;
  size_t running = 0;
  while (started < count || running) {
    if (started < count && running < jobs) {
      running += start(&processes[started++], signals);
    } else if (await_child(signals)) {
      running -= reap(processes, started);
    } else {
      stop(processes, started);
      return false;
    }
  }
  return true;
}
