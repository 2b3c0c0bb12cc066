#include "wide.h"

enum { SMALL = 5, SMALL_INTERVALS = (2 * SMALL + 1) * (SMALL + 1) + 1, VARIABLES = 6 };

/* Every interval within -SMALL to SMALL, and last the empty one. */
static struct interval small_interval(int index) {
  for (int low = -SMALL; low <= SMALL; low++) {
    if (low + index <= SMALL)
      return (struct interval){low, low + index};
    index -= SMALL - low + 1;
  }
  return NO_NUMBER;
}

/* Near zero, the width or the limit of a type, or a size at which results stop fitting. */
static wide random_number(void) {
  static const int exponents[] = {0, 0, 0, 3, 6, 6, 7, 8, 31, 32, 50, 63, 64, 99, 100};
  wide size = POWER(PICK(exponents));
  size = wide_min(size + random_between(-3, 3), UNBOUNDED - 1);
  return one_in(3) ? -size : size;
}

static struct interval random_interval(void) {
  wide a = random_number();
  wide b = one_in(3) ? a : random_number();
  return (struct interval){one_in(6) ? -UNBOUNDED : wide_min(a, b),
                           one_in(6) ? UNBOUNDED : wide_max(a, b)};
}

/* Where there is no end, it may lie beyond UNBOUNDED. */
static wide random_member(struct interval a) {
  wide low = a.low == -UNBOUNDED ? -POWER(110) : a.low;
  wide high = a.high == UNBOUNDED ? POWER(110) : a.high;
  return one_in(2) ? wide_max(low, wide_min(random_number(), high)) : one_in(2) ? low : high;
}

static void assert_well_formed(struct interval a) {
  assert_true(interval_is_empty(a) || (a.low >= -UNBOUNDED && a.low < UNBOUNDED &&
                                       a.high > -UNBOUNDED && a.high <= UNBOUNDED));
}

/* What overflows is beyond every end, so only its sign matters. */
static wide saturated_product(wide x, wide y) {
  if (x && wide_abs(y) > POWER(120) / wide_abs(x))
    return (x < 0) == (y < 0) ? POWER(120) : -POWER(120);
  return x * y;
}

static bool is_defined(enum du_expr_kind operation, wide y) {
  if (operation == DU_SHIFT_LEFT || operation == DU_SHIFT_RIGHT)
    return y >= 0 && y < 127;
  return y || (operation != DU_DIVIDE && operation != DU_REMAINDER);
}

static wide computed(enum du_expr_kind operation, wide x, wide y) {
  switch (operation) {
  case DU_ADD:
    return x + y;
  case DU_SUBTRACT:
    return x - y;
  case DU_MULTIPLY:
    return saturated_product(x, y);
  case DU_DIVIDE:
    return x / y;
  case DU_REMAINDER:
    return x % y;
  case DU_SHIFT_LEFT:
    return saturated_product(x, POWER(y));
  case DU_SHIFT_RIGHT:
    return x >> y;
  case DU_AND:
    return x & y;
  case DU_OR:
    return x | y;
  case DU_XOR:
    return x ^ y;
  case DU_EQUAL:
    return x == y;
  case DU_NOT_EQUAL:
    return x != y;
  case DU_LESS:
    return x < y;
  default:
    return x <= y;
  }
}

static struct interval hull_of_results(enum du_expr_kind operation, struct interval a,
                                       struct interval b) {
  struct interval hull = NO_NUMBER;
  for (wide x = a.low; x <= a.high; x++)
    for (wide y = b.low; y <= b.high; y++)
      if (is_defined(operation, y))
        include_number(&hull, computed(operation, x, y));
  return hull;
}

TEST(division_rounds_down_and_the_gcd_is_the_greatest_divisor) {
  for (int a = -40; a <= 40; a++)
    for (int b = -40; b <= 40; b++) {
      int greatest = 0;
      for (int divisor = 1; (a || b) && divisor <= 40; divisor++)
        greatest = a % divisor || b % divisor ? greatest : divisor;
      assert_true(wide_gcd(a, b) == greatest);
      assert_true(wide_gcd(a * POWER(70), b * POWER(70)) == greatest * POWER(70));
      if (b > 0) {
        assert_in_range(a - floor_divide(a, b) * b, 0, b - 1);
        assert_true(floor_divide(a * POWER(70), b * POWER(70)) == floor_divide(a, b));
      }
    }
}

