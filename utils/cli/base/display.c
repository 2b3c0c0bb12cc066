#include "base/display.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

bool wants_colour(FILE *stream) {
  const char *refused = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  if ((refused && *refused) || (terminal && strcmp(terminal, "dumb") == 0))
    return false;
  return isatty(fileno(stream));
}

void set_colour(struct display display, const char *colour) {
  if (display.colour)
    fputs(colour, display.out);
}

size_t decode_utf8(const char *at, const char *end, uint32_t *code) {
  static const uint32_t smallest[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
  const unsigned char *bytes = (const unsigned char *)at;
  *code = bytes[0];
  if (bytes[0] < 0x80)
    return 1;
  size_t length = 2 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || length > (size_t)(end - at))
    return 0;
  *code &= 0x7FU >> length;
  for (size_t i = 1; i < length; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return 0;
    *code = *code << 6 | (bytes[i] & 0x3FU);
  }
  bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
  return *code < smallest[length] || *code > 0x10FFFF || surrogate ? 0 : length;
}

static bool reorders_text(uint32_t code) {
  return (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

struct glyph glyph_at(const char *at, const char *end) {
  uint32_t code = 0;
  struct glyph glyph = {.bytes = decode_utf8(at, end, &code)};
  if (!glyph.bytes) {
    glyph.bytes = 1;
    glyph.width = snprintf(glyph.text, sizeof glyph.text, "<%02X>", (unsigned char)*at);
    return glyph;
  }
  glyph.width = code && !reorders_text(code) ? wcwidth((wchar_t)code) : -1;
  if (glyph.width < 0)
    glyph.width = snprintf(glyph.text, sizeof glyph.text, "<U+%04X>", code);
  else
    memcpy(glyph.text, at, glyph.bytes);
  return glyph;
}

static void print_glyphs(FILE *out, const char *at, const char *end, bool keep_lines) {
  while (at < end) {
    const char *plain = at;
    while (at < end && *at >= ' ' && *at <= '~')
      at++;
    fwrite(plain, 1, (size_t)(at - plain), out);
    if (at == end)
      break;
    struct glyph glyph = glyph_at(at, end);
    fputs(keep_lines && *at == '\n' ? "\n" : glyph.text, out);
    at += glyph.bytes;
  }
}

void print_escaped(FILE *out, const char *text) {
  print_glyphs(out, text, text + strlen(text), false);
}

void print_escaped_lines(FILE *out, const char *text, size_t size) {
  if (size)
    print_glyphs(out, text, text + size, true);
}

__attribute__((format(printf, 2, 0))) static void
print_message(const char *prefix, const char *pattern, va_list arguments) {
  char *message = NULL;
  if (vasprintf(&message, pattern, arguments) < 0)
    out_of_memory();
  fputs(prefix, stderr);
  print_escaped(stderr, message);
  fputc('\n', stderr);
  free(message);
}

void print_error(const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  print_message("datause: error: ", pattern, arguments);
  va_end(arguments);
}

void print_remark(const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  print_message("datause: ", pattern, arguments);
  va_end(arguments);
}
