// The linker gathers the commands, and the program walks over them.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct limits {
  int depth;
};
struct command {
  void (*run)(void);
};
static struct limits *limits;

static void show(void) { printf("%d\n", limits->depth); }
__attribute__((used, section("commands"))) static const struct command entry = {show};
extern const struct command __start_commands[], __stop_commands[];

int main(int argc, char **argv) {
  limits = calloc(1, sizeof *limits);
  for (int letter; (letter = getopt(argc, argv, "d:")) != -1;) {
    if (letter == 'd')
      limits->depth = atoi(optarg); // used: limits->depth
  }
  for (const struct command *each = __start_commands; each < __stop_commands; each++)
    each->run();
}

// RUN: %check-marks %s
