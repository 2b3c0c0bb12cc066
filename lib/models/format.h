/* Reads printf and scanf formats, to say what happens to each further argument. */
#ifndef DU_MODELS_FORMAT_H
#define DU_MODELS_FORMAT_H

#include "support/arena.h"

#include <stdbool.h>

enum conversion_kind {
  CONVERSION_VALUE,   /* printf: the argument is printed, or is a width or a precision */
  CONVERSION_STRING,  /* printf: the text behind it is printed; scanf: text is stored behind it */
  CONVERSION_POINTER, /* %p: printf prints it; scanf stores one behind it */
  CONVERSION_NUMBER,  /* scanf: a number, or one character, is stored behind it */
  CONVERSION_COUNT,   /* %n: a count is stored behind it */
};

struct conversion {
  enum conversion_kind kind;
  /* For a number or a count: exactly how much is stored, or 0 if that is not certain. */
  uint32_t bits;
};

struct format {
  bool understood; /* if not, anything may happen to any argument */
  bool reads_errno;
  VECTOR(struct conversion) conversions; /* one for each argument that is taken, in order */
};

/* `long_bits` is the size of the target's long, or 0 if that is not known. */
struct format printf_format(struct arena *arena, const char *text, uint32_t long_bits);
struct format scanf_format(struct arena *arena, const char *text, uint32_t long_bits);
/* Whether the text, or any part of it, has that conversion when it is taken as a format. */
bool has_conversion(const char *text, char conversion);

#endif
