// RUN: %check-marks %s
// RUN: %check-marks %s -O2 -D_FORTIFY_SOURCE=2
#include <stdio.h>
#include <string.h>

struct line {
  char text[16];
  int number;
};

void the_text_does_not_escape(int number) { // unused: number
  struct line line = {"a b", number};
  char *rest;
  for (char *word = strtok_r(line.text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
    puts(word);
}

void a_later_call_reads_the_text(char last, char separator) { // used: last, separator
  char words[] = "a b", separators[] = {separator, 0}, *rest;
  strtok_r(words, separators, &rest);
  words[2] = last;
  puts(strtok_r(NULL, " ", &rest));
}

void the_text_is_cut(char separator) { // used: separator
  char words[] = "a b", separators[] = {separator, 0}, *rest;
  strtok_r(words, separators, &rest);
  puts(words);
}

void a_token_is_inside_the_text(char initial) { // used: initial
  char words[] = " a", *rest;
  *strtok_r(words, " ", &rest) = initial;
  puts(words);
}

void tokens_that_nobody_reads(char separator) { // unused: separator
  char words[] = "a b", separators[] = {separator, 0}, *rest;
  strtok_r(words, separators, &rest);
}

void nor_does_it_escape_from_strsep(int number) { // unused: number
  struct line line = {"a,b", number};
  for (char *rest = line.text; rest;)
    puts(strsep(&rest, ","));
}

int the_pointer_moves(char second, char separator) { // used: second, separator
  char fields[] = {'a', second, 'b', 0}, separators[] = {separator, 0}, *rest = fields;
  strsep(&rest, separators);
  return rest != NULL;
}

void strsep_cuts_the_text(char separator) { // used: separator
  char fields[] = "a,b", separators[] = {separator, 0}, *rest = fields;
  strsep(&rest, separators);
  puts(fields);
}

void the_first_field_alone_is_no_slip(void) {
  char line[80], *rest = line, *saved;
  if (fgets(line, sizeof line, stdin))
    puts(strsep(&rest, ","));
  if (fgets(line, sizeof line, stdin))
    puts(strtok_r(line, ",", &saved));
}
