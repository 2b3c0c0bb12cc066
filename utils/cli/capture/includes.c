#include "capture/includes.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static bool is_gap(const char *at) { return *at == ' ' || *at == '\n' || starts_with(at, "\\\n"); }

void parse_dependencies(const char *rule, struct strings *files) {
  char *name = allocate(strlen(rule) + 1, 1);
  const char *colon = strchr(rule, ':');
  for (const char *at = colon ? colon + 1 : ""; *at;) {
    size_t length = 0;
    for (; *at && !is_gap(at); at++) {
      if ((at[0] == '\\' && (at[1] == ' ' || at[1] == '#')) || (at[0] == '$' && at[1] == '$'))
        at++;
      name[length++] = *at;
    }
    name[length] = 0;
    if (length)
      strings_add_copy(files, name);
    else
      at++;
  }
  free(name);
}

static void read_folder(const char *line, int length, struct strings *folders) {
  static const char missing[] = "ignoring nonexistent directory \"";
  int prefix = (int)strlen(missing);
  if (starts_with(line, missing) && length > prefix)
    strings_add(folders, format("%.*s", length - prefix - 1, line + prefix));
  else if (line[0] == ' ' && line[1] != ' ')
    strings_add(folders, format("%.*s", length - 1, line + 1));
}

bool take_search_path(struct buffer *output, struct strings *folders) {
  static const char last_line[] = "End of search list.\n";
  char *start = output->bytes ? strstr(output->bytes, "clang -cc1 version") : NULL;
  char *end = start ? strstr(start, last_line) : NULL;
  if (!end)
    return false;
  for (const char *line = start; line < end; line += strcspn(line, "\n") + 1)
    read_folder(line, (int)strcspn(line, "\n"), folders);
  end += strlen(last_line);
  memmove(start, end, output->size - (size_t)(end - output->bytes) + 1);
  output->size -= (size_t)(end - start);
  return true;
}
