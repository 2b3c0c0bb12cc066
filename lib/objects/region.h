/* Where in an object a pointer may point, and which of its bits an access may touch. All sizes are
 * in bits. Every operation errs towards more, except region_covers. Nothing overflows: a number too
 * large to represent gives the whole object. */
#ifndef DU_OBJECTS_REGION_H
#define DU_OBJECTS_REGION_H

#include "support/arena.h"

#include <stdbool.h>

/* Ends of a span that is as long as the array that the pointer is in, however long that is. */
#define NO_START (-(INT64_C(1) << 60))
#define NO_END (INT64_C(1) << 60)
/* The start of a span that may leave that array, and so is never clipped to it. */
#define ANYWHERE (NO_START - 1)

/* The bits b with start <= b < end and, if there is a stride, (b - phase) mod stride < width.
 * Normal form: with a stride, 0 <= phase < stride and 0 < width < stride; without, both are 0. */
struct region {
  int64_t start, end;
  int64_t stride, phase, width;
};

/* The pointer stays within [start, end]. With no stride it is at `offset`; with one, at `offset`
 * plus some multiple. If `inner` is not 0, it is instead anywhere in a member array of that size
 * which starts at such a place, as in `rows[i].name + j`. */
struct position {
  int64_t start, end;
  int64_t offset, stride, inner;
};

#define POSITION_AT_ORIGIN ((struct position){NO_START, NO_END, 0, 0, 0})
#define WHOLE_REGION ((struct region){ANYWHERE, NO_END, 0, 0, 0})

/* [0, bits), or from 0 to the end of the array if `bits` is 0. */
struct region region_of_size(uint64_t bits);
bool region_equal(const struct region *a, const struct region *b);
bool region_overlaps(const struct region *a, const struct region *b);
/* True only if every bit of `inner` is in `outer`. */
bool region_covers(const struct region *outer, const struct region *inner);
/* Whether it is one finite run of bits. An access of any element of an array may be that too. */
bool region_is_exact(const struct region *region);
/* What `relative` touches when it is measured from a pointer at `position`. An open end is clipped
 * to the pointer's array, unless the region's other end shows that it has left that array. */
struct region region_at(const struct position *position, const struct region *relative);

typedef VECTOR(struct region) region_vector;
/* Cuts the bits that the regions touch into disjoint cells, in order of their start, so that as far
 * as `limit` cells allow each region is a union of cells. The cells cover every region. They
 * are sets of bits, not accesses, so they are not for region_at. */
region_vector region_partition(struct arena *arena, const struct region *regions, uint32_t count,
                               uint32_t limit);

bool position_equal(const struct position *a, const struct position *b);
/* Whether it is one known place. */
bool position_is_exact(const struct position *position);
/* Adds a constant. A step back that may leave the array, as container_of does, drops the bounds.
 * So does a step that certainly reaches its end. */
struct position position_plus(struct position position, int64_t bits);
/* Adds an unknown multiple of `scale`. With a scale of minus one byte it may go ANYWHERE. */
struct position position_indexed(struct position position, int64_t scale);
/* Enters a member array that starts here. `bits` is 0 if it has no known end. */
struct position position_in_array(struct position position, uint64_t bits);
/* Where `relative` is when it is measured from a pointer at `base`. */
struct position position_at(const struct position *base, const struct position *relative);
/* Whether `any` is a member array of any element, and `one` is in that of one element, as with
 * `rows[i].name` and `rows[0].name`. Their join would lose the bounds of the member. */
bool position_holds_member(const struct position *any, const struct position *one);
/* Holds both. Joining again and again stops changing after a few steps. */
struct position position_join(const struct position *a, const struct position *b);

#endif
