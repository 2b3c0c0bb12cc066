// RUN: split-file %s %t
// RUN: %check-marks %t/computes.c -I%t
// RUN: %check-marks %t/computes.c -I%t -O2 -D_FORTIFY_SOURCE=2
// RUN: %check-marks %t/counts.c -I%t '-DDECLARE=const char *text = "%%*d%%n";'
// RUN: %check-marks %t/counts.c -I%t '-DDECLARE=char text[] = "%%*d%%n";'
// RUN: %check-marks %t/counts.c -I%t '-DDECLARE=static const char text[] = "%%1$*2$d%%3$n";'
// RUN: %check-marks %t/open.c
// RUN: %check-marks %t/translated.c
// RUN: %check-marks %t/translated.c -O2 -D_FORTIFY_SOURCE=2
// RUN: %check-marks %t/address.c

//--- format.h
#include <stdarg.h>
#include <stdio.h>
static void format(char *buffer, size_t n, const char *text, ...) {
  va_list list;
  va_start(list, text);
  vsnprintf(buffer, n, text, list);
  va_end(list);
}

//--- computes.c
#include "format.h"
static void say(const char *text, ...) {
  va_list list;
  va_start(list, text);
  vfprintf(stderr, text, list);
  va_end(list);
}

void only_formatted(int id) { // unused: id
  char label[32];
  format(label, sizeof label, "%d", id);
  puts("label");
}

void formatted_and_printed(int id) { // used: id
  char label[32];
  format(label, sizeof label, "%d", id);
  puts(label);
}

void text_is_read(char initial, char letter) { // used: initial, letter
  char name[] = {initial, 0}, text[] = {'%', letter, 0}, label[32];
  format(label, sizeof label, text, name);
  name[0] = 0;
  puts(label);
}

static void stub(const char *text, ...) {}
void dropped_by_a_stub(int id) { stub("%d", id); } // quiet(idiom): id

void printed(int id) { say("%d", id); } // used: id

int a_count_that_is_scanned_is_none(const char *line) {
  int length = 0;
  sscanf(line, "%*d%n", &length);
  return length;
}

//--- counts.c
#include "format.h"
int counted(int width) { // used: width
  DECLARE
  char label[32]; // may: label
  int length = 0;
  format(label, sizeof label, text, width, 1, &length);
  return length;
}

int counted_directly(int width) { // used: width
  DECLARE
  char label[32]; // may: label
  int length = 0;
  snprintf(label, sizeof label, text, width, 1, &length);
  return length;
}

//--- open.c
#include <stdarg.h>
#include <stdio.h>
void measure(const char *text, ...) { // used: text
  char label[32]; // may: label
  va_list list;
  va_start(list, text);
  vsnprintf(label, sizeof label, text, list);
  va_end(list);
}

//--- translated.c
#include <libintl.h>
#include <stdio.h>
void only_formatted(int id, char initial) { // unused: id, initial
  char name[] = {initial, 0}, label[32];
  snprintf(label, sizeof label, gettext("%s %d"), name, id);
}

void printed(int id, char initial, int n) { // used: id, initial, n
  char name[] = {initial, 0};
  printf(ngettext("%s %d file", "%s %d files", n), name, id);
}

void the_text_may_come_back(char late) { // used: late
  char text[] = "a";
  const char *translated = gettext(text);
  text[0] = late;
  puts(translated);
}

//--- address.c
#include <stdio.h>
int read_back(int value) { // used: value
  const char *text = "%p";
  char address[32];
  int cell = 0;
  void *same;
  snprintf(address, sizeof address, text, (void *)&cell);
  cell = value;
  sscanf(address, "%p", &same);
  return *(int *)same;
}
