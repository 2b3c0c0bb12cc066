// RUN: %check-marks %s
// RUN: not %datause check %s | FileCheck %s
// Each kind of finding, with its subject spelt as in the source.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct options {
  int steps, seed;
  int verbose;
  // CHECK: [[#@LINE+1]]:7: warning: field 'rounds' has no effect on any output [VARIABLE_UNUSED]
  int rounds; // unused: rounds
};
struct row { double value, weight; };

// CHECK: [[#@LINE+1]]:12: warning: global 'parsed' has
static int parsed; // unused: parsed
static int dry_run;

static void parse(int argc, char **argv, struct options *options) {
  for (int c; (c = getopt(argc, argv, "n:s:vd")) != -1;) {
    int number = optarg ? atoi(optarg) : 0;
    if (number < 0)
      exit(2);
    if (c == 'n')
      options->steps = number;
    if (c == 's')
      // CHECK: [[#@LINE+1]]:7: warning: input 'options->seed' has
      options->seed = number; // unused: options->seed
    if (c == 'v')
      // CHECK: [[#@LINE+1]]:7: warning: input 'options->verbose' has
      options->verbose = 1; // unused: options->verbose
    if (c == 'd')
      // CHECK: [[#@LINE+1]]:7: warning: input 'dry_run' has
      dry_run = 1; // unused: dry_run
  }
  options->rounds = 3;
  parsed = 1;
}

int main(int argc, char **argv) {
  struct options options = {0};
  struct row rows[8];
  char line[80];
  double sum = 0;
  // CHECK: [[#@LINE+1]]:7: warning: local 'lines' has
  int lines = 0; // unused: lines
  parse(argc, argv, &options);
  for (int i = 0; i < options.steps && fgets(line, sizeof line, stdin); i++, lines++) {
    rows[i].value = atof(strtok(line, ","));
    // CHECK: [[#@LINE+1]]:5: warning: input 'rows[].weight' has
    rows[i].weight = atof(strtok(NULL, ",")); // unused: rows[].weight
  }
  for (int i = 0; i < options.steps; i++)
    sum += rows[i].value;
  printf("%g\n", sum);
}
