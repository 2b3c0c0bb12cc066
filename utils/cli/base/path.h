/* Paths as text and on disk. The caller frees each result that is not const. */
#ifndef DU_CLI_PATH_H
#define DU_CLI_PATH_H

#include <stdbool.h>

/* Absolute, and free of links. If it has been removed, the command ends with an error. */
char *working_directory(void);

char *folder_of(const char *path);
const char *base_name(const char *path);
/* `path` as seen from `folder`. */
char *join_path(const char *folder, const char *path);
/* Without `.`, `x/..` and doubled slashes. It does not look at the disk. */
char *tidy_path(const char *path);
/* `path` as seen from the absolute `folder`, without links. One that is missing is only tidied. */
char *resolve_path(const char *folder, const char *path);
/* The part of `path` below `folder`, or all of it if it lies elsewhere. */
const char *path_from(const char *folder, const char *path);

/* Whether they are spelt alike, or lead to one file. */
bool is_same_path(const char *a, const char *b);
bool path_exists(const char *path);
/* Makes a folder that can be written to, with its parents. Null, or the cause of failure. */
const char *make_folder(const char *path);

#endif
