// Workers take a function and its context from a queue.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int scale, batch;
};
struct task {
  void (*run)(void *);
  void *context;
  struct task *next;
};
struct pool {
  pthread_mutex_t lock;
  struct task *first;
};

static void *serve(void *argument) {
  struct pool *pool = argument;
  pthread_mutex_lock(&pool->lock);
  for (struct task *task = pool->first; task; task = task->next)
    task->run(task->context);
  pthread_mutex_unlock(&pool->lock);
  return NULL;
}

static void submit(struct pool *pool, void (*run)(void *), void *context) {
  struct task *task = malloc(sizeof *task);
  *task = (struct task){run, context, pool->first};
  pool->first = task;
}

static void show(void *context) { printf("%d\n", 3 * ((struct settings *)context)->scale); }

int main(int argc, char **argv) {
  struct settings settings = {1, 1};
  for (int letter; (letter = getopt(argc, argv, "s:b:")) != -1;) {
    if (letter == 's')
      settings.scale = atoi(optarg); // used: settings.scale
    else if (letter == 'b')
      settings.batch = atoi(optarg); // unused: settings.batch
  }
  struct pool pool = {PTHREAD_MUTEX_INITIALIZER, NULL};
  submit(&pool, show, &settings);
  pthread_t thread;
  pthread_create(&thread, NULL, serve, &pool);
  return pthread_join(thread, NULL);
}

// RUN: %check-marks %s
