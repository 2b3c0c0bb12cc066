/* The settings of a project, from its .datause.yaml files. docs/configuration.md has the format. */
#ifndef DATAUSE_CONFIG_H
#define DATAUSE_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DU_CONFIG_NAME ".datause.yaml"

struct du_config;

/* Null if memory has run out. */
struct du_config *du_config_new(void);
void du_config_free(struct du_config *config);

/* The first failure, with file, place and cause; or null. After one, nothing more is added. */
const char *du_config_error(const struct du_config *config);

/* Adds the nearest file at or above the folder of `source`, if there is one. False on failure. */
bool du_config_find(struct du_config *config, const char *source);
/* Adds the text of the file at `path`, which is absolute. */
bool du_config_parse(struct du_config *config, const char *path, const char *text, size_t size);

#ifdef __cplusplus
}
#endif

#endif
