/* Waiting for the command's child processes. No test here depends on timing, and none can hang. */
#include "base/process.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

static struct held_signals signals;
static struct process first, second;
/* The process that ends just as the next sleep begins, if any. */
static struct process *ends_in_sleep;

/* Afterwards it is a zombie, and its SIGCHLD has been sent. */
static void end(const struct process *process) {
  siginfo_t info;
  assert_int_equal(kill(process->id, SIGKILL), 0);
  assert_int_equal(waitid(P_PID, (id_t)process->id, &info, WEXITED | WNOWAIT), 0);
}

static int take_pending(const sigset_t *set, siginfo_t *info) {
  return sigtimedwait(set, info, &(struct timespec){0});
}

/* Replaces the C library's, so that a sleep that nothing would end is a failure. */
int sigwaitinfo(const sigset_t *set, siginfo_t *info) {
  int number = take_pending(set, info);
  if (number < 0 && ends_in_sleep) {
    end(ends_in_sleep);
    ends_in_sleep = NULL;
    number = take_pending(set, info);
  }
  if (number < 0)
    fail_msg("this would sleep for ever");
  return number;
}

static void start(struct process *process) {
  static const char *words[] = {"/bin/sleep", "600", NULL};
  *process = (struct process){.command = {.items = words, .count = LENGTH(words) - 1}};
  assert_true(start_process(process, &signals));
}

static int start_both(void **state) {
  (void)state;
  signal(SIGTERM, SIG_DFL);
  signals = hold_signals();
  ends_in_sleep = NULL;
  start(&first);
  start(&second);
  return 0;
}

static int start_both_with_sigchld_ignored(void **state) {
  signal(SIGCHLD, SIG_IGN);
  return start_both(state);
}

static int stop_both(void **state) {
  (void)state;
  stop_process(&first, SIGKILL);
  stop_process(&second, SIGKILL);
  while (take_pending(&signals.held, NULL) > 0)
    continue;
  release_signals(&signals);
  return 0;
}

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define CASE(name) cmocka_unit_test_setup_teardown(name, start_both, stop_both)

static int await_either(void) {
  struct process *both[] = {&first, &second};
  return await_any(both, LENGTH(both), &signals);
}

/* As when one compile ends while the result of another is written to the cache. */
TEST(a_second_hold_keeps_the_signal_of_a_child) {
  end(&first);
  struct held_signals inner = hold_signals();
  release_signals(&inner);
  assert_int_equal(await_signal(&signals), 0);
}

TEST(an_end_is_seen_even_if_its_signal_is_lost) {
  end(&second);
  assert_int_equal(take_pending(&signals.held, NULL), SIGCHLD);
  assert_int_equal(await_either(), 0);
  assert_false(has_ended(&first));
  assert_true(has_ended(&second));
}

TEST(another_child_does_not_end_the_wait) {
  end(&first);
  ends_in_sleep = &second;
  assert_int_equal(await_process(&second, &signals), 0);
  assert_true(has_ended(&second));
}

TEST(only_running_processes_are_awaited) {
  stop_process(&first, SIGKILL);
  ends_in_sleep = &second;
  assert_int_equal(await_either(), 0);
  assert_true(has_ended(&second));
  assert_int_equal(await_either(), 0);
}

/* Or a steady supply of short compiles would put off the end. */
TEST(a_fatal_signal_comes_before_an_ended_child_and_stays_held) {
  end(&first);
  kill(getpid(), SIGTERM);
  assert_int_equal(await_either(), SIGTERM);
  assert_int_equal(await_process(&second, &signals), SIGTERM);
}

TEST(a_child_has_a_status_even_if_sigchld_came_ignored) {
  ends_in_sleep = &first;
  assert_int_equal(await_process(&first, &signals), 0);
  assert_int_equal(WTERMSIG(first.wait_status), SIGKILL);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(a_second_hold_keeps_the_signal_of_a_child),
      CASE(an_end_is_seen_even_if_its_signal_is_lost),
      CASE(another_child_does_not_end_the_wait),
      CASE(only_running_processes_are_awaited),
      CASE(a_fatal_signal_comes_before_an_ended_child_and_stays_held),
      cmocka_unit_test_setup_teardown(a_child_has_a_status_even_if_sigchld_came_ignored,
                                      start_both_with_sigchld_ignored, stop_both),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
