/* Finds the plugin and the Clang that it was built for. Each function returns a path that the
 * caller frees, or says what is missing and returns null. */
#ifndef DU_CLI_TOOLCHAIN_H
#define DU_CLI_TOOLCHAIN_H

char *find_plugin(void);
char *find_clang(void);

#endif
