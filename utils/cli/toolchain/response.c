#include "toolchain/response.h"

#include "base/file.h"
#include "base/path.h"

#include <ctype.h>
#include <stdlib.h>

enum { MAX_DEPTH = 16 };

/* GCC's rules: either quote groups, and a backslash escapes anything. Returns the rest. */
static const char *read_word(const char *at, char *word) {
  char quote = 0;
  for (; *at && (quote || !isspace((unsigned char)*at)); at++) {
    if (*at == '\\' && at[1])
      *word++ = *++at;
    else if (*at == quote)
      quote = 0;
    else if (!quote && (*at == '"' || *at == '\''))
      quote = *at;
    else
      *word++ = *at;
  }
  *word = 0;
  return at;
}

static char *expand(const char *argument, const char *directory, int depth,
                    struct strings *expanded) {
  if (argument[0] != '@') {
    strings_add_copy(expanded, argument);
    return NULL;
  }
  char *path = join_path(directory, argument + 1);
  struct buffer text = {0};
  const char *cause = depth < MAX_DEPTH ? read_file(path, &text) : "it includes itself";
  free(path);
  if (cause)
    return format("cannot read the response file %s: %s", argument + 1, cause);
  char *word = allocate(text.size + 1, 1);
  char *fault = NULL;
  for (const char *at = text.bytes; *at && !fault;) {
    if (isspace((unsigned char)*at)) {
      at++;
    } else {
      at = read_word(at, word);
      fault = expand(word, directory, depth + 1, expanded);
    }
  }
  free(word);
  buffer_free(&text);
  return fault;
}

char *expand_response_files(const struct strings *arguments, const char *directory,
                            struct strings *expanded) {
  char *fault = NULL;
  for (size_t i = 0; i < arguments->count && !fault; i++)
    fault = expand(arguments->items[i], directory, 0, expanded);
  return fault;
}
