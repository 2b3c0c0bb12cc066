// The payload lies behind its header, and the header is found again from it.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct header {
  int length, priority;
};
struct payload {
  int x, y;
};
static struct header *message;
static struct payload *body;

static void show(void) {
  printf("%d\n", ((struct payload *)(message + 1))->y);
  printf("%d\n", ((struct header *)body - 1)->priority);
}

int main(int argc, char **argv) {
  message = calloc(1, sizeof *message + sizeof *body);
  body = (void *)((char *)message + sizeof *message);
  for (int letter; (letter = getopt(argc, argv, "y:p:")) != -1;) {
    if (letter == 'y')
      body->y = atoi(optarg); // used: body->y
    else if (letter == 'p')
      message->priority = atoi(optarg); // used: message->priority
  }
  show();
}

// RUN: %check-marks %s
