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

/* Sleeps until a child process may have ended. If this process is told to end instead, it returns
 * that signal, which stays held; otherwise 0. */
int await_child(const struct held_signals *signals);

#endif
