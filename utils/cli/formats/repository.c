#include "formats/repository.h"

#include "base/memory.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* From an absolute path, which can only shrink. */
static void remove_dots(char *path) {
  size_t kept = 0;
  for (const char *at = path; *at;) {
    at += strspn(at, "/");
    size_t length = strcspn(at, "/");
    if (length == 2 && at[0] == '.' && at[1] == '.') {
      const char *slash = memrchr(path, '/', kept);
      kept = slash ? (size_t)(slash - path) : 0;
    } else if (length > 1 || (length == 1 && *at != '.')) {
      path[kept++] = '/';
      memmove(path + kept, at, length);
      kept += length;
    }
    at += length;
  }
  path[kept ? kept : 1] = '\0';
}

char *path_from_root(const char *path) {
  char *folder = *path == '/' ? NULL : realpath(".", NULL);
  char *whole = format("/%s/%s", folder ? folder : "", path);
  free(folder);
  remove_dots(whole);
  return whole;
}

/* In a submodule or a linked work tree, `.git` is a file. */
static bool holds_git(const char *folder, size_t length) {
  char *entry = format("%.*s/.git", (int)length, folder);
  bool found = access(entry, F_OK) == 0;
  free(entry);
  return found;
}

char *find_repository(void) {
  char *here = path_from_root(".");
  char *folder = format("%s%s", here, here[1] ? "/" : "");
  free(here);
  for (size_t i = strlen(folder); i-- > 0;)
    if (folder[i] == '/' && holds_git(folder, i)) {
      folder[i + 1] = '\0';
      break;
    }
  return folder;
}

static bool is_inside(const char *repository, const char *path) {
  return strncmp(path, repository, strlen(repository)) == 0;
}

/* A build may reach the repository through a link, and a link in it may lead outside. */
char *path_in_repository(const char *repository, const char *path) {
  char *spelt = path_from_root(path);
  char *real = realpath(path, NULL);
  const char *best =
      real && (is_inside(repository, real) || !is_inside(repository, spelt)) ? real : spelt;
  char *result = format("%s", best + (is_inside(repository, best) ? strlen(repository) : 0));
  free(real);
  free(spelt);
  return result;
}
