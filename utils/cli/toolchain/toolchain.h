/* Finds the plugin and the Clang that it was built for. Each function returns a path that the
 * caller frees, or says what is missing and returns null. */
#ifndef DU_CLI_TOOLCHAIN_H
#define DU_CLI_TOOLCHAIN_H

char *find_self(void);
char *find_plugin(void);
char *find_clang(void);

/* As a shell would find it. Null, in silence, if it would not. */
char *search_path(const char *name);

#endif
