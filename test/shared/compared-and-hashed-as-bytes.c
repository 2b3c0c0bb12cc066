// No field is read by name.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct key {
  int a, b;
};
struct seed {
  int low, high;
};
struct wire {
  int port, mask;
};
static struct key *key;
static struct seed *seed;
static struct wire *wire;

static unsigned hash(const void *data, size_t size) {
  unsigned sum = 0;
  for (size_t i = 0; i < size; i++)
    sum = sum * 31 + ((const unsigned char *)data)[i];
  return sum;
}

int main(int argc, char **argv) {
  key = calloc(1, sizeof *key), seed = calloc(1, sizeof *seed), wire = calloc(1, sizeof *wire);
  for (int letter; (letter = getopt(argc, argv, "b:h:m:")) != -1;) {
    if (letter == 'b')
      key->b = atoi(optarg); // used: key->b
    else if (letter == 'h')
      seed->high = atoi(optarg); // used: seed->high
    else if (letter == 'm')
      wire->mask = atoi(optarg); // used: wire->mask
  }
  static char buffer[32];
  int mask;
  memcpy(buffer + 4, wire, sizeof *wire);
  memcpy(&mask, buffer + 8, sizeof mask);
  printf("%d %u %d\n", !memcmp(key, &(struct key){0, 2}, sizeof *key), hash(seed, sizeof *seed),
         mask);
}

// RUN: %check-marks %s
