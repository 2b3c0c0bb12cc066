/* Places in the source, as SARIF spells them. */
#ifndef DU_CLI_REPORT_SARIF_LOCATION_H
#define DU_CLI_REPORT_SARIF_LOCATION_H

#include "formats/quoted_file.h"

#include <datause/sil.h>
#include <jansson.h>

#define SARIF_COLUMN_KIND "utf16CodeUnits"

struct locator {
  char *repository;
  struct quoted_file file;
};

struct locator open_locator(void);
void locator_free(struct locator *locator);

/* The value of a run's originalUriBaseIds. */
json_t *sarif_uri_bases(const struct locator *locator);
/* A range without a line gives the whole file. The locator borrows the path. */
json_t *sarif_location(struct locator *locator, const char *path, struct du_range range);

#endif
