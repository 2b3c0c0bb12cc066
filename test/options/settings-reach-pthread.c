// RUN: %check-marks %s
// The settings are reachable from the argument of pthread_create.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int count;
  int offset;
};

struct job {
  const struct settings *settings;
  long total;
};

static void *add_up(void *argument) {
  struct job *job = argument;
  for (int i = 0; i < job->settings->count; i++)
    job->total += i + 0;
  return NULL;
}

int main(int argc, char **argv) {
  struct settings settings = {10, 0};
  int letter;
  while ((letter = getopt(argc, argv, "n:o:")) != -1) {
    if (letter == 'n')
      settings.count = atoi(optarg);
    else if (letter == 'o')
      settings.offset = atoi(optarg); // unused: settings.offset
  }
  struct job job = {&settings, 0};
  pthread_t thread;
  if (pthread_create(&thread, NULL, add_up, &job))
    return 1;
  pthread_join(thread, NULL);
  printf("%ld\n", job.total);
  return 0;
}
