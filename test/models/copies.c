// RUN: %check-marks %s
// RUN: %check-marks %s -O2 -D_FORTIFY_SOURCE=2
#define _GNU_SOURCE
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void a_copy_is_fresh(const char *text, char initial) { // unused: initial
  char *copy = strdup(text);
  copy[0] = initial;
  free(copy);
}

void a_copy_holds_the_text(char old, char fresh, size_t n) { // used: old, fresh, n
  char text[] = {'a', old, 0};
  char *copy = strndup(text, n);
  copy[0] = fresh;
  puts(copy);
}

void a_change_to_the_original_is_not_copied(char late) { // unused: late
  char text[] = "ab";
  char *copy = strdup(text);
  text[0] = late;
  puts(copy);
}

void formatted_text_is_fresh(char initial) { // unused: initial
  char *label;
  if (asprintf(&label, "%d", 1) < 0)
    return;
  label[0] = initial;
  free(label);
}

void formatted_text_is_read(int id, char initial) { // used: id, initial
  char *label;
  (void)!asprintf(&label, " %d", id);
  label[0] = initial;
  puts(label);
}

void a_copy_of_input_is_input(void) {
  struct {
    char *name, *title;
  } options;
  options.name = strdup(optarg);  // unused: options.name
  options.title = strdup(optarg); // used: options.title
  puts(options.title);
}
