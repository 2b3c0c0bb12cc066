// Records leave through an iovec and through a shared mapping.
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <unistd.h>

struct packet {
  int id, ttl;
};
struct status {
  int level;
};
static struct iovec parts[1];

int main(int argc, char **argv) {
  struct packet *packet = calloc(1, sizeof *packet);
  parts[0] = (struct iovec){packet, sizeof *packet};
  struct status *status = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, 3, 0);
  if (status == MAP_FAILED)
    status = calloc(1, sizeof *status);
  for (int letter; (letter = getopt(argc, argv, "t:l:")) != -1;) {
    if (letter == 't')
      packet->ttl = atoi(optarg); // used: packet->ttl
    else if (letter == 'l')
      status->level = atoi(optarg); // used: status->level
  }
  return writev(1, parts, 1) < 0;
}

// RUN: %check-marks %s
