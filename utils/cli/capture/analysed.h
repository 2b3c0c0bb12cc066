/* A loaded program, analysed under the configuration of its sources. */
#ifndef DU_CLI_ANALYSED_H
#define DU_CLI_ANALYSED_H

#include "capture/load.h"

struct analysed {
  struct du_config *config;
  struct du_analysis *analysis; /* null after an error, which has been said */
};

/* It borrows the program. */
struct analysed analyse_loaded(const struct loaded *loaded);
void analysed_free(struct analysed *analysed);

#endif
