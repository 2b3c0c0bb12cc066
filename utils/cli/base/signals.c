#include "base/signals.h"

#include "base/memory.h"

#include <stdbool.h>

/* As under nohup. Holding such a signal would make it count again. */
static bool is_ignored(int number) {
  struct sigaction action;
  return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

struct held_signals hold_signals(void) {
  static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM};
  struct held_signals signals;
  sigemptyset(&signals.held);
  for (size_t i = 0; i < LENGTH(fatal); i++)
    if (!is_ignored(fatal[i]))
      sigaddset(&signals.held, fatal[i]);
  /* If it came to us ignored, children would end without a status. Otherwise its action is left
   * alone, because setting it discards a pending SIGCHLD. */
  if (is_ignored(SIGCHLD))
    signal(SIGCHLD, SIG_DFL);
  sigaddset(&signals.held, SIGCHLD);
  sigprocmask(SIG_BLOCK, &signals.held, &signals.previous);
  return signals;
}

void release_signals(const struct held_signals *signals) {
  sigprocmask(SIG_SETMASK, &signals->previous, NULL);
}

static int keep_if_fatal(int number) {
  if (number < 0 || number == SIGCHLD)
    return 0;
  raise(number);
  return number;
}

int await_signal(const struct held_signals *signals) {
  return keep_if_fatal(sigwaitinfo(&signals->held, NULL));
}

int pending_fatal_signal(const struct held_signals *signals) {
  sigset_t fatal = signals->held;
  sigdelset(&fatal, SIGCHLD);
  return keep_if_fatal(sigtimedwait(&fatal, NULL, &(struct timespec){0}));
}
