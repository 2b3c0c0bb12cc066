/* Reads whole files, and tells their kind from their name. */
#ifndef DU_CLI_FILE_H
#define DU_CLI_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* Owns its bytes, and a zero follows them. */
struct buffer {
  char *bytes;
  size_t size;
};

/* Null, or the cause of failure. It refuses devices and pipes, which might never end. */
const char *read_file(const char *path, struct buffer *contents);
void buffer_free(struct buffer *buffer);

bool same_file(const struct stat *a, const struct stat *b);

enum file_kind { FILE_OTHER, FILE_SOURCE, FILE_HEADER, FILE_SIL };

enum file_kind file_kind_of(const char *path);

#endif
