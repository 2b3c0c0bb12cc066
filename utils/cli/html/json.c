#include "html/json.h"

#include "base/display.h"
#include "base/memory.h"

#include <string.h>

/* With no `<`, nothing can end the element or start a comment in it. */
static bool is_plain(unsigned char byte) {
  return byte >= ' ' && byte < 0x7F && byte != '"' && byte != '\\' && byte != '<';
}

/* Returns how many bytes it took. */
static size_t write_character(FILE *out, const char *at, const char *end) {
  static const char *const escapes[] = {
      ['\n'] = "\\n", ['\r'] = "\\r", ['\t'] = "\\t", ['"'] = "\\\"", ['\\'] = "\\\\"};
  uint32_t code = 0;
  size_t length = decode_utf8(at, end, &code);
  if (!length)
    fprintf(out, "\\udc%02x", (unsigned char)*at);
  else if (length > 1)
    fwrite(at, 1, length, out);
  else if (code < LENGTH(escapes) && escapes[code])
    fputs(escapes[code], out);
  else
    fprintf(out, "\\u%04x", code);
  return length ? length : 1;
}

void write_bytes(FILE *out, const char *bytes, size_t size) {
  fputc('"', out);
  for (const char *end = bytes + size; bytes < end;) {
    const char *plain = bytes;
    while (bytes < end && is_plain((unsigned char)*bytes))
      bytes++;
    fwrite(plain, 1, (size_t)(bytes - plain), out);
    if (bytes < end)
      bytes += write_character(out, bytes, end);
  }
  fputc('"', out);
}

void write_text(FILE *out, const char *prefix, const char *text) {
  fputs(prefix, out);
  if (text)
    write_bytes(out, text, strlen(text));
  else
    fputs("null", out);
}

FILE *open_buffer(struct buffer *text) {
  FILE *stream = open_memstream(&text->bytes, &text->size);
  if (!stream)
    out_of_memory();
  return stream;
}

void close_buffer(FILE *stream) {
  if (ferror(stream) || fclose(stream) != 0)
    out_of_memory();
}
