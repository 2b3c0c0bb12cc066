/* Runs commands side by side, without a shell. */
#ifndef DU_CLI_PROCESS_H
#define DU_CLI_PROCESS_H

#include "memory.h"
#include "signals.h"

#include <sys/types.h>

struct process {
  struct strings command;
  char *log; /* the file that takes its standard output and error */
  pid_t id;  /* 0 unless it is running */
  int start_error, wait_status;
};

/* At most `jobs` run at once. False if a signal cut it short. Either way none is left running. */
bool run_processes(struct process *processes, size_t count, size_t jobs,
                   const struct held_signals *signals);

#endif
