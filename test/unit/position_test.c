/* Soundness is tested by walking a real pointer and its position side by side. The real pointer
 * knows its array, and takes only the steps that a C program may take. */
#include "regions.h"

/* The object is [-OBJECT, OBJECT), and the first pointer is at 0. */
enum { OBJECT = 96, WALKS = 150000 };

struct pointer {
  int64_t place;
  int64_t start, end; /* of its array */
  bool varies;        /* whether other runs may have it elsewhere */
};

struct walk {
  struct pointer real;
  struct position position;
};

static const struct pointer ORIGIN = {0, -OBJECT, OBJECT, false};

static bool is_inside(const struct pointer *pointer, int64_t start, int64_t end) {
  return start >= pointer->start && end <= pointer->end;
}

/* A step back may leave the array, as container_of does. Constant steps can reach the members after
 * that array only from a fixed place in it. */
static void step_by_constant(struct walk *walk) {
  int64_t bits = random_between(-12, 12);
  int64_t place = walk->real.place + bits;
  if (place >= walk->real.end || place < -OBJECT)
    return;
  if (place < walk->real.start) {
    walk->real.start = -OBJECT;
    if (!walk->real.varies)
      walk->real.end = OBJECT;
  }
  walk->real.place = place;
  walk->position = position_plus(walk->position, bits);
}

static void step_by_index(struct walk *walk) {
  static const int64_t scales[] = {1, 2, 4, 6, 8, 12, 16, 24, -4, -8};
  int64_t scale = PICK(scales);
  struct pointer moved = walk->real;
  moved.place += scale * random_between(-3, 3);
  moved.varies = true;
  if (scale == -8)
    moved = (struct pointer){moved.place, -OBJECT, OBJECT, true};
  if (!is_inside(&moved, moved.place, moved.place + 1))
    return;
  walk->real = moved;
  walk->position = position_indexed(walk->position, scale);
}

static void step_into_array(struct walk *walk) {
  int64_t bits = one_in(6) ? 0 : random_between(1, one_in(2) ? 8 : 48);
  if (walk->real.place + bits > walk->real.end)
    return;
  walk->real.start = walk->real.place;
  if (bits)
    walk->real.end = walk->real.place + bits;
  walk->position = position_in_array(walk->position, (uint64_t)bits);
}

/* With depth left, a step may be a call, or a join with another walk from the same place. */
static struct walk walk_from(struct pointer origin, int depth) {
  struct walk walk = {origin, POSITION_AT_ORIGIN};
  for (uint32_t steps = random_below(6); steps; steps--) {
    uint32_t choice = random_below(depth ? 8 : 6);
    if (choice < 2) {
      step_by_constant(&walk);
    } else if (choice < 4) {
      step_by_index(&walk);
    } else if (choice < 6) {
      step_into_array(&walk);
    } else if (choice == 6) {
      struct walk callee = walk_from(walk.real, depth - 1);
      walk = (struct walk){callee.real, position_at(&walk.position, &callee.position)};
    } else {
      struct walk other = walk_from(origin, depth - 1);
      walk.real.varies = true;
      walk.position = position_join(&walk.position, &other.position);
    }
  }
  return walk;
}

static struct position random_position(void) { return walk_from(ORIGIN, 1).position; }

struct access {
  int64_t start, end; /* the bits that are really touched */
  struct region region;
};

static struct access access_from(struct pointer origin, int depth) {
  struct walk walk = walk_from(origin, 1);
  struct access access = {walk.real.place, walk.real.end, region_of_size(0)};
  if (depth && one_in(2)) {
    access = access_from(walk.real, depth - 1);
  } else if (!one_in(4)) {
    access.end = lesser(access.end, access.start + random_between(1, 8));
    access.region = region_of_size((uint64_t)(access.end - access.start));
  }
  access.region = region_at(&walk.position, &access.region);
  return access;
}

TEST(a_position_holds_the_real_pointer) {
  for (int round = 0; round < WALKS; round++) {
    struct walk walk = walk_from(ORIGIN, 2);
    const struct position *position = &walk.position;
    int64_t distance = walk.real.place - position->offset;
    assert_true(walk.real.place >= position->start && walk.real.place <= position->end);
    assert_true(position->stride ? residue(distance, position->stride) <= position->inner
                                 : distance == 0);
  }
}

TEST(a_region_holds_the_real_access_through_any_calls) {
  for (int round = 0; round < WALKS; round++) {
    struct access access = access_from(ORIGIN, 3);
    assert_normal(&access.region);
    for (int64_t bit = access.start; bit < access.end; bit++)
      assert_true(has_bit(&access.region, bit));
  }
}

TEST(join_is_idempotent_commutative_and_absorbs_its_operands) {
  for (int round = 0; round < 50000; round++) {
    struct position a = random_position();
    struct position b = random_position();
    struct position joined = position_join(&a, &b);
    struct position same = position_join(&a, &a);
    assert_true(position_equal(&same, &a));
    const struct position others[] = {position_join(&b, &a), position_join(&joined, &a),
                                      position_join(&joined, &b)};
    for (size_t i = 0; i < LENGTH(others); i++)
      assert_true(position_equal(&others[i], &joined));
  }
}

TEST(join_is_associative) {
  for (int round = 0; round < 50000; round++) {
    struct position p[] = {random_position(), random_position(), random_position()};
    struct position left = position_join(&p[0], &p[1]);
    struct position right = position_join(&p[1], &p[2]);
    left = position_join(&left, &p[2]);
    right = position_join(&p[0], &right);
    assert_true(position_equal(&left, &right));
  }
}