TEST(join_meet_within_and_negation_are_those_of_sets) {
  for (int pair = 0; pair < SMALL_INTERVALS * SMALL_INTERVALS; pair++) {
    struct interval a = small_interval(pair / SMALL_INTERVALS);
    struct interval b = small_interval(pair % SMALL_INTERVALS);
    struct interval either = NO_NUMBER;
    struct interval both = NO_NUMBER;
    bool within = true;
    for (wide x = -SMALL; x <= SMALL; x++) {
      if (has_number(a, x) || has_number(b, x))
        include_number(&either, x);
      if (has_number(a, x) && has_number(b, x))
        include_number(&both, x);
      within &= has_number(b, x) || !has_number(a, x);
      assert_int_equal(has_number(interval_negate(a), -x), has_number(a, x));
    }
    assert_true(same_interval(interval_join(a, b), either));
    assert_true(same_interval(interval_meet(a, b), both));
    assert_int_equal(interval_within(a, b), within);

    /* Any interval whose ends have crossed is empty, not only NO_NUMBER. */
    const struct interval crossed = {1, -1};
    assert_true(same_interval(interval_join(a, crossed), a));
    assert_true(same_interval(interval_join(crossed, a), a));
    assert_true(interval_within(crossed, a));
  }
}

TEST(widening_holds_both_sides_and_stops) {
  const struct interval all_limits[] = {{-128, 127}, {0, 255}, {0, 1}, {0, UINT64_MAX}, ANY_NUMBER};
  for (int round = 0; round < 500; round++) {
    struct interval limits = PICK(all_limits);
    struct interval old = NO_NUMBER;
    int changes = 0;
    for (int step = 0; step < 200; step++) {
      struct interval next = {old.low - one_in(20), old.high + one_in(2)};
      if (!step || one_in(100))
        next = random_interval();
      next = one_in(10) ? NO_NUMBER : interval_meet(next, ANY_NUMBER);
      struct interval widened = interval_widen(old, next, limits);
      assert_well_formed(widened);
      assert_true(interval_within(old, widened) && interval_within(next, widened));
      assert_int_equal(same_interval(widened, old), interval_within(next, old));
      if (interval_within(old, limits) && interval_within(next, limits))
        assert_true(interval_within(widened, limits));
      changes += !same_interval(widened, old);
      old = widened;
    }
    /* The first value, two moves down, and a jump, 16 steps and a jump up. */
    assert_in_range(changes, 0, 21);
  }
}

