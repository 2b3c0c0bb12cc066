/* The arithmetic that regions, positions and partitions share. */
#ifndef DU_OBJECTS_REGION_MATH_H
#define DU_OBJECTS_REGION_MATH_H

#include "objects/region.h"

/* Every finite number in a region or a position is below this in magnitude, so a sum of a few
 * neither overflows nor looks like an open end. */
#define BIT_LIMIT (INT64_C(1) << 56)

static inline bool is_small(int64_t bits) { return bits > -BIT_LIMIT && bits < BIT_LIMIT; }
static inline bool is_finite(int64_t bound) { return bound > NO_START && bound < NO_END; }
static inline int64_t lesser(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t greater(int64_t a, int64_t b) { return a > b ? a : b; }

/* In [0, modulus), whatever the sign of `value`. */
static inline int64_t residue(int64_t value, int64_t modulus) {
  int64_t remainder = value % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}

/* Of numbers that are not negative. */
static inline int64_t gcd(int64_t a, int64_t b) {
  while (b) {
    int64_t remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/* The lowest place of a position that has no stride, or a finite start. */
static inline int64_t first_place(const struct position *position) {
  if (!position->stride)
    return position->offset;
  return position->start + residue(position->offset - position->start, position->stride);
}

static inline bool region_is_empty(const struct region *region) {
  return region->start >= region->end;
}

/* The same bits in normal form, with each finite end on a bit of the region, and with no stride if
 * they are one run. */
struct region region_normalised(struct region region);

#endif
