// RUN: %check-marks %s
// RUN: %check-marks %s -O2 -D_FORTIFY_SOURCE=2
#include <stdio.h>
#include <string.h>

void text_that_is_only_formatted(int id) { // unused: id
  char label[32];
  snprintf(label, sizeof label, "%d", id);
  puts("label");
}

void text_that_is_printed(int id) { // used: id
  char label[32];
  snprintf(label, sizeof label, "%d", id);
  puts(label);
}

int the_length_of_formatted_text(int id) { // used: id
  return snprintf(NULL, 0, "%d", id);
}

int a_copy_overwrites(int old, int fresh) { // unused: old // used: fresh
  memcpy(&old, &fresh, sizeof old);
  return old;
}

int a_copy_of_unknown_size_may_not(int old, int fresh, size_t n) { // used: old, fresh, n
  memcpy(&old, &fresh, n);
  return old;
}

int a_copy_carries_pointers(int value) { // used: value
  int *from = &value, *to;
  memcpy(&to, &from, sizeof to);
  return *to;
}

void appending_keeps_the_start(char initial) { // used: initial
  char name[16] = {initial};
  strcat(name, ".");
  puts(name);
}

void a_search_points_into_its_text(char separator) { // used: separator
  char pair[] = "a=b";
  *strchr(pair, '=') = separator;
  puts(pair);
}

void strtok_keeps_its_text(char last) { // used: last
  char words[] = "a b";
  strtok(words, " ");
  words[2] = last;
  puts(strtok(NULL, " "));
}
