#include "base/path.h"

#include "base/display.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/status.h"
#include "base/text.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *working_directory(void) {
  char *path = realpath(".", NULL);
  if (path)
    return path;
  print_error("cannot find the working directory: %s", strerror(errno));
  exit(STATUS_ERROR);
}

char *folder_of(const char *path) {
  char *copy = duplicate(path);
  char *folder = duplicate(dirname(copy));
  free(copy);
  return folder;
}

const char *base_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

char *join_path(const char *folder, const char *path) {
  if (path[0] == '/')
    return duplicate(path);
  return format("%s%s%s", folder, ends_with(folder, "/") ? "" : "/", path);
}

char *tidy_path(const char *path) {
  char *copy = duplicate(path);
  struct strings parts = {0};
  char *rest = NULL;
  for (char *part = strtok_r(copy, "/", &rest); part; part = strtok_r(NULL, "/", &rest)) {
    if (equal(part, "..") && parts.count && !equal(parts.items[parts.count - 1], ".."))
      parts.count--;
    else if (!equal(part, ".") && !(equal(part, "..") && path[0] == '/'))
      strings_add(&parts, part);
  }
  char *tidy = allocate(strlen(path) + 2, 1);
  char *end = stpcpy(tidy, path[0] == '/' ? "/" : parts.count ? "" : ".");
  for (size_t i = 0; i < parts.count; i++)
    end = stpcpy(stpcpy(end, i ? "/" : ""), parts.items[i]);
  strings_free(&parts);
  free(copy);
  return tidy;
}

char *resolve_path(const char *folder, const char *path) {
  char *joined = join_path(folder, path);
  char *resolved = realpath(joined, NULL);
  if (!resolved)
    resolved = tidy_path(joined);
  free(joined);
  return resolved;
}

const char *path_from(const char *folder, const char *path) {
  size_t length = equal(folder, "/") ? 0 : strlen(folder);
  return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : path;
}

bool path_exists(const char *path) { return access(path, F_OK) == 0; }

/* 0 or an errno. */
static int make_with_parents(const char *path) {
  if (mkdir(path, 0777) == 0 || errno == EEXIST)
    return 0;
  if (errno != ENOENT)
    return errno;
  char *parent = folder_of(path);
  int error = equal(parent, path) ? ENOENT : make_with_parents(parent);
  free(parent);
  return error || mkdir(path, 0777) == 0 || errno == EEXIST ? error : errno;
}

const char *make_folder(const char *path) {
  int error = make_with_parents(path);
  char *inside = format("%s/.", path);
  if (!error && access(inside, R_OK | W_OK | X_OK) != 0)
    error = errno;
  free(inside);
  return error ? strerror(error) : NULL;
}

bool is_same_path(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return equal(a, b) ||
         (stat(a, &first) == 0 && stat(b, &second) == 0 && same_file(&first, &second));
}
