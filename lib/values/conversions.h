/* Which of printf's rare conversions a format may hold, where its text is not known. */
#ifndef DU_VALUES_CONVERSIONS_H
#define DU_VALUES_CONVERSIONS_H

#include <stdbool.h>

struct linkage;

struct conversions {
  bool count;   /* %n, which writes through its argument */
  bool pointer; /* %p, from which the pointer can be read back */
};

/* Needs the models and the visibility of the symbols. */
struct conversions possible_conversions(const struct linkage *linkage);

#endif
