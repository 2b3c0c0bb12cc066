/* Shows text from files and file names, which may hold any bytes, without harm to a terminal. */
#ifndef DU_CLI_DISPLAY_H
#define DU_CLI_DISPLAY_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define COLOUR_BOLD "\033[1m"
#define COLOUR_DIM "\033[2m"
#define COLOUR_WARNING "\033[1;35m"
#define COLOUR_NOTE "\033[1;36m"
#define COLOUR_CARET "\033[1;32m"
#define COLOUR_RESET "\033[0m"

struct display {
  FILE *out;
  bool colour;
};

bool wants_colour(FILE *stream);
void set_colour(struct display display, const char *colour);

/* The length of the UTF-8 character at `at`, or 0 if the bytes there are not one. */
size_t decode_utf8(const char *at, const char *end, uint32_t *code);

/* One character as it is shown: itself, <U+001B> if unprintable, or <E9> if it is not UTF-8. */
struct glyph {
  char text[16];
  size_t bytes; /* that it takes in the input */
  int width;
};

struct glyph glyph_at(const char *at, const char *end);
void print_escaped(FILE *out, const char *text);
/* Keeps the line breaks. */
void print_escaped_lines(FILE *out, const char *text, size_t size);

/* Each writes one line to standard error. */
__attribute__((format(printf, 1, 2))) void print_error(const char *pattern, ...);
__attribute__((format(printf, 1, 2))) void print_remark(const char *pattern, ...);

#endif
