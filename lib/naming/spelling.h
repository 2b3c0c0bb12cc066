/* What the source calls a place. It spells neither `this`, nor the pointer inside a reference or a
 * container, nor a field that has no name. */
#ifndef DU_NAMING_SPELLING_H
#define DU_NAMING_SPELLING_H

#include "naming/place.h"

static inline bool is_this(const struct du_variable *variable) {
  return variable && variable->kind == DU_PARAMETER && variable->flags & DU_THIS;
}

/* The last field on the way that has a name, or DU_NONE. */
du_id place_field(const struct graph *graph, const struct place *place);
bool place_ends_in_named_field(const struct graph *graph, const struct place *place);
/* Whether a reader would know it by a name: a temporary has none, nor does a bare `*out`. */
bool place_is_named(const struct graph *graph, const struct place *place);
/* Whether its name also stands for other memory, as that of a container does for its size. */
bool place_shares_name(const struct graph *graph, const struct place *place);
/* Whether the name of `whole` also stands for `part`. */
bool place_name_covers(const struct graph *graph, const struct place *whole,
                       const struct place *part);
/* Whether the configuration or an annotation calls it an input. */
bool place_is_input(const struct graph *graph, const struct place *place);
/* The signs of intent on what it is called by. */
uint32_t place_intent(const struct graph *graph, const struct place *place);
/* The same for all places that end in one field, or are one variable. */
uint64_t variable_key(const struct graph *graph, const struct place *place);
const char *place_text(struct arena *arena, const struct graph *graph, const struct place *place);
/* The same, with a subscript of the caller's in one step. */
const char *part_text(struct arena *arena, const struct graph *graph, const struct place *place,
                      uint32_t step, const char *subscript);
/* What the declaration of the array that starts there says of its elements. Null if it has none. */
const struct du_elements *place_elements(const struct graph *graph, const struct place *place);

#endif
