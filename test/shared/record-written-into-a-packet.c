// A header is laid over the buffer of a packet, at its start and further on.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct packet {
  int size;
  char data[32];
  int spare;
};
struct header {
  short id, ttl;
};
struct trailer {
  short sum, mark;
};
static struct packet *packet;

int main(int argc, char **argv) {
  packet = calloc(1, sizeof *packet);
  packet->size = 4;
  struct header *header = (struct header *)packet->data;
  struct trailer *trailer = (struct trailer *)(packet->data + packet->size);
  for (int letter; (letter = getopt(argc, argv, "t:m:")) != -1;) {
    if (letter == 't')
      header->ttl = atoi(optarg); // used: header->ttl
    else if (letter == 'm')
      trailer->mark = atoi(optarg); // used: trailer->mark
  }
  fwrite(packet->data, 1, packet->size + sizeof *trailer, stdout);
}

// RUN: %check-marks %s