TEST(any_loop_settles_in_a_few_joins) {
  for (int round = 0; round < 50000; round++) {
    struct position position = random_position();
    const struct position body = random_position();
    for (int joins = 0;; joins++) {
      struct position next = position_at(&position, &body);
      next = position_join(&position, &next);
      if (position_equal(&next, &position))
        break;
      assert_true(joins < 6);
      position = next;
    }
  }
}

static struct position member_array(struct position record, int64_t offset, uint64_t bits) {
  return position_in_array(position_plus(record, offset), bits);
}

static struct region touched(struct position position, uint64_t bits) {
  struct region size = region_of_size(bits);
  return region_at(&position, &size);
}

TEST(an_index_stays_in_its_member_array) {
  struct position array = member_array(POSITION_AT_ORIGIN, 64, 320);
  assert_region(touched(position_indexed(array, 32), 32), run(64, 384));
  assert_region(touched(array, 0), run(64, 384));
  assert_region(touched(position_indexed(array, -8), 0), WHOLE_REGION);
}

TEST(a_field_of_any_element_is_a_stride_and_a_phase) {
  struct position row = position_indexed(POSITION_AT_ORIGIN, 128);
  assert_region(touched(position_plus(row, 64), 32),
                (struct region){NO_START, NO_END, 128, 64, 32});
  struct position member_row = position_indexed(member_array(POSITION_AT_ORIGIN, 32, 512), 128);
  assert_region(touched(position_plus(member_row, 64), 32), (struct region){96, 512, 128, 96, 32});
}

TEST(an_array_in_any_element_stays_in_that_member) {
  struct position name = member_array(position_indexed(POSITION_AT_ORIGIN, 256), 32, 128);
  const struct region names = {NO_START, NO_END, 256, 32, 128};
  assert_region(touched(position_indexed(name, 8), 8), names);
  assert_region(touched(name, 0), names);
  assert_region(touched(position_plus(name, -32), 0), WHOLE_REGION);
}

TEST(a_pointer_that_walks_forward_keeps_its_array) {
  struct position first = member_array(POSITION_AT_ORIGIN, 64, 320);
  struct position second = position_plus(first, 32);
  struct position any = position_join(&first, &second);
  assert_region(touched(position_plus(any, 32), 32), run(64, 384));
}

TEST(a_constant_size_may_run_past_the_array) {
  assert_region(touched(member_array(POSITION_AT_ORIGIN, 64, 32), 256), run(64, 320));
}

TEST(container_of_loses_the_bounds_but_not_the_place) {
  struct position array = member_array(POSITION_AT_ORIGIN, 64, 320);
  struct position container = position_plus(POSITION_AT_ORIGIN, -64);
  struct position found = position_at(&array, &container);
  assert_region(touched(found, 32), run(0, 32));
  assert_region(touched(found, 0), WHOLE_REGION);
  struct region in_callee = touched(position_indexed(container, 8), 8);
  assert_region(region_at(&array, &in_callee), WHOLE_REGION);
  in_callee = touched(position_indexed(POSITION_AT_ORIGIN, 8), 8);
  assert_region(region_at(&array, &in_callee), run(64, 384));
}

TEST(the_member_after_an_array_is_not_clipped_away) {
  struct position next = position_plus(member_array(POSITION_AT_ORIGIN, 0, 64), 64);
  struct region region = touched(next, 0);
  assert_true(has_bit(&region, 64) && has_bit(&region, 1000));
}

TEST(numbers_that_are_too_large_give_the_whole_object) {
  const int64_t numbers[] = {INT64_MIN, -BIT_LIMIT, BIT_LIMIT, NO_END, INT64_MAX};
  for (size_t i = 0; i < LENGTH(numbers); i++) {
    assert_region(touched(position_plus(POSITION_AT_ORIGIN, numbers[i]), 8), WHOLE_REGION);
    assert_region(touched(position_indexed(POSITION_AT_ORIGIN, numbers[i]), 8), WHOLE_REGION);
    assert_region(touched(member_array(POSITION_AT_ORIGIN, 0, (uint64_t)numbers[i]), 8),
                  WHOLE_REGION);
    assert_region(touched(POSITION_AT_ORIGIN, (uint64_t)numbers[i]), WHOLE_REGION);
  }
  struct position far = position_plus(POSITION_AT_ORIGIN, BIT_LIMIT - 8);
  assert_region(touched(far, 4), run(BIT_LIMIT - 8, BIT_LIMIT - 4));
  assert_region(touched(far, 64), WHOLE_REGION);
  assert_region(touched(position_at(&far, &far), 8), WHOLE_REGION);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(a_position_holds_the_real_pointer),
      CASE(a_region_holds_the_real_access_through_any_calls),
      CASE(join_is_idempotent_commutative_and_absorbs_its_operands),
      CASE(join_is_associative),
      CASE(any_loop_settles_in_a_few_joins),
      CASE(an_index_stays_in_its_member_array),
      CASE(a_field_of_any_element_is_a_stride_and_a_phase),
      CASE(an_array_in_any_element_stays_in_that_member),
      CASE(a_pointer_that_walks_forward_keeps_its_array),
      CASE(a_constant_size_may_run_past_the_array),
      CASE(container_of_loses_the_bounds_but_not_the_place),
      CASE(the_member_after_an_array_is_not_clipped_away),
      CASE(numbers_that_are_too_large_give_the_whole_object),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
