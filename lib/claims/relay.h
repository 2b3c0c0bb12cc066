/* Input that gets into an array by way of a variable, as in `cin >> x; v.push_back(x)`. */
#ifndef DU_CLAIMS_RELAY_H
#define DU_CLAIMS_RELAY_H

#include "ranges/ranges.h"
#include "settings/origin.h"

/* Whether the store takes what a local has just read, and nothing else does more than test that. */
bool relays_input(struct ranges *ranges, struct origin_search *origins, du_id store);

#endif
