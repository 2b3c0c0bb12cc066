#include "config/config.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

struct du_config *du_config_new(void) {
  struct du_config *config = calloc(1, sizeof *config);
  if (config)
    config->arena.on_failure = &config->on_failure;
  return config;
}

void du_config_free(struct du_config *config) {
  if (config)
    arena_free(&config->arena);
  free(config);
}

const char *du_config_error(const struct du_config *config) { return config->error; }

/* A function of a C++ library that is in no namespace has `::` before its name. */
static const char *plain_name(const char *name) {
  return strncmp(name, "::", 2) == 0 ? name + 2 : name;
}

const struct model *configured_model(const struct du_config *config, const char *name) {
  return config ? model_named(&config->models, plain_name(name)) : NULL;
}

/* A variable is known by its own name alone, so that of `std::clog` is `clog`. */
static bool is_listed(const pattern_vector *patterns, const struct du_symbol *symbol) {
  for (uint32_t i = 0; i < patterns->count; i++) {
    const char *scope = symbol->kind == DU_GLOBAL ? strrchr(patterns->items[i], ':') : NULL;
    bool is_own_name = scope && strcmp(scope + 1, symbol->name) == 0;
    if (is_own_name || fnmatch(patterns->items[i], plain_name(symbol->name), 0) == 0)
      return true;
  }
  return false;
}

uint32_t configured_flags(const struct du_config *config, const struct du_symbol *symbol) {
  if (!config || !*symbol->name)
    return 0;
  return (is_listed(&config->inputs, symbol) || is_input_global(&config->models, symbol->name)
              ? DU_INPUT
              : 0) |
         (is_listed(&config->logs, symbol) ? DU_LOGS : 0);
}

static const char *next_part(const char *path) {
  path += strcspn(path, "/");
  return path + strspn(path, "/");
}

/* A pattern that matches a folder matches all that is in it. Only the last `**` need be tried
 * again. */
static bool matches_path(struct arena *arena, const char *pattern, const char *path,
                         bool anywhere) {
  const char *retry_pattern = anywhere ? pattern : NULL;
  const char *retry_path = path;
  while (*pattern) {
    const char *part = arena_text(arena, pattern, strcspn(pattern, "/"));
    if (strcmp(part, "**") == 0 || strcmp(part, ".") == 0) {
      pattern = next_part(pattern);
      retry_pattern = *part == '*' ? pattern : retry_pattern;
      retry_path = *part == '*' ? path : retry_path;
    } else if (*path && fnmatch(part, arena_text(arena, path, strcspn(path, "/")), 0) == 0) {
      pattern = next_part(pattern);
      path = next_part(path);
    } else if (retry_pattern && *retry_path) {
      pattern = retry_pattern;
      path = retry_path = next_part(retry_path);
    } else {
      return false;
    }
  }
  return true;
}

static bool is_excluded(struct arena *arena, const struct config_file *file, const char *relative) {
  for (uint32_t i = 0; i < file->excluded.count; i++) {
    const char *pattern = file->excluded.items[i];
    if (matches_path(arena, pattern + strspn(pattern, "/"), relative,
                     *pattern != '/' && !*next_part(pattern)))
      return true;
  }
  return false;
}

static bool is_under(const struct config_file *file, const char *path) {
  return strncmp(path, file->folder, strlen(file->folder)) == 0;
}

/* The nearest above the absolute path, or else the first. */
static const struct config_file *file_for(const struct du_config *config, const char *path) {
  const struct config_file *nearest = NULL;
  FOR_EACH(file, config->files)
    if (is_under(file, path) && (!nearest || strlen(file->folder) > strlen(nearest->folder)))
      nearest = file;
  return nearest ? nearest : &config->files.items[0];
}

bool is_left_out(const struct du_config *config, struct arena *arena, const char *path,
                 enum du_finding_kind kind) {
  if (!config || !config->files.count)
    return false;
  path = absolute_path(arena, path);
  const struct config_file *file = file_for(config, path);
  return file->disabled_kinds >> kind & 1 ||
         (is_under(file, path) && is_excluded(arena, file, path + strlen(file->folder)));
}

bool is_enabled_reason(const struct du_config *config, struct arena *arena, const char *path,
                       enum du_quiet quiet) {
  return config && config->files.count &&
         file_for(config, absolute_path(arena, path))->enabled_reasons >> quiet & 1;
}
