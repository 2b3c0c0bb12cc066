/* Names files apart from the working directory. The caller frees each result. */
#ifndef DU_CLI_REPOSITORY_H
#define DU_CLI_REPOSITORY_H

/* An absolute path without `.` and `..`. It follows no link, so the file need not exist. */
char *path_from_root(const char *path);

/* The nearest folder at or above the working directory that holds `.git`, or else the working
 * directory. It ends with a slash. */
char *find_repository(void);
/* Relative to the repository if the file is inside it, and absolute if not. */
char *path_in_repository(const char *repository, const char *path);

#endif
