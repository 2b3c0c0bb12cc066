/* Looks for the file of a source, folder by folder. */
#include "config/config.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MAX_SIZE = 1 << 20 };

const char *absolute_path(struct arena *arena, const char *path) {
  char resolved[PATH_MAX];
  if (realpath(*path ? path : ".", resolved))
    return arena_format(arena, "%s", resolved);
  const char *slash = strrchr(path, '/');
  if (!*path || strlen(path) >= PATH_MAX || slash == path)
    return path;
  return arena_format(
      arena, "%s/%s",
      absolute_path(arena, arena_text(arena, path, slash ? (size_t)(slash - path) : 0)),
      slash ? slash + 1 : path);
}

/* Null if there is no such file. */
static const char *read_settings(struct du_config *config, const char *path, size_t *size) {
  struct stat status;
  if (stat(path, &status) != 0)
    return NULL;
  if (!S_ISREG(status.st_mode) || status.st_size > MAX_SIZE)
    config_fail(config, "%s: %s", path,
                S_ISREG(status.st_mode) ? "it is larger than 1 MiB" : "it is not a regular file");
  char *text = NEW(&config->arena, char, (size_t)status.st_size + 1);
  FILE *file = fopen(path, "rb");
  if (!file)
    config_fail(config, "%s: %s", path, strerror(errno));
  *size = fread(text, 1, (size_t)status.st_size, file);
  bool failed = ferror(file);
  fclose(file);
  if (failed)
    config_fail(config, "%s: it cannot be read", path);
  return text;
}

struct settings {
  const char *path, *text;
  size_t size;
};

static struct settings search(struct du_config *config, const char *source) {
  const char *path = absolute_path(&config->arena, source);
  struct settings found = {NULL, NULL, 0};
  for (size_t length = strlen(path); !found.text && length-- > 0;) {
    if (path[length] != '/')
      continue;
    du_id *seen = text_map_slot(&config->arena, &config->searched, path, length + 1);
    if (*seen != DU_NONE)
      break;
    *seen = 0;
    found.path = arena_format(&config->arena, "%.*s/" DU_CONFIG_NAME, (int)length, path);
    found.text = read_settings(config, found.path, &found.size);
  }
  return found;
}

bool du_config_find(struct du_config *config, const char *source) {
  GUARD(config, false);
  const struct settings found = search(config, source);
  return !found.text || du_config_parse(config, found.path, found.text, found.size);
}
