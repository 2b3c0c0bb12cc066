#include "objects/region.h"

#include "objects/region_math.h"

/* The first bit at or after `from` that fits the stride. */
static int64_t next_bit(const struct region *region, int64_t from) {
  if (!region->stride)
    return from;
  int64_t into = residue(from - region->phase, region->stride);
  return into < region->width ? from : from + region->stride - into;
}

static struct region without_stride(int64_t start, int64_t end) {
  return start < end ? (struct region){start, end, 0, 0, 0} : (struct region){0};
}

struct region region_normalised(struct region region) {
  if ((is_finite(region.start) && !is_small(region.start)) ||
      (is_finite(region.end) && !is_small(region.end)))
    return WHOLE_REGION;
  if (region.width >= region.stride)
    return without_stride(region.start, region.end);
  region.phase = residue(region.phase, region.stride);
  if (is_finite(region.start))
    region.start = next_bit(&region, region.start);
  if (is_finite(region.end))
    region.end -=
        greater(0, residue(region.end - 1 - region.phase, region.stride) + 1 - region.width);
  int64_t run_end =
      region.start - residue(region.start - region.phase, region.stride) + region.width;
  return region.end <= run_end ? without_stride(region.start, region.end) : region;
}

struct region region_of_size(uint64_t bits) {
  return bits < BIT_LIMIT ? without_stride(0, bits ? (int64_t)bits : NO_END) : WHOLE_REGION;
}

bool region_equal(const struct region *a, const struct region *b) {
  return a->start == b->start && a->end == b->end && a->stride == b->stride &&
         a->phase == b->phase && a->width == b->width;
}

bool region_overlaps(const struct region *a, const struct region *b) {
  int64_t start = greater(a->start, b->start);
  int64_t end = lesser(a->end, b->end);
  if (start >= end || next_bit(a, start) >= end || next_bit(b, start) >= end)
    return false;
  if (!a->stride || !b->stride)
    return true;
  int64_t common = gcd(a->stride, b->stride);
  int64_t distance = residue(b->phase - a->phase, common);
  return distance < a->width || distance + b->width > common;
}

static bool run_fits(const struct region *outer, int64_t start, int64_t length) {
  return residue(start - outer->phase, outer->stride) + length <= outer->width;
}

bool region_covers(const struct region *outer, const struct region *inner) {
  if (inner->start < outer->start || inner->end > outer->end)
    return false;
  if (!outer->stride || run_fits(outer, inner->start, inner->end - inner->start))
    return true;
  return inner->stride && inner->stride % outer->stride == 0 &&
         run_fits(outer, inner->phase, inner->width);
}

static bool is_bounded(const struct region *region) {
  return is_finite(region->start) && is_finite(region->end);
}

bool region_is_exact(const struct region *region) {
  return !region->stride && is_bounded(region) && !region_is_empty(region);
}

/* Whether the finite ends of `relative` may be outside the array of the pointer. */
static bool may_leave_array(const struct position *position, const struct region *relative) {
  if (position->start == ANYWHERE || relative->start == ANYWHERE)
    return true;
  if (!is_finite(position->start))
    return position->stride && is_finite(relative->start) && relative->start < 0;
  int64_t first = first_place(position);
  if (is_finite(relative->start) &&
      (first + relative->start < position->start || first + relative->start >= position->end))
    return true;
  return is_finite(relative->end) &&
         (first + relative->end < position->start || first + relative->end > position->end);
}

static int64_t start_at(const struct position *position, const struct region *relative,
                        bool leaves) {
  if (leaves && relative->end == NO_END)
    return ANYWHERE;
  if (is_finite(relative->start) && (!position->stride || is_finite(position->start)))
    return first_place(position) + relative->start;
  return leaves ? ANYWHERE : position->start;
}

static int64_t end_at(const struct position *position, const struct region *relative, bool leaves) {
  if (relative->end == NO_END)
    return leaves ? NO_END : position->end;
  if (!position->stride)
    return position->offset + relative->end;
  if (position->end == NO_END)
    return NO_END;
  int64_t last = position->end - residue(position->end - position->offset, position->stride);
  return leaves ? last + relative->end : lesser(last + relative->end, position->end);
}

/* The bits that `relative` touches from every place, as a stride with open ends. Two strides do not
 * fit in one region, so it is the sparser of their gcd and of `relative` taken as one run. */
static struct region pattern_at(const struct position *position, const struct region *relative) {
  struct region pattern = WHOLE_REGION;
  if (relative->stride) {
    pattern.stride = gcd(position->stride, relative->stride);
    pattern.phase = position->offset + relative->phase;
    pattern.width = relative->width;
  }
  if (!position->stride || !is_bounded(relative))
    return pattern;
  int64_t length = relative->end - relative->start;
  if (!pattern.stride || length / (position->stride / pattern.stride) < pattern.width) {
    pattern.stride = position->stride;
    pattern.phase = position->offset + relative->start;
    pattern.width = length;
  }
  return pattern;
}

/* What `relative` touches from anywhere in a member array, measured from the start of that. */
static struct region across_member(int64_t bits, const struct region *relative) {
  bool starts_inside =
      relative->start == NO_START || (relative->start >= 0 && relative->start < bits);
  bool ends_inside = relative->end == NO_END || (relative->end >= 0 && relative->end <= bits);
  if (starts_inside && ends_inside)
    return without_stride(0, bits);
  return is_bounded(relative) ? without_stride(relative->start, relative->end + bits)
                              : WHOLE_REGION;
}

struct region region_at(const struct position *position, const struct region *relative) {
  if (region_is_empty(relative))
    return *relative;
  if (!position->stride && region_is_exact(relative)) {
    int64_t start = position->offset + relative->start;
    int64_t end = position->offset + relative->end;
    return is_small(start) && is_small(end) ? without_stride(start, end) : WHOLE_REGION;
  }
  struct region reach = position->inner ? across_member(position->inner, relative) : *relative;
  bool leaves = may_leave_array(position, &reach);
  struct region region = pattern_at(position, &reach);
  region.start = start_at(position, &reach, leaves);
  region.end = end_at(position, &reach, leaves);
  region = region_normalised(region);
  /* An access that fits nowhere in the array shows that the pointer was cast to something larger.
   */
  if (region_is_empty(&region) && reach.start == NO_START && reach.end == NO_END)
    return WHOLE_REGION;
  return region;
}
