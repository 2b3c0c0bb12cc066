#include "models/format.h"

#include <string.h>

static const char DIGITS[] = "0123456789";

enum length {
  LENGTH_PLAIN,
  LENGTH_CHAR,
  LENGTH_SHORT,
  LENGTH_LONG,
  LENGTH_LONG_LONG,
  LENGTH_SIZE,
  LENGTH_LONG_DOUBLE,
};

struct reader {
  struct arena *arena;
  const char *at;
  uint32_t long_bits;
  struct format format;
};

static bool take(struct reader *reader, const char *choices) {
  if (!*reader->at || !strchr(choices, *reader->at))
    return false;
  reader->at++;
  return true;
}

static size_t take_all(struct reader *reader, const char *choices) {
  size_t count = strspn(reader->at, choices);
  reader->at += count;
  return count;
}

static void add(struct reader *reader, enum conversion_kind kind, uint32_t bits) {
  PUSH(reader->arena, reader->format.conversions, (struct conversion){kind, bits});
}

static enum length take_length(struct reader *reader) {
  if (take(reader, "h"))
    return take(reader, "h") ? LENGTH_CHAR : LENGTH_SHORT;
  if (take(reader, "l"))
    return take(reader, "l") ? LENGTH_LONG_LONG : LENGTH_LONG;
  if (take(reader, "jq"))
    return LENGTH_LONG_LONG;
  if (take(reader, "zt"))
    return LENGTH_SIZE;
  return take(reader, "L") ? LENGTH_LONG_DOUBLE : LENGTH_PLAIN;
}

static uint32_t integer_bits(const struct reader *reader, enum length length) {
  switch (length) {
  case LENGTH_PLAIN:
    return 32;
  case LENGTH_CHAR:
    return 8;
  case LENGTH_SHORT:
    return 16;
  case LENGTH_LONG:
    return reader->long_bits;
  case LENGTH_LONG_LONG:
    return 64;
  case LENGTH_SIZE:
    /* Beside a 32-bit long, size_t may have 32 bits or 64. */
    return reader->long_bits == 64 ? 64 : 0;
  default:
    return 0;
  }
}

static uint32_t float_bits(enum length length) {
  if (length == LENGTH_PLAIN)
    return 32;
  return length == LENGTH_LONG ? 64 : 0;
}

static void take_printf_number(struct reader *reader) {
  if (take(reader, "*"))
    add(reader, CONVERSION_VALUE, 0);
  else
    take_all(reader, DIGITS);
}

/* The `$` of a positional argument ends up where the conversion belongs, and is none. */
static bool take_printf_conversion(struct reader *reader) {
  take_all(reader, "-+ #0'");
  take_printf_number(reader);
  if (take(reader, "."))
    take_printf_number(reader);
  enum length length = take_length(reader);
  /* A wide character that cannot be converted sets errno, so that is not understood. */
  if (take(reader, "diouxXbBaAeEfFgG") || (length == LENGTH_PLAIN && take(reader, "c")))
    add(reader, CONVERSION_VALUE, 0);
  else if (length == LENGTH_PLAIN && take(reader, "s"))
    add(reader, CONVERSION_STRING, 0);
  else if (take(reader, "p"))
    add(reader, CONVERSION_POINTER, 0);
  else if (take(reader, "n"))
    add(reader, CONVERSION_COUNT, integer_bits(reader, length));
  else if (take(reader, "m"))
    reader->format.reads_errno = true;
  else
    return false;
  return true;
}

/* From just after the `[`. A `]` that comes first is a member of the set. */
static bool take_scan_set(struct reader *reader) {
  take(reader, "^");
  take(reader, "]");
  reader->at += strcspn(reader->at, "]");
  return take(reader, "]");
}

static bool take_scanf_target(struct reader *reader, struct conversion *target) {
  const char *width = reader->at;
  size_t digits = take_all(reader, DIGITS);
  bool single = digits == 0 || (digits == 1 && *width == '1');
  enum length length = take_length(reader);
  /* Before C99, glibc reads `%as` as a string that it allocates. */
  if (reader->at[0] == 'a' && reader->at[1] && strchr("sS[", reader->at[1]))
    return false;
  *target = (struct conversion){CONVERSION_STRING, 0};
  if (take(reader, "["))
    return take_scan_set(reader);
  if (take(reader, "diouxX"))
    *target = (struct conversion){CONVERSION_NUMBER, integer_bits(reader, length)};
  else if (take(reader, "aAeEfFgG"))
    *target = (struct conversion){CONVERSION_NUMBER, float_bits(length)};
  else if (take(reader, "n"))
    *target = (struct conversion){CONVERSION_COUNT, integer_bits(reader, length)};
  else if (take(reader, "p"))
    *target = (struct conversion){CONVERSION_POINTER, 0};
  else if (single && take(reader, "c"))
    *target = (struct conversion){CONVERSION_NUMBER, length == LENGTH_PLAIN ? 8 : 0};
  else
    return take(reader, "cs");
  return true;
}

static bool take_scanf_conversion(struct reader *reader) {
  bool discarded = take(reader, "*");
  struct conversion target;
  if (!take_scanf_target(reader, &target))
    return false;
  if (!discarded)
    add(reader, target.kind, target.bits);
  return true;
}

static bool take_conversions(struct reader *reader, bool (*take_conversion)(struct reader *)) {
  for (;;) {
    reader->at += strcspn(reader->at, "%");
    if (!take(reader, "%"))
      return true;
    if (!take(reader, "%") && !take_conversion(reader))
      return false;
  }
}

struct format printf_format(struct arena *arena, const char *text, uint32_t long_bits) {
  struct reader reader = {arena, text, long_bits, {.understood = true}};
  /* There may be a `%m` after the place where reading stopped. */
  return take_conversions(&reader, take_printf_conversion) ? reader.format
                                                           : (struct format){.reads_errno = true};
}

struct format scanf_format(struct arena *arena, const char *text, uint32_t long_bits) {
  struct reader reader = {arena, text, long_bits, {.understood = true}};
  return take_conversions(&reader, take_scanf_conversion) ? reader.format : (struct format){0};
}

bool has_conversion(const char *text, char conversion) {
  for (const char *at = strchr(text, '%'); at; at = strchr(at + 1, '%'))
    if (at[1 + strspn(at + 1, "0123456789$-+ #'.*IhlLjqtzZ")] == conversion)
      return true;
  return false;
}
