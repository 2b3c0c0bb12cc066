// One member of a union is written, and another is read.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct any {
  int type, time;
};
struct key {
  int type, time, code;
};
union event {
  struct any any;
  struct key key;
  unsigned char bytes[12];
};
static union event *event;

static void show(void) { printf("%d %d\n", event->any.time, event->bytes[8]); }

int main(int argc, char **argv) {
  event = calloc(1, sizeof *event);
  struct key *key = &event->key;
  for (int letter; (letter = getopt(argc, argv, "t:c:")) != -1;) {
    if (letter == 't')
      key->time = atoi(optarg); // used: key->time
    else if (letter == 'c')
      key->code = atoi(optarg); // used: key->code
  }
  show();
}

// RUN: %check-marks %s
