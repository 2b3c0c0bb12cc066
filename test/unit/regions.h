/* Regions of small numbers, whose bits a test can visit one by one. */
#ifndef DU_TEST_REGIONS_H
#define DU_TEST_REGIONS_H

#include "objects/region_math.h"
#include "unit.h"

/* Past the finite ends by more than the least common multiple of two strides. */
enum { WINDOW = 200 };

static inline bool has_bit(const struct region *region, int64_t bit) {
  return bit >= region->start && bit < region->end &&
         (!region->stride || residue(bit - region->phase, region->stride) < region->width);
}

static inline struct region random_raw_region(void) {
  struct region region = {.start = random_between(-20, 30)};
  region.end = one_in(4) ? NO_END : region.start + random_between(1, 40);
  if (one_in(4))
    region.start = one_in(3) ? ANYWHERE : NO_START;
  if (one_in(2)) {
    region.stride = random_between(2, 12);
    region.phase = random_between(-20, 20);
    region.width = random_between(1, region.stride);
  }
  return region;
}

static inline struct region random_region(void) {
  for (;;) {
    struct region region = region_normalised(random_raw_region());
    if (!region_is_empty(&region))
      return region;
  }
}

static inline void assert_normal(const struct region *region) {
  if (region->stride)
    assert_true(region->phase >= 0 && region->phase < region->stride && region->width > 0 &&
                region->width < region->stride);
  else
    assert_true(!region->phase && !region->width);
}

static inline void assert_region(struct region found, struct region expected) {
  assert_memory_equal(&found, &expected, sizeof found);
}

static inline struct region run(int64_t start, int64_t end) {
  return (struct region){start, end, 0, 0, 0};
}

#endif
