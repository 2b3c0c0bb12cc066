// The program prints the parameters of a key that it makes; to print them is its job.
#include <stdio.h>
#include <unistd.h>

struct key { int bits; const char *comment; };

static void print_key_params(const struct key *key) { printf("rsa %d %s\n", key->bits, key->comment); }

int main(int argc, char **argv) {
  struct key key = {2048, ""};
  for (int letter; (letter = getopt(argc, argv, "c:")) != -1;) {
    if (letter == 'c')
      key.comment = optarg; // used: key.comment
  }
  print_key_params(&key);
}

// RUN: %check-marks %s
