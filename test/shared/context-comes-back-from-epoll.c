// The kernel hands back the pointer that it was given.
#include <stdio.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <unistd.h>

struct client {
  int quota;
};

int main(int argc, char **argv) {
  struct client *client = calloc(1, sizeof *client);
  int ends[2], poller = epoll_create1(0);
  struct epoll_event event = {EPOLLOUT, {.ptr = client}}, ready;
  if (pipe(ends) || epoll_ctl(poller, EPOLL_CTL_ADD, ends[1], &event))
    return 1;
  for (int letter; (letter = getopt(argc, argv, "q:")) != -1;) {
    if (letter == 'q')
      client->quota = atoi(optarg); // used: client->quota
  }
  if (epoll_wait(poller, &ready, 1, 0) == 1)
    printf("%d\n", ((struct client *)ready.data.ptr)->quota);
}

// RUN: %check-marks %s
