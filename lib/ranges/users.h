/* The graph read forward within one function: the used nodes that depend on each node. */
#ifndef DU_RANGES_USERS_H
#define DU_RANGES_USERS_H

#include "ranges/ranges.h"

struct id_list used_users(struct ranges *ranges, du_id node);
/* Whether the node matters whatever depends on it. */
bool is_output(struct ranges *ranges, du_id node);
/* Whether two operations or calls of one function are in the same loop, or both in none. */
bool runs_with(struct ranges *ranges, du_id node, du_id other);

#endif
