/* A position's bounds are of three kinds: those of a member array, where only the end may be open;
 * NO_START and NO_END, for the array that the origin is in; and ANYWHERE. With a stride, the offset
 * is below it and at least one place is within the bounds. Only a position with a larger stride has
 * an `inner`. */
#include "objects/region.h"

#include "objects/region_math.h"

#define POSITION_UNKNOWN ((struct position){ANYWHERE, NO_END, 0, 1, 0})

static struct position normalised(struct position position) {
  if (!is_small(position.offset) || !is_small(position.stride) ||
      (is_finite(position.start) && !is_small(position.start)) ||
      (is_finite(position.end) && !is_small(position.end)))
    return POSITION_UNKNOWN;
  if (position.stride)
    position.offset = residue(position.offset, position.stride);
  return position;
}

static struct position anywhere_in_bounds(struct position position) {
  return (struct position){position.start, position.end, 0, 1, 0};
}

static struct position without_bounds(struct position position) {
  if (position.inner)
    return POSITION_UNKNOWN;
  return (struct position){ANYWHERE, NO_END, position.offset, position.stride, 0};
}

bool position_equal(const struct position *a, const struct position *b) {
  return a->start == b->start && a->end == b->end && a->offset == b->offset &&
         a->stride == b->stride && a->inner == b->inner;
}

bool position_is_exact(const struct position *position) {
  return !position->stride && !position->inner;
}

/* A step back leaves if it does so from any place, since container_of looks just like `p - 1`. A
 * step forward leaves only if it does so from every place. Reaching the very end counts, because
 * the next member is there. */
static bool step_leaves(const struct position *position, int64_t bits) {
  if (!is_finite(position->start))
    return bits < 0 && (position->stride || position->offset + bits < 0);
  int64_t place = first_place(position) + bits;
  return place < position->start || place >= position->end;
}

struct position position_plus(struct position position, int64_t bits) {
  if (!bits)
    return position;
  if (!is_small(bits))
    return POSITION_UNKNOWN;
  if (position.inner)
    return bits > 0 && bits < position.inner ? position : POSITION_UNKNOWN;
  if (step_leaves(&position, bits))
    position = without_bounds(position);
  position.offset += bits;
  return normalised(position);
}

struct position position_indexed(struct position position, int64_t scale) {
  if (!is_small(scale))
    return POSITION_UNKNOWN;
  if (scale == -8)
    position = without_bounds(position);
  if (position.inner)
    return position;
  /* A scale of 0 is that of a type whose size is not known. */
  position.stride = gcd(position.stride, greater(1, greater(scale, -scale)));
  return normalised(position);
}

struct position position_in_array(struct position position, uint64_t bits) {
  if (bits >= BIT_LIMIT)
    return POSITION_UNKNOWN;
  int64_t size = (int64_t)bits;
  if (position.inner)
    return size <= position.inner ? position : POSITION_UNKNOWN;
  if (!position.stride) {
    /* An array with no known end stops where the one around it does. */
    if (size)
      position.end = position.offset + size;
    if (size || position.start != ANYWHERE)
      position.start = position.offset;
    return normalised(position);
  }
  if (is_finite(position.end) && first_place(&position) + size > position.end)
    position = without_bounds(position);
  if (!size || size >= position.stride)
    return anywhere_in_bounds(position);
  position.inner = size;
  return position;
}

static struct position member_at(const struct position *base, const struct position *relative) {
  int64_t size = is_finite(relative->end) ? relative->end - relative->start : 0;
  struct position member = position_in_array(position_plus(*base, relative->start), (uint64_t)size);
  if (!position_is_exact(&member))
    return member;
  return normalised((struct position){member.start, member.end, base->offset + relative->offset,
                                      relative->stride, relative->inner});
}

struct position position_at(const struct position *base, const struct position *relative) {
  if (is_finite(relative->start))
    return member_at(base, relative);
  struct position position = relative->start == ANYWHERE ? without_bounds(*base) : *base;
  if (relative->stride)
    position = position_indexed(position, relative->stride);
  position = position_plus(position, relative->offset);
  return relative->inner ? position_in_array(position, (uint64_t)relative->inner) : position;
}

bool position_holds_member(const struct position *any, const struct position *one) {
  return any->inner && !one->inner && is_finite(one->start) && is_finite(one->end) &&
         one->end - one->start == any->inner && one->start >= greater(any->start, 0) &&
         one->end <= any->end && residue(one->start - any->offset, any->stride) == 0;
}

/* Bounds survive only if they agree. One array may lie within the span of another and yet not be a
 * part of it, by way of a union or a cast, and an open end may be clipped later. */
struct position position_join(const struct position *a, const struct position *b) {
  struct position joined = {ANYWHERE, NO_END, a->offset, 0, a->inner};
  if (a->start == b->start && a->end == b->end) {
    joined.start = a->start;
    joined.end = a->end;
  }
  int64_t distance = greater(a->offset - b->offset, b->offset - a->offset);
  joined.stride = gcd(gcd(a->stride, b->stride), distance);
  if (a->inner != b->inner || (joined.inner && joined.inner >= joined.stride))
    return anywhere_in_bounds(joined);
  return normalised(joined);
}
