// RUN: %check-marks %s
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int each_scanf_target_is_its_own_input(void) {
  int age, height;
  if (scanf("%d %d", &age, &height) != 2) // unused: height // used: age
    return -1;
  return age;
}

int a_positional_format_uses_every_target(void) {
  int age, height;
  if (scanf("%2$d %1$d", &age, &height) != 2) // used: age, height
    return -1;
  return age;
}

void a_count_moves_the_stream(FILE *in, int tokens) { // used: in, tokens
  for (int i = 0; i < tokens; i++)
    fscanf(in, "%*d");
}

int success_is_not_the_line(FILE *in) {
  char line[80];
  return fgets(line, sizeof line, in) != NULL; // proved: line
}

int a_line_that_is_parsed_is_used(FILE *in) {
  char line[80];
  return fgets(line, sizeof line, in) ? atoi(line) : 0; // used: line
}

int a_count_of_bytes_is_not_the_bytes(int fd) {
  int code;
  return read(fd, &code, sizeof code) > 0; // unused: code
}

int bytes_that_are_returned_are_used(int fd) {
  int code;
  return read(fd, &code, sizeof code) > 0 ? code : 0; // used: code
}

void a_line_from_getline_is_printed(FILE *in) {
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, in) > 0) // used: line, size
    puts(line);
  free(line);
}

int getline_fills_the_old_buffer(FILE *in, size_t size) { // used: in, size
  char *old = malloc(size);
  char *line = old;
  return getline(&line, &size, in) > 0 && line == old ? old[0] : 0;
}

int sscanf_succeeds_by_its_text(char digit) { // used: digit
  char text[] = {digit, 0};
  return sscanf(text, "%*d");
}

int a_variable_of_the_environment_is_input(void) {
  const char *level = getenv("LEVEL"); // unused: level
  const char *depth = getenv("DEPTH"); // used: depth
  return depth != NULL;
}
