/* Tells the way from where data enters to where it dies. */
#ifndef DU_REPORT_NOTES_H
#define DU_REPORT_NOTES_H

#include "claims/claim.h"
#include "claims/trail.h"

/* `trail` is the claim's own. The claim gets at least one note, and its last tells of an end. */
void write_notes(const struct claims *claims, struct claim *claim, const struct trail *trail);
/* The same, with each end and each passage, where a warning tells only a few. */
void write_all_notes(const struct claims *claims, struct claim *claim, const struct trail *trail);

#endif
