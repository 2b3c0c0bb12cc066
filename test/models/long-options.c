// RUN: split-file %s %t
// RUN: %check-marks %t/global.c
// RUN: %check-marks %t/local.c
// RUN: %check-marks %t/null-flags.c
// RUN: %check-marks %t/passed.c
// RUN: %check-marks %t/ignored.c
// RUN: %check-marks %t/only-flag.c
// RUN: %check-marks %t/read.c

//--- global.c
#include <getopt.h>
static int verbose, brief; // used: verbose, brief
static struct option changing[] = {{"verbose", 0, &verbose, 1}, {"help", 0, 0, 'h'}, {0}};
int main(int argc, char **argv) {
  static const struct option fixed[] = {{"brief", 0, &brief, 1}, {0}};
  getopt_long(argc, argv, "", changing, 0);
  getopt_long_only(argc, argv, "", fixed, 0);
  return verbose + brief;
}

//--- local.c
#include <getopt.h>
#include <stdio.h>
int main(int argc, char **argv) {
  int verbose = 0, brief = 0, index; // used: verbose, brief
  struct option table[] = {{"verbose", 0, &verbose, 1}, {"brief", 0, &brief, 1}, {0, 0, 0, 0}};
  while (getopt_long(argc, argv, "", table, &index) != -1)
    puts(table[index].name);
  return verbose + brief;
}

//--- null-flags.c
// no warning
#include <getopt.h>
static struct option global[] = {{"help", 0, 0, 'h'}, {0}};
int main(int argc, char **argv) {
  struct option local[] = {{"help", 0, 0, 'h'}, {0}};
  return getopt_long(argc, argv, "", local, 0) + getopt_long(argc, argv, "", global, 0) +
         getopt_long(argc, argv, "", 0, 0);
}

//--- passed.c
// no warning
#include <getopt.h>
static int next(int argc, char **argv, const struct option *table) {
  return getopt_long(argc, argv, "", table, 0);
}
int main(int argc, char **argv) {
  struct option table[] = {{"help", 0, 0, 'h'}, {0}};
  return next(argc, argv, table);
}

//--- ignored.c
#include <getopt.h>
int main(int argc, char **argv) {
  int verbose = 0; // used: verbose
  int brief = 0;   // may: brief
  struct option table[] = {{"verbose", 0, &verbose, 1}, {"brief", 0, &brief, 1}, {0}};
  getopt_long(argc, argv, "", table, 0);
  return verbose;
}

//--- only-flag.c
#include <getopt.h>
int main(int argc, char **argv) {
  int brief = 0; // may: brief
  struct option table[] = {{"brief", 0, &brief, 1}, {0}};
  return getopt_long(argc, argv, "", table, 0);
}

//--- read.c
#include <getopt.h>
int every_member_is_read(char **argv, char letter, int takes, int value) { // used: letter, takes, value
  char name[] = {'a', letter, 0};
  struct option table[] = {{"first", 0, 0, 1}, {name, takes, 0, value}, {0}};
  return getopt_long(2, argv, "", table, 0);
}

int a_flag_may_keep_its_value(char **argv, int initial) { // used: initial
  struct option table[] = {{"set", 0, &initial, 1}, {0}};
  getopt_long(2, argv, "", table, 0);
  return initial;
}

int a_flag_is_not_read(char **argv, int initial) { // unused: initial
  int flag = initial;
  struct option table[] = {{"set", 0, &flag, 1}, {0}}; // unused: flag
  return getopt_long(2, argv, "", table, 0);
}
