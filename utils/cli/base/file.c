#include "base/file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *read_bytes(int descriptor, size_t size, struct buffer *contents) {
  contents->bytes = calloc(size + 1, 1);
  if (!contents->bytes)
    return strerror(ENOMEM);
  while (contents->size < size) {
    ssize_t count = read(descriptor, contents->bytes + contents->size, size - contents->size);
    if (count < 0)
      return strerror(errno);
    if (count == 0)
      break;
    contents->size += (size_t)count;
  }
  return NULL;
}

const char *read_file(const char *path, struct buffer *contents) {
  *contents = (struct buffer){0};
  struct stat status;
  if (stat(path, &status) != 0)
    return strerror(errno);
  if (!S_ISREG(status.st_mode))
    return S_ISDIR(status.st_mode) ? "it is a directory" : "it is not a regular file";
  int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return strerror(errno);
  const char *fault = read_bytes(descriptor, (size_t)status.st_size, contents);
  close(descriptor);
  if (fault)
    buffer_free(contents);
  return fault;
}

void buffer_free(struct buffer *buffer) {
  free(buffer->bytes);
  *buffer = (struct buffer){0};
}

bool same_file(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

enum file_kind file_kind_of(const char *path) {
  static const struct {
    const char *suffix;
    enum file_kind kind;
  } kinds[] = {
      {".c", FILE_SOURCE},   {".i", FILE_SOURCE},   {".cc", FILE_SOURCE},  {".cpp", FILE_SOURCE},
      {".cxx", FILE_SOURCE}, {".c++", FILE_SOURCE}, {".C", FILE_SOURCE},   {".ii", FILE_SOURCE},
      {".h", FILE_HEADER},   {".hh", FILE_HEADER},  {".hpp", FILE_HEADER}, {".hxx", FILE_HEADER},
      {".cp", FILE_SOURCE},  {".CPP", FILE_SOURCE}, {".sil", FILE_SIL},
  };
  const char *suffix = strrchr(path, '.');
  for (size_t i = 0; suffix && i < LENGTH(kinds); i++)
    if (strcmp(suffix, kinds[i].suffix) == 0)
      return kinds[i].kind;
  return FILE_OTHER;
}
