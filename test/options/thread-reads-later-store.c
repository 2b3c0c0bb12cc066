// RUN: %check-marks %s
// The setting is stored after the thread has started, and overwritten once the thread has ended.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

struct job {
  pthread_mutex_t lock;
  int rate; // used: rate
};

static void *work(void *argument) {
  struct job *job = argument;
  pthread_mutex_lock(&job->lock);
  printf("%d\n", job->rate * 2);
  pthread_mutex_unlock(&job->lock);
  return NULL;
}

int main(int argc, char **argv) {
  struct job job = {PTHREAD_MUTEX_INITIALIZER, 0};
  pthread_t thread;
  pthread_mutex_lock(&job.lock);
  if (argc != 2 || pthread_create(&thread, NULL, work, &job))
    return 2;
  job.rate = atoi(argv[1]); // used: job.rate
  pthread_mutex_unlock(&job.lock);
  pthread_join(thread, NULL);
  job.rate = 0;
  return job.rate;
}
