// RUN: %check-marks %s
// What the C library keeps, counts or reports beside its plain result.
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void prints_a_length(FILE *in) {
  char *record = NULL;
  size_t room = 0;
  long length = getdelim(&record, &room, ';', in); // used: record
  printf("%ld\n", length);
}

void wants_a_long_line(FILE *in) {
  char *line = NULL;
  size_t room = 0;
  if (getline(&line, &room, in) > 80) // used: line
    puts("long");
}

int only_asks_for_success(FILE *in) {
  char *line = NULL;
  size_t room = 0;
  return getline(&line, &room, in) == -1; // proved: line
}

void reads_the_old_buffer(FILE *in) {
  size_t room = 64;
  char *mine = malloc(room), *handed = mine;
  getline(&handed, &room, in); // used: handed
  putchar(mine[0]);
}

long counts_bytes(int fd) {
  char block[64];
  return read(fd, block, sizeof block); // used: block
}

int measures_a_number(void) {
  int width = 0, number, after;
  scanf("%d%n%d", &number, &width, &after); // used: number // unused: after
  return width;
}

int parses_it_all(const char *text) {
  int width = 0, number; // proved: number
  sscanf(text, "%d%n", &number, &width); // may: number
  return width;
}

int converts(const wchar_t *text, // used: text
             const char *plain) { // unused: plain
  char wide[8], out[8];           // may: out
  errno = 0;
  snprintf(wide, sizeof wide, "%ls", text);
  snprintf(out, sizeof out, "%s", plain);
  return errno;
}

static char table[32];
long draws(char first) { // used: first
  setstate(table);
  table[4] = first;
  long drawn = random();
  table[4] = 0;
  return drawn;
}
