// The address of the job travels through a pipe.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct job {
  int size;
};

int main(int argc, char **argv) {
  struct job *job = calloc(1, sizeof *job), *received;
  int ends[2];
  if (pipe(ends) || write(ends[1], &job, sizeof job) < 0)
    return 1;
  for (int letter; (letter = getopt(argc, argv, "s:")) != -1;) {
    if (letter == 's')
      job->size = atoi(optarg); // used: job->size
  }
  if (read(ends[0], &received, sizeof received) < 0)
    return 1;
  printf("%d\n", received->size);
}

// RUN: %check-marks %s
