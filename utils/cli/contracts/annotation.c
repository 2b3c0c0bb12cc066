#include "contracts/annotation.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

static bool is_word_byte(char byte) { return isalnum((unsigned char)byte) || byte == '_'; }

const char *find_word(struct span text, const char *word) {
  size_t length = strlen(word);
  for (const char *at = text.start; (at = memmem(at, (size_t)(text.end - at), word, length)); at++)
    if ((at == text.start || !is_word_byte(at[-1])) &&
        (at + length == text.end || !is_word_byte(at[length])))
      return at;
  return NULL;
}

/* The comment that ends just before `at`, with its marks. */
static struct span comment_before(const char *text, const char *at) {
  while (at > text && isspace((unsigned char)at[-1]))
    at--;
  if (at - text >= 4 && strncmp(at - 2, "*/", 2) == 0) {
    const char *start = at - 4;
    while (start > text && strncmp(start, "/*", 2) != 0)
      start--;
    return (struct span){start, at};
  }
  const char *line = at;
  while (line > text && line[-1] != '\n' && line[-1] != '\r')
    line--;
  const char *start = memmem(line, (size_t)(at - line), "//", 2);
  bool is_alone = start && !memchr(line, ';', (size_t)(start - line)) &&
                  !memchr(line, '"', (size_t)(start - line));
  return is_alone ? (struct span){start, at} : (struct span){0};
}

static bool starts_with_any(struct span annotation, const char *const *words, size_t count) {
  const char *first = annotation.start;
  while (first < annotation.end && !is_word_byte(*first)) {
    const char *line_end =
        strncmp(first, "//", 2) == 0 ? memchr(first, '\n', (size_t)(annotation.end - first)) : NULL;
    first = line_end ? line_end : first + 1;
  }
  for (size_t i = 0; i < count; i++)
    if (find_word((struct span){first, annotation.end}, words[i]) == first)
      return true;
  return false;
}

struct span annotation_before(const char *text, const char *at, bool of_loop) {
  static const char *const of_functions[] = {"requires",  "ensures",    "assigns",
                                             "behavior",  "terminates", "decreases",
                                             "allocates", "frees",      "exits"};
  static const char *const of_loops[] = {"loop"};
  struct span comment = comment_before(text, at);
  while (comment.start && comment.start[2] != '@')
    comment = comment_before(text, comment.start);
  if (!comment.start)
    return comment;
  const struct span inside = {comment.start + 3, comment.end - (comment.start[1] == '*' ? 2 : 0)};
  bool fits = of_loop ? starts_with_any(inside, of_loops, LENGTH(of_loops))
                      : starts_with_any(inside, of_functions, LENGTH(of_functions));
  return fits ? inside : (struct span){0};
}

const char *end_of_clauses(struct span annotation) {
  const char *behaviour = find_word(annotation, "behavior");
  const char *end = annotation.start;
  bool is_remark = false;
  for (const char *at = annotation.start; at < (behaviour ? behaviour : annotation.end); at++) {
    is_remark = *at != '\n' && (is_remark || strncmp(at, "//", 2) == 0);
    end = *at == ';' && !is_remark ? at + 1 : end;
  }
  return end;
}
