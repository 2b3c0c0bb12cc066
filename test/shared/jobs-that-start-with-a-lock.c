// One wrapper starts both threads, so each routine seems to get both jobs. That both start with a
// lock does not make one stand for the other.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int level, depth;
};
struct packing {
  pthread_mutex_t lock;
  pthread_cond_t ready;
};
struct listing {
  pthread_mutex_t lock;
  struct settings *settings;
};

static void start(void *(*routine)(void *), void *job) {
  pthread_t thread;
  pthread_create(&thread, NULL, routine, job);
  pthread_join(thread, NULL);
}

static void *pack(void *job) {
  pthread_cond_signal(&((struct packing *)job)->ready);
  return NULL;
}

static void *list(void *job) {
  printf("%d\n", 2 * ((struct listing *)job)->settings->level);
  return NULL;
}

int main(int argc, char **argv) {
  struct settings settings = {1, 1};
  for (int letter; (letter = getopt(argc, argv, "l:d:")) != -1;) {
    if (letter == 'l')
      settings.level = atoi(optarg); // used: settings.level
    else if (letter == 'd')
      settings.depth = atoi(optarg); // unused: settings.depth
  }
  struct packing packing = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};
  struct listing listing = {PTHREAD_MUTEX_INITIALIZER, &settings};
  start(pack, &packing);
  start(list, &listing);
}

// RUN: %check-marks %s
