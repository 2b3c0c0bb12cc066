#include "formats/quoted_file.h"

#include <ctype.h>
#include <string.h>

/* Lines end as they do for Clang: at LF, CRLF or CR. */
static const char *line_end(const char *at, const char *end) {
  while (at < end && *at != '\n' && *at != '\r')
    at++;
  return at;
}

static void rewind_file(struct quoted_file *file) {
  static const char mark[] = "\xEF\xBB\xBF";
  file->line = file->text.bytes;
  file->line_number = 1;
  if (strncmp(file->line, mark, strlen(mark)) == 0)
    file->line += strlen(mark);
}

static bool seek_line(struct quoted_file *file, const char *path, uint32_t number) {
  if (!file->path || strcmp(file->path, path) != 0) {
    quoted_file_free(file);
    file->path = path;
    read_file(path, &file->text);
  }
  if (!file->text.bytes)
    return false;
  if (!file->line || number < file->line_number)
    rewind_file(file);
  const char *end = file->text.bytes + file->text.size;
  for (; file->line_number < number; file->line_number++) {
    const char *at = line_end(file->line, end);
    if (at == end)
      return false;
    file->line = at + (at[0] == '\r' && at[1] == '\n' ? 2 : 1);
  }
  return true;
}

bool find_whole_line(struct quoted_file *file, const char *path, uint32_t number,
                     struct span *line) {
  if (!number || !seek_line(file, path, number))
    return false;
  const char *end = file->text.bytes + file->text.size;
  *line = (struct span){file->line, line_end(file->line, end)};
  return line->start < end;
}

bool find_line(struct quoted_file *file, const char *path, uint32_t number, uint32_t column,
               struct span *line) {
  return column && find_whole_line(file, path, number, line) &&
         column <= (size_t)(line->end - line->start);
}

void quoted_file_free(struct quoted_file *file) {
  buffer_free(&file->text);
  *file = (struct quoted_file){0};
}

static bool is_word_byte(char byte) {
  return (byte & 0x80) || isalnum((unsigned char)byte) || byte == '_' || byte == '$';
}

static bool is_quote(char byte) { return byte == '"' || byte == '\''; }

static const char *literal_end(const char *quote, const char *end) {
  const char *at = quote + 1;
  while (at < end && *at != *quote)
    at += *at == '\\' && at + 1 < end ? 2 : 1;
  return at < end ? at + 1 : end;
}

/* A preprocessing number (C17 6.4.8), with digit separators. */
static const char *number_end(const char *start, const char *end) {
  const char *at = start + 1;
  while (at < end && (is_word_byte(*at) || *at == '.' || *at == '\'' ||
                      ((*at == '+' || *at == '-') && strchr("eEpP", at[-1]))))
    at++;
  return at;
}

const char *token_end(const char *start, const char *end) {
  const char *at = start + 1;
  if (is_quote(*start))
    return literal_end(start, end);
  if (isdigit((unsigned char)*start) || (*start == '.' && at < end && isdigit((unsigned char)*at)))
    return number_end(start, end);
  if (!is_word_byte(*start))
    return at < end && *at == *start && (*at == '+' || *at == '-') ? at + 1 : at;
  while (at < end && is_word_byte(*at))
    at++;
  bool is_prefix = at < end && is_quote(*at) && at - start <= 2 && strchr("LuU", *start);
  return is_prefix ? literal_end(at, end) : at;
}
