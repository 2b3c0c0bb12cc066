/* Rows that are blocks of their own, as in a vector of vectors or an array of pointers. If each
 * place in the outer array gets a fresh block, a row is read only by way of the pointer in its
 * place. */
#ifndef DU_RANGES_ROWS_H
#define DU_RANGES_ROWS_H

#include "ranges/ranges.h"

/* The load that gives a store its row, or DU_NONE. Both are nodes. */
du_id row_pointer_of(const struct graph *graph, du_id store);
/* The stores that may have put there what the load finds. None unless each puts a fresh block. */
id_vector row_allocations(struct ranges *ranges, du_id load);
/* False if the pointer is only compared, freed and written through. */
bool may_lead_to_reading(struct ranges *ranges, du_id pointer);

#endif
