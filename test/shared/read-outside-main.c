// Destructors, exit handlers, clean-ups and signal handlers read what main stored.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct state {
  int at_exit, in_destructor, in_clean_up, in_handler, spare;
};
static struct state *state;

static void leave(void) { printf("%d\n", state->at_exit); }
__attribute__((destructor)) static void unload(void) { printf("%d\n", state->in_destructor); }
static void clean_up(struct state **own) { printf("%d\n", (*own)->in_clean_up); }
static void handle(int number) { printf("%d %d\n", number, state->in_handler); }

int main(int argc, char **argv) {
  __attribute__((cleanup(clean_up))) struct state *own = state = calloc(1, sizeof *state);
  atexit(leave);
  sigaction(SIGUSR1, &(struct sigaction){.sa_handler = handle}, NULL);
  for (int letter; (letter = getopt(argc, argv, "a:d:c:h:s:")) != -1;) {
    if (letter == 'a')
      state->at_exit = atoi(optarg); // used: state->at_exit
    else if (letter == 'd')
      state->in_destructor = atoi(optarg); // used: state->in_destructor
    else if (letter == 'c')
      state->in_clean_up = atoi(optarg); // used: state->in_clean_up
    else if (letter == 'h')
      state->in_handler = atoi(optarg); // used: state->in_handler
    else if (letter == 's')
      state->spare = atoi(optarg); // unused: state->spare
  }
  raise(SIGUSR1);
}

// RUN: %check-marks %s
