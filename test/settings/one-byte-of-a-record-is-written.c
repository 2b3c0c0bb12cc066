// The length is one, and the record starts with the byte that is sent.
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

struct reply {
  unsigned char code;
  int spare;
};

int main(int argc, char **argv) {
  static struct reply reply;
  int ends[2];
  char byte;
  if (socketpair(AF_UNIX, SOCK_DGRAM, 0, ends))
    return 1;
  for (int letter; (letter = getopt(argc, argv, "c:")) != -1;) {
    if (letter == 'c')
      reply.code = atoi(optarg); // used: reply.code
  }
  send(ends[0], &reply, 1, 0);
  return read(ends[1], &byte, 1) != 1 || byte == 2;
}

// RUN: %check-marks %s
