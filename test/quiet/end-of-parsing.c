// RUN: %check-marks %s
// Nobody need ask where a parser stopped. A piece of text that it hands back is another matter.
#include <stdio.h>
#include <stdlib.h>

static void print_word(char **at) {
  puts(*at);
  *at = getenv("NEXT");
}

static void find_name(char **argv, char **name) {
  puts(argv[4]);
  *name = argv[3];
}

int main(int argc, char **argv) {
  char *end, *name, *at = argv[2];
  printf("%f\n", strtod(argv[1], &end)); // quiet(idiom): end
  print_word(&at);                       // quiet(idiom): at
  find_name(argv, &name);                // unused: name
}
