/* Holds back the signals that end a process while it has temporary files. There is no handler, so
 * cleaning up is ordinary code, and a held signal takes its effect on release. */
#ifndef DU_CLI_SIGNALS_H
#define DU_CLI_SIGNALS_H

#include <signal.h>

struct held_signals {
  sigset_t held, previous;
};

struct held_signals hold_signals(void);
void release_signals(const struct held_signals *signals);

/* The signal that tells this process to end, which stays held, or 0 if none has come. */
int pending_fatal_signal(const struct held_signals *signals);
/* The same, after sleeping until some held signal comes. To wait for a child, use process.h. */
int await_signal(const struct held_signals *signals);

#endif
