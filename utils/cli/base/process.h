/* Runs commands, without a shell. */
#ifndef DU_CLI_PROCESS_H
#define DU_CLI_PROCESS_H

#include "base/memory.h"
#include "base/signals.h"

#include <stdbool.h>
#include <sys/types.h>

struct process {
  struct strings command;
  const char *directory; /* null for ours */
  /* The file that takes its standard output and error. Without one it shares our standard input,
   * and both go to our standard error. */
  const char *log;
  const char *output; /* if not null, the file that takes its standard output instead */
  pid_t id;           /* 0 unless it is running */
  int start_error, wait_status;
};

bool start_process(struct process *process, const struct held_signals *signals);
/* It does not wait. */
bool has_ended(struct process *process);
/* Sleeps until one of those that are running has ended, and not at all if none is running. If this
 * process is told to end, it returns that signal, which stays held; otherwise 0. */
int await_any(struct process *const *processes, size_t count, const struct held_signals *signals);
int await_process(struct process *process, const struct held_signals *signals);
/* Sends the signal if it is running, and waits for it to end. */
void stop_process(struct process *process, int signal_number);

#endif
