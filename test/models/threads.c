// RUN: %check-marks %s
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <threads.h>

static void *print(void *data) {
  printf("%d\n", *(int *)data);
  return NULL;
}

void a_thread_reads_what_is_stored_after_it_starts(int late) { // used: late
  static int shared;
  pthread_t thread;
  pthread_create(&thread, NULL, print, &shared);
  shared = late;
  pthread_join(thread, NULL);
}

struct worker {
  pthread_t thread;
  int rank;
};

void the_handle_does_not_escape(int rank, int job) { // unused: rank // used: job
  struct worker worker;
  worker.rank = rank;
  pthread_create(&worker.thread, NULL, print, &job);
  pthread_join(worker.thread, NULL);
}

void the_attributes_are_read(size_t stack, int job) { // used: stack, job
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack);
  pthread_t detached;
  pthread_create(&detached, &attributes, print, &job);
}

static int echo(void *data) { return *(int *)data; }

int a_result_reaches_the_join(int value, int wanted) { // used: value, wanted
  thrd_t thread;
  int result = 0;
  if (wanted && thrd_create(&thread, echo, &value) == thrd_success)
    thrd_join(thread, &result);
  return result;
}

static int level; // used: level
static void show_level(void) { printf("%d\n", level); }

void a_function_runs_once(int value) { // used: value
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  level = value;
  pthread_once(&once, show_level);
  level = 0;
}

static void report(int status, void *data) { printf("%d %d\n", status, *(int *)data); }

void a_handler_runs_at_exit(int value) { // used: value
  int *kept = malloc(sizeof *kept);
  on_exit(report, kept);
  *kept = value;
}
