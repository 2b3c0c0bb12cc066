/* The numbers of one function, in the words of its source. */
#ifndef DU_NAMING_FORMULA_H
#define DU_NAMING_FORMULA_H

#include "naming/value_names.h"

/* Each is null if something in it has no name. */
const char *name_of_place(const struct value_names *names, const struct place *place);
/* A count that has no other name is the size of `container`, unless that is null. */
const char *form_text(const struct value_names *names, const struct place *container,
                      const struct linear *form);

#endif
