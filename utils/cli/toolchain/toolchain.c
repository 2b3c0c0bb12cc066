#include "toolchain/toolchain.h"

#include "base/display.h"
#include "base/memory.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *find_self(void) {
  char *self = realpath("/proc/self/exe", NULL);
  if (!self)
    print_error("cannot find where this program is: /proc/self/exe: %s", strerror(errno));
  return self;
}

char *find_plugin(void) {
  char *self = find_self();
  if (!self)
    return NULL;
  char *plugin = format("%s/lib/datause.so", dirname(dirname(self)));
  free(self);
  if (access(plugin, R_OK) == 0)
    return plugin;
  print_error("cannot find the plugin: %s: %s", plugin, strerror(errno));
  free(plugin);
  return NULL;
}

static bool is_program(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

char *search_path(const char *name) {
  if (strchr(name, '/'))
    return is_program(name) ? duplicate(name) : NULL;
  const char *folders = getenv("PATH");
  while (folders && *folders) {
    size_t length = strcspn(folders, ":");
    char *candidate = format("%.*s/%s", (int)length, folders, name);
    if (length && is_program(candidate))
      return candidate;
    free(candidate);
    folders += length + (folders[length] == ':');
  }
  return NULL;
}

char *find_clang(void) {
  if (access(DATAUSE_CLANG, X_OK) == 0)
    return format("%s", DATAUSE_CLANG);
  const char *name = "clang-" DATAUSE_CLANG_MAJOR;
  char *clang = search_path(name);
  if (!clang)
    print_error("cannot find Clang: there is no %s, and no %s on PATH", DATAUSE_CLANG, name);
  return clang;
}
