#include "support/map.h"
#include "support/relation.h"
#include "unit.h"

TEST(allocations_are_zeroed_aligned_and_apart_even_after_a_reset) {
  for (int round = 0; round < 4; round++, arena_reset(&test_arena)) {
    unsigned char *blocks[200];
    size_t sizes[LENGTH(blocks)];
    for (size_t i = 0; i < LENGTH(blocks); i++) {
      sizes[i] = 1 + random_below(one_in(10) ? 20000 : 2000);
      blocks[i] = NEW(&test_arena, unsigned char, sizes[i]);
      assert_int_equal((uintptr_t)blocks[i] % sizeof(uint64_t), 0);
      assert_true(!blocks[i][0] && memcmp(blocks[i], blocks[i] + 1, sizes[i] - 1) == 0);
      memset(blocks[i], (int)i + 1, sizes[i]);
    }
    for (size_t i = 0; i < LENGTH(blocks); i++)
      assert_true(blocks[i][0] == i + 1 && blocks[i][sizes[i] - 1] == i + 1);
  }
}

TEST(vectors_keep_their_items_as_they_grow_side_by_side) {
  id_vector vectors[3] = {0};
  for (uint32_t i = 0; i < 60000; i++)
    PUSH(&test_arena, vectors[i % 3], i);
  for (uint32_t i = 60000; i-- > 0;)
    assert_int_equal(POP(vectors[i % 3]), i);
}

TEST(the_newest_vector_grows_in_place_and_spares_what_comes_after) {
  id_vector first = {0};
  PUSH(&test_arena, first, 0);
  const uint32_t *start = first.items;
  while (first.count < 100)
    PUSH(&test_arena, first, 0);
  assert_ptr_equal(first.items, start);

  id_vector vectors[300] = {0};
  for (uint32_t i = 0; i < LENGTH(vectors); i++)
    for (uint32_t count = 1 + random_below(one_in(10) ? 5000 : 1000); count > 0; count--)
      PUSH(&test_arena, vectors[i], i);
  for (uint32_t i = 0; i < LENGTH(vectors); i++)
    while (vectors[i].count)
      assert_int_equal(POP(vectors[i]), i);
}

static bool allocation_jumps(size_t count, size_t size) {
  jmp_buf on_failure;
  test_arena.on_failure = &on_failure;
  if (setjmp(on_failure)) {
    test_arena.on_failure = NULL;
    return true;
  }
  arena_alloc(&test_arena, count, size);
  test_arena.on_failure = NULL;
  return false;
}

TEST(an_impossible_size_jumps_to_the_guard) {
  assert_true(allocation_jumps(SIZE_MAX / 8 + 2, 8));
  assert_true(allocation_jumps(SIZE_MAX - 1, 1));
  assert_false(allocation_jumps(8, 8));
}

TEST(text_is_copied_and_terminated) {
  assert_string_equal(arena_text(&test_arena, "abcdef", 3), "abc");
  assert_string_equal(arena_format(&test_arena, "%s-%d", "a", 42), "a-42");
  assert_int_equal(strlen(arena_format(&test_arena, "%100000d", 1)), 100000);
}

TEST(maps_agree_with_an_array) {
  enum { SIDE = 48, KEYS = SIDE * SIDE };
  struct map numbers = {0};
  struct text_map texts = {0};
  uint32_t *expected = arena_ids(&test_arena, KEYS);
  for (uint32_t id = 0; id < 4 * KEYS; id++) {
    uint32_t key = random_below(KEYS);
    uint64_t number = pair_key(key / SIDE, key % SIDE);
    /* The last character is no part of the key, and key 0 is the empty text. */
    const char *text = arena_format(&test_arena, "%.0u%u", key, id % 10);
    size_t length = strlen(text) - 1;
    assert_int_equal(map_get(&numbers, number), expected[key]);
    assert_int_equal(text_map_get(&texts, text, length), expected[key]);
    if (one_in(2))
      continue;
    uint32_t *slots[] = {map_slot(&test_arena, &numbers, number),
                         text_map_slot(&test_arena, &texts, text, length)};
    assert_true(*slots[0] == expected[key] && *slots[1] == expected[key]);
    *slots[0] = *slots[1] = expected[key] = id;
  }
}

static void assert_holds(const struct relation *relation, const pair_vector *pairs) {
  uint32_t *taken = NEW(&test_arena, uint32_t, relation->size);
  for (const struct pair *pair = pairs->items; pair != pairs->items + pairs->count; pair++)
    assert_int_equal(related(relation, pair->from).items[taken[pair->from]++], pair->to);
  for (uint32_t id = 0; id < relation->size; id++)
    assert_int_equal(related(relation, id).count, taken[id]);
}

TEST(a_relation_and_its_inverse_keep_the_order_of_the_pairs) {
  for (int round = 0; round < 300; round++) {
    uint32_t size = 1 + random_below(10);
    pair_vector pairs = {0};
    for (uint32_t left = 1 + random_below(30); left; left--)
      PUSH(&test_arena, pairs, (struct pair){random_below(size), random_below(size)});
    struct relation relation = relation_of(&test_arena, size, &pairs);
    assert_holds(&relation, &pairs);

    pair_vector swapped = {0};
    for (uint32_t id = 0; id < size; id++)
      for (uint32_t i = 0; i < pairs.count; i++)
        if (pairs.items[i].from == id)
          PUSH(&test_arena, swapped, (struct pair){pairs.items[i].to, id});
    struct relation inverse = relation_inverse(&test_arena, &relation);
    assert_holds(&inverse, &swapped);
  }
}

TEST(post_order_follows_a_deep_cycle_and_stops_at_what_is_seen) {
  enum { SIZE = 300000 };
  pair_vector pairs = {0};
  for (uint32_t id = 0; id < SIZE; id++)
    PUSH(&test_arena, pairs, (struct pair){id, (id + 1) % SIZE});
  struct relation cycle = relation_of(&test_arena, SIZE, &pairs);
  bool *seen = NEW(&test_arena, bool, SIZE);
  seen[SIZE - 1] = true;
  id_vector order = {0};
  relation_post_order(&test_arena, &cycle, 0, seen, &order);
  assert_int_equal(order.count, SIZE - 1);
  for (uint32_t i = 0; i < order.count; i++)
    assert_int_equal(order.items[i], SIZE - 2 - i);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(allocations_are_zeroed_aligned_and_apart_even_after_a_reset),
      CASE(vectors_keep_their_items_as_they_grow_side_by_side),
      CASE(the_newest_vector_grows_in_place_and_spares_what_comes_after),
      CASE(an_impossible_size_jumps_to_the_guard),
      CASE(text_is_copied_and_terminated),
      CASE(maps_agree_with_an_array),
      CASE(a_relation_and_its_inverse_keep_the_order_of_the_pairs),
      CASE(post_order_follows_a_deep_cycle_and_stops_at_what_is_seen),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
