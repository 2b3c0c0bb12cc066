#include "regions.h"

TEST(normal_form_keeps_the_bits_and_is_tight) {
  for (int round = 0; round < 5000; round++) {
    struct region raw = random_raw_region();
    struct region normal = region_normalised(raw);
    assert_normal(&normal);
    uint32_t runs = 0;
    for (int64_t bit = -WINDOW; bit < WINDOW; bit++) {
      assert_int_equal(has_bit(&normal, bit), has_bit(&raw, bit));
      runs += has_bit(&raw, bit) && !has_bit(&raw, bit - 1);
    }
    assert_int_equal(region_is_exact(&normal),
                     runs == 1 && is_finite(raw.start) && is_finite(raw.end));
  }
}

TEST(overlap_is_never_missed_and_is_exact_for_one_stride) {
  for (int round = 0; round < 20000; round++) {
    struct region a = random_region();
    struct region b = random_region();
    bool shared = false;
    for (int64_t bit = -WINDOW; bit < WINDOW; bit++)
      shared |= has_bit(&a, bit) && has_bit(&b, bit);
    assert_int_equal(region_overlaps(&a, &b), region_overlaps(&b, &a));
    if (shared || !a.stride || !b.stride)
      assert_int_equal(region_overlaps(&a, &b), shared);
  }
}

TEST(covering_is_never_claimed_falsely_and_is_exact_for_a_run) {
  for (int round = 0; round < 20000; round++) {
    struct region outer = random_region();
    struct region inner = random_region();
    bool covered = true;
    for (int64_t bit = -WINDOW; bit < WINDOW; bit++)
      covered &= has_bit(&outer, bit) || !has_bit(&inner, bit);
    if (!covered || region_is_exact(&inner))
      assert_int_equal(region_covers(&outer, &inner), covered);
    assert_true(region_covers(&inner, &inner));
    assert_true(region_covers(&WHOLE_REGION, &inner));
  }
}

TEST(fields_of_array_elements_do_not_overlap) {
  const struct region id = {NO_START, NO_END, 128, 0, 32};
  const struct region weight = {NO_START, NO_END, 128, 64, 64};
  const struct region every_other_weight = {NO_START, NO_END, 256, 192, 64};
  assert_false(region_overlaps(&id, &weight));
  assert_false(region_overlaps(&id, &every_other_weight));
  assert_true(region_covers(&weight, &every_other_weight));
  assert_false(region_covers(&every_other_weight, &weight));
}

/* Checks that the cells are disjoint, ordered and cover the regions. True if no cell is partly in a
 * region and partly outside. */
static bool check_cells(const region_vector *cells, const struct region *regions, uint32_t count) {
  uint32_t *memberships = arena_ids(&test_arena, cells->count);
  bool refines = true;
  for (int64_t bit = -WINDOW; bit < WINDOW; bit++) {
    uint32_t membership = 0;
    for (uint32_t i = 0; i < count; i++)
      membership |= (uint32_t)has_bit(&regions[i], bit) << i;
    uint32_t holders = 0;
    for (uint32_t i = 0; i < cells->count; i++) {
      if (!has_bit(&cells->items[i], bit))
        continue;
      holders++;
      refines &= membership && (memberships[i] == UINT32_MAX || memberships[i] == membership);
      memberships[i] = membership;
    }
    assert_in_range(holders, membership != 0, 1);
  }
  for (uint32_t i = 0; i < cells->count; i++) {
    assert_normal(&cells->items[i]);
    assert_false(region_is_empty(&cells->items[i]));
    assert_true(!i || cells->items[i - 1].start <= cells->items[i].start);
  }
  return refines;
}

static uint32_t random_regions(struct region *regions, uint32_t most) {
  uint32_t count = random_below(most + 1);
  for (uint32_t i = 0; i < count; i++)
    regions[i] = random_region();
  return count;
}

TEST(with_room_each_region_is_a_union_of_cells) {
  for (int round = 0; round < 1500; round++, arena_reset(&test_arena)) {
    struct region regions[4];
    uint32_t count = random_regions(regions, LENGTH(regions));
    region_vector cells = region_partition(&test_arena, regions, count, 100000);
    assert_true(check_cells(&cells, regions, count));
  }
}

TEST(a_tight_limit_still_covers_every_region) {
  for (int round = 0; round < 4000; round++, arena_reset(&test_arena)) {
    struct region regions[8];
    uint32_t count = random_regions(regions, LENGTH(regions));
    uint32_t limit = 1 + random_below(16);
    region_vector cells = region_partition(&test_arena, regions, count, limit);
    assert_true(cells.count <= limit);
    check_cells(&cells, regions, count);
  }
}

TEST(one_element_of_a_strided_array_is_cut_into_exact_runs) {
  const struct region regions[] = {{NO_START, NO_END, 128, 64, 32}, run(128, 256)};
  region_vector cells = region_partition(&test_arena, regions, LENGTH(regions), 16);
  assert_int_equal(cells.count, 5);
  assert_region(cells.items[1], run(128, 192));
  assert_region(cells.items[2], run(192, 224));
  assert_region(cells.items[3], run(224, 256));
}

TEST(fields_stay_apart_when_elements_cannot) {
  struct region regions[102] = {{0, 6368, 64, 0, 32}, {32, 6400, 64, 32, 32}};
  for (int64_t i = 0; i < 100; i++)
    regions[2 + i] = run(64 * i, 64 * i + 32);
  region_vector cells = region_partition(&test_arena, regions, LENGTH(regions), 8);
  assert_in_range(cells.count, 2, 8);
  for (uint32_t i = 0; i < cells.count; i++)
    assert_false(region_overlaps(&cells.items[i], &regions[0]) &&
                 region_overlaps(&cells.items[i], &regions[1]));
}

TEST(strides_with_a_huge_multiple_fall_back_to_their_divisor) {
  const struct region regions[] = {{NO_START, NO_END, BIT_LIMIT - 16, 0, 8},
                                   {NO_START, NO_END, BIT_LIMIT - 32, 8, 8}};
  region_vector cells = region_partition(&test_arena, regions, LENGTH(regions), 64);
  assert_int_equal(cells.count, 2);
  assert_region(cells.items[0], (struct region){NO_START, NO_END, 16, 0, 8});
  assert_region(cells.items[1], (struct region){NO_START, NO_END, 16, 8, 8});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(normal_form_keeps_the_bits_and_is_tight),
      CASE(overlap_is_never_missed_and_is_exact_for_one_stride),
      CASE(covering_is_never_claimed_falsely_and_is_exact_for_a_run),
      CASE(fields_of_array_elements_do_not_overlap),
      CASE(with_room_each_region_is_a_union_of_cells),
      CASE(a_tight_limit_still_covers_every_region),
      CASE(one_element_of_a_strided_array_is_cut_into_exact_runs),
      CASE(fields_stay_apart_when_elements_cannot),
      CASE(strides_with_a_huge_multiple_fall_back_to_their_divisor),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