TEST(widening_moves_only_the_end_that_grew_and_slows_near_the_top) {
  const struct interval byte = {-128, 127};
  static const struct {
    struct interval old, next, widened;
  } cases[] = {{{0, 1}, {0, 2}, {0, 111}},
               {{0, 111}, {0, 112}, {0, 112}},
               {{0, 127}, {0, 128}, {0, UNBOUNDED}},
               {{0, 1}, {-1, 1}, {-128, 1}},
               {{0, 1}, {-129, 1}, {-UNBOUNDED, 1}}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    assert_true(same_interval(interval_widen(cases[i].old, cases[i].next, byte), cases[i].widened));
  assert_true(interval_widen(interval_of(0), interval_of(1), ANY_NUMBER).high == UNBOUNDED);
}

TEST(operators_hold_every_result_and_most_are_tight) {
  for (int pair = 0; pair < SMALL_INTERVALS * SMALL_INTERVALS; pair++) {
    struct interval a = small_interval(pair / SMALL_INTERVALS);
    struct interval b = small_interval(pair % SMALL_INTERVALS);
    assert_true(same_interval(interval_add(a, b), hull_of_results(DU_ADD, a, b)));
    assert_true(same_interval(interval_multiply(a, b), hull_of_results(DU_MULTIPLY, a, b)));
    for (enum du_expr_kind operation = DU_ADD; operation <= DU_LESS_EQUAL; operation++) {
      struct interval hull = hull_of_results(operation, a, b);
      struct interval result = interval_apply(operation, a, b);
      bool tight = operation <= DU_DIVIDE || operation >= DU_EQUAL ||
                   ((operation == DU_SHIFT_LEFT || operation == DU_SHIFT_RIGHT) && b.low >= 0);
      assert_true(tight ? same_interval(result, hull) : interval_within(hull, result));
    }
  }
}

TEST(remainders_and_masks_bound_any_number) {
  const struct interval natural = {0, UNBOUNDED};
  const struct interval to_seven = {0, 7};
  assert_true(same_interval(interval_apply(DU_REMAINDER, natural, interval_of(8)), to_seven));
  assert_true(same_interval(interval_apply(DU_REMAINDER, ANY_NUMBER, interval_of(-8)),
                            (struct interval){-7, 7}));
  assert_true(same_interval(interval_apply(DU_REMAINDER, natural, natural), natural));
  assert_true(same_interval(interval_apply(DU_AND, ANY_NUMBER, interval_of(7)), to_seven));
  assert_true(same_interval(interval_apply(DU_AND, interval_of(7), ANY_NUMBER), to_seven));
  assert_true(
      same_interval(interval_apply(DU_OR, to_seven, interval_of(8)), (struct interval){8, 15}));
  assert_true(same_interval(interval_apply(DU_MIX, to_seven, to_seven), ANY_NUMBER));
}

TEST(operators_hold_the_results_of_huge_and_unbounded_operands) {
  for (int round = 0; round < 10000; round++) {
    struct interval a = random_interval();
    struct interval b = random_interval();
    for (enum du_expr_kind operation = DU_ADD; operation <= DU_LESS_EQUAL; operation++) {
      struct interval result = interval_apply(operation, a, b);
      assert_well_formed(result);
      for (int sample = 0; sample < 6; sample++) {
        wide x = random_member(a);
        wide y = random_member(b);
        assert_true(!is_defined(operation, y) || has_number(result, computed(operation, x, y)));
      }
    }
  }
}

static wide wrapped(wide value, struct du_type type) {
  wide bits = value & (POWER(type.bits) - 1);
  return type.kind == DU_SIGNED && bits >> (type.bits - 1) ? bits - POWER(type.bits) : bits;
}

TEST(a_type_holds_the_values_that_do_not_wrap) {
  for (uint32_t i = 0; i < 2 * 64; i++) {
    const struct du_type type = {i % 2 ? DU_SIGNED : DU_UNSIGNED, 1 + i / 2};
    struct interval all = interval_of_type(type);
    assert_true(is_integer_type(type) && is_number_type(type));
    assert_true(wrapped(all.low, type) == all.low && wrapped(all.low - 1, type) == all.high);
    assert_true(same_interval(interval_convert(ANY_NUMBER, type), all));
    assert_true(
        same_interval(interval_convert((struct interval){UNBOUNDED - 1, UNBOUNDED}, type), all));
  }
  const struct du_type others[] = {{DU_SIGNED, 0}, {DU_UNSIGNED, 65}, {DU_POINTER, 64}};
  for (size_t i = 0; i < LENGTH(others); i++) {
    struct interval a = random_interval();
    assert_false(is_integer_type(others[i]));
    assert_int_equal(is_number_type(others[i]), others[i].kind == DU_POINTER);
    assert_true(same_interval(interval_of_type(others[i]), ANY_NUMBER));
    assert_true(same_interval(interval_convert(a, others[i]), a));
  }
}

TEST(conversion_is_the_hull_of_the_wrapped_values) {
  static const uint32_t widths[] = {1, 2, 3, 4, 8, 16, 32, 63, 64};
  for (int round = 0; round < 20000; round++) {
    struct du_type type = {.kind = one_in(2) ? DU_SIGNED : DU_UNSIGNED};
    type.bits = PICK(widths);
    wide low = random_between(-5, 5) * POWER(type.bits - 1);
    low += random_between(-12, 12);
    const struct interval a = {low, low + random_between(-1, 18)};
    struct interval hull = NO_NUMBER;
    for (wide x = a.low; x <= a.high; x++)
      include_number(&hull, wrapped(x, type));
    assert_true(same_interval(interval_convert(a, type), hull));

    struct interval huge = random_interval();
    struct interval converted = interval_convert(huge, type);
    assert_true(interval_within(converted, interval_of_type(type)));
    assert_true(has_number(converted, wrapped(random_member(huge), type)));
  }
}

/* A form without a limit on its terms. */
struct dense {
  wide constant;
  wide factors[VARIABLES];
};

static struct dense random_dense(void) {
  struct dense dense = {.constant = random_between(-20, 20)};
  for (uint32_t terms = random_below(MAX_TERMS + 1); terms; terms--) {
    du_id variable = random_below(VARIABLES);
    dense.factors[variable] = random_between(-4, 4);
  }
  return dense;
}

static struct linear form_of(struct dense dense) {
  struct linear form = {.constant = dense.constant};
  for (du_id variable = 0; variable < VARIABLES; variable++) {
    if (!dense.factors[variable])
      continue;
    if (form.count == MAX_TERMS)
      return INVALID_LINEAR;
    form.variables[form.count] = variable;
    form.factors[form.count++] = (int64_t)dense.factors[variable];
  }
  return form;
}

static void assert_form(struct linear form, struct linear expected) {
  assert_int_equal(form.invalid, expected.invalid);
  assert_int_equal(form.count, expected.count);
  assert_true(form.invalid || form.constant == expected.constant);
  for (uint32_t i = 0; i < form.count; i++) {
    assert_int_equal(form.variables[i], expected.variables[i]);
    assert_int_equal(form.factors[i], expected.factors[i]);
  }
}

TEST(a_sum_of_forms_is_normal_and_invalid_only_with_too_many_terms) {
  for (int round = 0; round < 20000; round++) {
    struct dense a = random_dense();
    struct dense b = one_in(8) ? a : random_dense();
    b.constant = random_between(-20, 20);
    wide factor = random_between(-3, 3);
    struct dense sum = {.constant = a.constant + factor * b.constant};
    bool parallel = true;
    for (du_id i = 0; i < VARIABLES; i++) {
      sum.factors[i] = a.factors[i] + factor * b.factors[i];
      parallel &= a.factors[i] == b.factors[i];
    }
    const struct linear left = form_of(a);
    const struct linear right = form_of(b);
    assert_form(linear_add(left, factor, right), form_of(sum));
    assert_int_equal(linear_parallel(&left, &right), parallel);
  }
}

TEST(operations_on_a_form_agree_with_its_value_at_a_point) {
  for (int round = 0; round < 20000; round++) {
    wide point[VARIABLES];
    for (du_id i = 0; i < VARIABLES; i++)
      point[i] = random_number();
    struct dense dense = random_dense();
    const struct linear form = form_of(dense);
    wide value = value_at_point(&form, point);
    wide number = random_between(-9, 9);
    du_id variable = random_below(VARIABLES);
    const struct {
      struct linear form;
      wide value;
    } cases[] = {
        {linear_constant(number), number},
        {linear_variable(variable), point[variable]},
        {linear_scale(number, form), number * value},
        {linear_plus(form, number), value + number},
        {linear_without(form, variable), value - dense.factors[variable] * point[variable]}};
    for (size_t i = 0; i < LENGTH(cases); i++)
      assert_true(!cases[i].form.invalid &&
                  value_at_point(&cases[i].form, point) == cases[i].value);
    assert_true(linear_factor(&form, variable) == dense.factors[variable]);
    assert_int_equal(linear_is_constant(&form), !form.count);

    wide divisor = random_between(1, 4);
    bool divides = true;
    for (du_id i = 0; i < VARIABLES; i++)
      divides &= dense.factors[i] % divisor == 0;
    const struct linear quotient = linear_divide(form, divisor);
    assert_int_equal(quotient.invalid, !divides);
    assert_true(!divides || value_at_point(&quotient, point) == floor_divide(value, divisor));
  }
}

TEST(a_form_that_does_not_fit_is_invalid_and_so_is_all_that_follows) {
  const struct linear x = linear_variable(0);
  for (wide sign = -1; sign <= 1; sign += 2) {
    const struct linear steep = linear_scale(sign * POWER(31), x);
    const struct linear far = linear_constant(sign * POWER(80));
    assert_false(steep.invalid || far.invalid);
    const struct linear invalid[] = {linear_add(steep, sign, x), linear_plus(far, sign),
                                     linear_scale(POWER(31), steep), linear_scale(POWER(31), far),
                                     linear_scale(sign * POWER(64), far)};
    for (size_t i = 0; i < LENGTH(invalid); i++)
      assert_form(invalid[i], INVALID_LINEAR);
  }
  const struct linear bad = INVALID_LINEAR;
  const struct linear results[] = {linear_add(bad, 1, x), linear_add(x, 1, bad),
                                   linear_scale(0, bad),  linear_plus(bad, 1),
                                   linear_divide(bad, 1), linear_without(bad, 0)};
  for (size_t i = 0; i < LENGTH(results); i++)
    assert_form(results[i], INVALID_LINEAR);
  assert_false(linear_is_constant(&bad) || linear_parallel(&bad, &bad));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(division_rounds_down_and_the_gcd_is_the_greatest_divisor),
      CASE(join_meet_within_and_negation_are_those_of_sets),
      CASE(widening_holds_both_sides_and_stops),
      CASE(widening_moves_only_the_end_that_grew_and_slows_near_the_top),
      CASE(operators_hold_every_result_and_most_are_tight),
      CASE(remainders_and_masks_bound_any_number),
      CASE(operators_hold_the_results_of_huge_and_unbounded_operands),
      CASE(a_type_holds_the_values_that_do_not_wrap),
      CASE(conversion_is_the_hull_of_the_wrapped_values),
      CASE(a_sum_of_forms_is_normal_and_invalid_only_with_too_many_terms),
      CASE(operations_on_a_form_agree_with_its_value_at_a_point),
      CASE(a_form_that_does_not_fit_is_invalid_and_so_is_all_that_follows),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
