/* Finds all that can be claimed of a program, with no regard to whether it is worth saying. */
#ifndef DU_CLAIMS_CLAIMS_H
#define DU_CLAIMS_CLAIMS_H

#include "claims/claim.h"
#include "claims/trail.h"
#include "settings/settings.h"

/* `stage` may be freed afterwards. What claims about elements say of their loops lives with
 * `ranges`. */
struct claims claims_of(struct arena *arena, struct arena *stage, struct ranges *ranges);
/* A claim whose data goes to a log has to say so. */
void find_logged(struct claims *claims, struct trail *trail);

/* For the files of this stage. */

void claim_variables(struct claims *claims, du_id function);
void claim_globals_and_fields(struct claims *claims);
void claim_inputs(struct claims *claims, const struct settings *settings,
                  struct origin_search *search);
/* `setting` is the node's, or null. */
void claim_unused_write(struct claims *claims, struct origin_search *search,
                        const struct setting *setting, du_id node);
/* Whether all that the place's name stands for at this write is what the write fills. */
bool names_one_write(const struct claims *claims, du_id node, const struct place *place);
void claim_settings(struct claims *claims, const struct settings *settings,
                    struct origin_search *origins, struct arena *scratch);
void claim_input_elements(struct claims *claims, struct ranges *ranges,
                          struct origin_search *origins);
void claim_parameter_elements(struct claims *claims, struct ranges *ranges, du_id function);
void merge_copies(struct claims *claims);

#endif
