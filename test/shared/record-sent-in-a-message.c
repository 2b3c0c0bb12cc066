// The lengths lie in the message, and no argument of sendmsg is one.
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

struct request {
  int code, priority;
};

int main(int argc, char **argv) {
  static struct request request;
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_DGRAM, 0, ends))
    return 1;
  for (int letter; (letter = getopt(argc, argv, "p:")) != -1;) {
    if (letter == 'p')
      request.priority = atoi(optarg); // used: request.priority
  }
  struct iovec part = {&request, sizeof request};
  struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
  sendmsg(ends[0], &message, 0);
  char bytes[8];
  return read(ends[1], bytes, 8) != 8 || write(1, bytes, 8) != 8;
}

// RUN: %check-marks %s
