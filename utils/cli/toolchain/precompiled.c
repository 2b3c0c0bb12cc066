#include "toolchain/precompiled.h"

#include "base/file.h"
#include "base/path.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* Given a plain -include, the driver would take a .gch or .pch that lies beside the header. */
static void include(const char *header, size_t length, struct strings *flags) {
  strings_add_copy(flags, "-Xclang");
  strings_add_copy(flags, "-include");
  strings_add_copy(flags, "-Xclang");
  strings_add(flags, format("%.*s", (int)length, header));
}

/* CMake's list of headers calls itself a system header, which would make the project's so too. */
static bool include_cmake_list(const char *header, const char *directory, struct strings *flags) {
  static const char directive[] = "\n#include ";
  if (!starts_with(base_name(header), "cmake_pch.h"))
    return false;
  char *path = join_path(directory, header);
  struct buffer text;
  const char *fault = read_file(path, &text);
  free(path);
  if (fault)
    return false;
  for (const char *at = text.bytes; (at = strstr(at, directive));) {
    at += strlen(directive);
    if (*at == '<' || *at == '"')
      include(at + 1, strcspn(at + 1, *at == '<' ? ">\n" : "\"\n"), flags);
  }
  buffer_free(&text);
  return true;
}

void include_as_text(const char *header, const char *directory, struct strings *flags) {
  if (!include_cmake_list(header, directory, flags))
    include(header, strlen(header), flags);
}

void include_source_of(const char *precompiled, const char *directory,
                       const struct strings *included, struct strings *flags) {
  for (size_t i = 0; i < included->count; i++)
    if (starts_with(base_name(precompiled), base_name(included->items[i])))
      return;
  char *header = join_path(directory, precompiled);
  if (ends_with(header, ".pch") || ends_with(header, ".gch")) {
    *strrchr(header, '.') = 0;
    if (path_exists(header))
      include_as_text(header, directory, flags);
  }
  free(header);
}
