/* The same tests for each domain. A state goes with a list of points that it must hold, which start
 * as all those of a small cube. */
#include "wide.h"

#include "numeric/domain.h"

enum { MOST_VARIABLES = 4, MOST_DIRECTIONS = MOST_VARIABLES * MOST_VARIABLES };

static const struct domain *domain;

struct point {
  wide at[MOST_VARIABLES];
};

/* The directions are the forms that the domain bounds exactly, up to their signs. */
static struct {
  uint32_t count, direction_count;
  int radius;
  struct point centre;
  struct interval limits[MOST_VARIABLES];
  struct linear directions[MOST_DIRECTIONS];
} space;

struct model {
  void *state;
  VECTOR(struct point) points;
};

static void start_round(void) {
  static const wide centres[] = {0, 0, 0, 120, INT32_MIN, INT64_MAX, UINT64_MAX};
  static const struct interval limits[] = {{-128, 127},     {0, 1},
                                           {0, 255},        {INT32_MIN, INT32_MAX},
                                           {0, UINT64_MAX}, {-UNBOUNDED, UNBOUNDED}};
  arena_reset(&test_arena);
  space.count = 1 + random_below(MOST_VARIABLES);
  space.radius = 6 - (int)space.count;
  space.direction_count = 0;
  for (du_id x = 0; x < space.count; x++) {
    space.centre.at[x] = PICK(centres);
    space.limits[x] = PICK(limits);
    space.directions[space.direction_count++] = linear_variable(x);
    for (du_id y = 0; domain == &octagon_domain && y < x; y++)
      for (int sign = -1; sign <= 1; sign += 2)
        space.directions[space.direction_count++] =
            linear_add(linear_variable(x), sign, linear_variable(y));
  }
}

/* Moves the form so that it has this value at the point. */
static struct linear through(struct linear form, const struct point *point, wide value) {
  return linear_plus(form, value - value_at_point(&form, point->at));
}

static struct linear random_direction(void) {
  struct linear direction = space.directions[random_below(space.direction_count)];
  return linear_scale(one_in(2) ? 1 : -1, direction);
}

static struct linear random_form(void) {
  if (one_in(3))
    return random_direction();
  struct linear form = linear_constant(0);
  int most = (int)random_between(1, 3);
  for (du_id x = 0; x < space.count; x++)
    form = linear_add(form, random_between(-most, most), linear_variable(x));
  return form;
}

static void *top(void) {
  void *state = arena_alloc(&test_arena, 1, domain->size(space.count));
  domain->set_top(state, space.count);
  return state;
}

static void *copy_of(const void *state) {
  return arena_copy(&test_arena, state, 1, domain->size(space.count));
}

static bool same_state(const void *a, const void *b) {
  return domain->within(a, b) && domain->within(b, a);
}

static void *joined(const void *a, const void *b) {
  void *state = copy_of(a);
  domain->join(state, b);
  return state;
}

/* Null if it is empty. */
static void *met(const void *a, const void *b) {
  void *state = copy_of(a);
  return domain->meet(state, b) ? state : NULL;
}

static void confine(void *state, struct linear form, struct interval range) {
  const struct linear above = linear_plus(form, -range.high);
  const struct linear below = linear_plus(linear_scale(-1, form), range.low);
  assert_true(domain->assume(state, &above) && domain->assume(state, &below));
}

static struct model cube(void) {
  struct model model = {.state = top()};
  int side = 2 * space.radius + 1;
  int volume = 1;
  for (du_id x = 0; x < space.count; x++, volume *= side)
    confine(
        model.state, linear_variable(x),
        (struct interval){space.centre.at[x] - space.radius, space.centre.at[x] + space.radius});
  for (int index = 0; index < volume; index++) {
    struct point point = space.centre;
    for (int x = 0, rest = index; x < (int)space.count; x++, rest /= side)
      point.at[x] += rest % side - space.radius;
    PUSH(&test_arena, model.points, point);
  }
  return model;
}

static struct interval hull_of(const struct model *model, const struct linear *form) {
  struct interval hull = NO_NUMBER;
  for (uint32_t i = 0; i < model->points.count; i++)
    include_number(&hull, value_at_point(form, model->points.items[i].at));
  return hull;
}

static void assert_sound(const struct model *model) {
  for (uint32_t i = 0; i < space.direction_count + 3; i++) {
    struct linear form = i < space.direction_count ? space.directions[i] : random_form();
    form.constant = random_between(-3, 3);
    assert_true(interval_within(hull_of(model, &form), domain->bounds(model->state, &form)));
  }
}

static void assert_tight(const struct model *model) {
  for (uint32_t i = 0; i < space.direction_count; i++) {
    const struct linear form = linear_scale(PICK(((int[]){1, -1, 3})), space.directions[i]);
    assert_true(same_interval(domain->bounds(model->state, &form), hull_of(model, &form)));
  }
}

/* Assuming again what the state says must teach it nothing. */
static void assert_normal(const void *state) {
  void *rebuilt = top();
  for (uint32_t i = 0; i < space.direction_count; i++)
    confine(rebuilt, space.directions[i], domain->bounds(state, &space.directions[i]));
  assert_true(same_state(state, rebuilt));
}

/* Adds the points of `from` that the state holds, or all if it is null. */
static void add_points(struct model *model, const struct model *from, const void *state) {
  struct interval ranges[MOST_DIRECTIONS];
  uint32_t count = state ? space.direction_count : 0;
  for (uint32_t k = 0; k < count; k++)
    ranges[k] = domain->bounds(state, &space.directions[k]);
  for (uint32_t i = 0; i < from->points.count; i++) {
    bool held = true;
    for (uint32_t k = 0; held && k < count; k++)
      held = has_number(ranges[k], value_at_point(&space.directions[k], from->points.items[i].at));
    if (held)
      PUSH(&test_arena, model->points, from->points.items[i]);
  }
}

/* False if no point is left, which must be so if the domain says it. */
static bool assume(struct model *model, struct linear form, bool exact) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < model->points.count; i++)
    if (value_at_point(&form, model->points.items[i].at) <= 0)
      model->points.items[kept++] = model->points.items[i];
  model->points.count = kept;
  bool possible = domain->assume(model->state, &form);
  if (kept || exact)
    assert_int_equal(possible, kept != 0);
  return kept;
}

static const struct point *random_point(const struct model *model) {
  return &model->points.items[random_below(model->points.count)];
}

/* The state holds these points and no others, and there is at least one. */
static struct model random_shape(void) {
  struct model model = cube();
  for (uint32_t cuts = random_below(7); cuts; cuts--) {
    struct linear direction = random_direction();
    assume(&model, through(direction, random_point(&model), 0), true);
  }
  return model;
}

static wide any_value(void) {
  return one_in(2) ? random_between(-9, 9) : PICK(((int[]){1, -1})) * POWER(70);
}

static void forget(struct model *model, du_id variable) {
  domain->forget(model->state, variable);
  for (uint32_t i = 0; i < model->points.count; i++)
    model->points.items[i].at[variable] = any_value();
}

/* Sets some of the variables, in any order. An exact form is a variable or its negation, moved. */
static void assign(struct model *model, bool exact) {
  du_id variables[MOST_VARIABLES];
  struct linear forms[MOST_VARIABLES];
  uint32_t count = 1 + random_below(space.count);
  du_id first = random_below(space.count);
  for (uint32_t i = 0; i < count; i++) {
    variables[i] = (first + i) % space.count;
    const struct linear source = linear_variable(random_below(space.count));
    struct linear form = exact ? linear_scale(random_between(-1, 1), source) : random_form();
    form.constant = random_between(-3, 3);
    forms[i] = !exact && one_in(10) ? INVALID_LINEAR : form;
  }
  domain->assign(model->state, variables, forms, count);
  for (uint32_t k = 0; k < model->points.count; k++) {
    const struct point before = model->points.items[k];
    for (uint32_t i = 0; i < count; i++)
      model->points.items[k].at[variables[i]] =
          forms[i].invalid ? any_value() : value_at_point(&forms[i], before.at);
  }
}

static void *random_element(void) {
  struct model model = random_shape();
  if (one_in(3))
    domain->forget(model.state, random_below(space.count));
  return model.state;
}

TEST(top_and_invalid_forms_say_nothing) {
  for (int round = 0; round < 50; round++) {
    start_round();
    const struct linear direction = random_direction();
    assert_true(same_interval(domain->bounds(top(), &direction), ANY_NUMBER));
    struct model model = random_shape();
    assert_true(same_interval(domain->bounds(model.state, &INVALID_LINEAR), ANY_NUMBER));
    assert_true(domain->assume(model.state, &INVALID_LINEAR));
    assert_true(assume(&model, linear_constant(0), true));
    assert_tight(&model);
    assert_false(assume(&model, linear_constant(1), true));
  }
}

TEST(the_laws_of_a_lattice_hold) {
  for (int round = 0; round < 300; round++) {
    start_round();
    const void *a = random_element();
    const void *b = random_element();
    const void *c = random_element();
    const void *either = joined(a, b);
    assert_true(domain->within(a, top()) && domain->within(a, either) && domain->within(b, either));
    assert_true(same_state(joined(a, a), a) && same_state(met(a, a), a));
    assert_true(same_state(either, joined(b, a)));
    assert_true(same_state(joined(either, c), joined(a, joined(b, c))));
    assert_true(same_state(met(either, a), a));
    assert_int_equal(domain->within(a, b), same_state(either, b));

    const void *both = met(a, b);
    assert_int_equal(!both, !met(b, a));
    if (!both)
      continue;
    assert_true(domain->within(both, a) && domain->within(both, b));
    assert_true(same_state(both, met(b, a)) && same_state(joined(a, both), a));
    const void *left = met(both, c);
    const void *right = met(b, c) ? met(a, met(b, c)) : NULL;
    assert_true(left && right ? same_state(left, right) : left == right);
  }
}

/* Equations are frequent because after x = y, a bound on x + y must be rounded to an even one. */
TEST(assuming_is_tight_and_finds_emptiness_exactly) {
  for (int round = 0; round < 2000; round++) {
    start_round();
    struct model model = cube();
    for (int step = 0; step < 8; step++) {
      struct linear form = random_direction();
      bool equation = one_in(3);
      form = linear_scale(one_in(4) ? random_between(2, 3) : 1, form);
      form = through(form, &space.centre, random_between(equation ? -1 : -4, 1));
      if (!assume(&model, form, true) ||
          (equation && !assume(&model, linear_scale(-1, form), true)))
        break;
      assert_tight(&model);
    }
  }
}

TEST(join_meet_and_within_are_the_best_possible) {
  for (int round = 0; round < 1000; round++) {
    start_round();
    const struct model a = random_shape();
    const struct model b = random_shape();
    struct model either = {.state = joined(a.state, b.state)};
    add_points(&either, &a, NULL);
    add_points(&either, &b, NULL);
    assert_tight(&either);

    struct model both = {.state = met(a.state, b.state)};
    add_points(&both, &a, b.state);
    assert_int_equal(both.state != NULL, both.points.count != 0);
    assert_int_equal(domain->within(a.state, b.state), both.points.count == a.points.count);
    if (both.state)
      assert_tight(&both);
  }
}

/* The points where x0 + sign * x1 is in the range. */
static void *band(int sign, struct interval range) {
  void *state = top();
  confine(state, linear_add(linear_variable(0), sign, linear_variable(1)), range);
  return state;
}

TEST(only_octagons_find_that_two_relations_exclude_each_other) {
  space.count = 2;
  const void *equal = band(-1, interval_of(0));
  assert_non_null(met(equal, band(1, interval_of(2))));
  assert_int_equal(!met(equal, band(1, interval_of(1))), domain == &octagon_domain);
  assert_non_null(met(equal, band(-1, (struct interval){0, 5})));
  assert_int_equal(!met(equal, band(-1, (struct interval){1, 5})), domain == &octagon_domain);
}

TEST(copies_are_simultaneous_and_tight) {
  for (int round = 0; round < 1000; round++) {
    start_round();
    struct model model = random_shape();
    assign(&model, true);
    assert_tight(&model);
  }
}

TEST(forgetting_frees_one_variable_and_keeps_the_rest) {
  for (int round = 0; round < 300; round++) {
    start_round();
    struct model model = random_shape();
    du_id variable = random_below(space.count);
    forget(&model, variable);
    for (uint32_t i = 0; i < space.direction_count; i++) {
      const struct linear *form = &space.directions[i];
      assert_true(same_interval(domain->bounds(model.state, form), linear_factor(form, variable)
                                                                       ? ANY_NUMBER
                                                                       : hull_of(&model, form)));
    }
  }
}

TEST(resetting_is_forgetting_and_then_assuming_the_range) {
  for (int round = 0; round < 300; round++) {
    start_round();
    struct model model = random_shape();
    du_id variable = random_below(space.count);
    const struct interval range = {random_between(-9, 0), random_between(0, 9)};
    void *slow = joined(model.state, model.state);
    domain->forget(slow, variable);
    const struct linear ends[] = {
        linear_add(linear_constant(range.low), -1, linear_variable(variable)),
        linear_plus(linear_variable(variable), -range.high)};
    assert_true(domain->assume(slow, &ends[0]) && domain->assume(slow, &ends[1]));
    domain->reset(model.state, variable, range);
    assert_true(domain->within(model.state, slow) && domain->within(slow, model.state));
  }
}

/* Leaves at least one point. */
static void take_random_step(struct model *model) {
  switch (random_below(8)) {
  case 0:
    forget(model, random_below(space.count));
    break;
  case 1:
  case 2:
    assign(model, false);
    break;
  case 3:
  case 4: {
    const struct model other = random_shape();
    void *either = joined(model->state, other.state);
    add_points(model, &other, NULL);
    if (one_in(2)) {
      model->state = either;
      break;
    }
    domain->widen(model->state, one_in(2) ? either : other.state, space.limits);
    domain->normalise(model->state);
    assert_sound(model);
    assert_normal(model->state);
    if (one_in(2))
      domain->narrow(model->state, either, space.limits);
    break;
  }
  case 5: {
    const void *other = random_element();
    struct model both = {.state = met(model->state, other)};
    add_points(&both, model, other);
    if (both.points.count) {
      assert_non_null(both.state);
      *model = both;
    }
    break;
  }
  default: {
    struct linear form = random_form();
    assume(model, through(form, random_point(model), 0), false);
  }
  }
}

TEST(no_sequence_of_operations_loses_a_point) {
  for (int round = 0; round < 500; round++) {
    start_round();
    struct model model = random_shape();
    for (int step = 0; step < 6; step++) {
      take_random_step(&model);
      assert_sound(&model);
      assert_normal(model.state);
    }
  }
}

TEST(any_assumption_holds_its_points_and_adds_none) {
  for (int round = 0; round < 1500; round++) {
    start_round();
    struct model model = random_shape();
    const void *before = copy_of(model.state);
    struct linear form = random_form();
    if (!assume(&model, through(form, &space.centre, random_between(-6, 6)), false))
      continue;
    assert_sound(&model);
    assert_true(domain->within(model.state, before));
  }
}

/* Each turn takes the state a small step further, as the body of a loop does. */
TEST(widening_holds_both_sides_and_stops) {
  for (int round = 0; round < 200; round++) {
    start_round();
    void *head = random_element();
    const du_id variables[MOST_VARIABLES] = {0, 1, 2, 3};
    struct linear forms[MOST_VARIABLES];
    for (du_id x = 0; x < space.count; x++) {
      du_id source = one_in(4) ? random_below(space.count) : x;
      forms[x] = linear_plus(linear_variable(source), random_between(-1, 1));
    }
    for (uint32_t turn = 0;; turn++) {
      assert_in_range(turn, 0, 20 * space.count + 2 * space.direction_count);
      void *old = copy_of(head);
      domain->normalise(old);
      void *next = copy_of(old);
      domain->assign(next, variables, forms, space.count);
      bool stable = domain->within(next, head);
      domain->widen(head, next, space.limits);
      assert_true(domain->within(old, head) && domain->within(next, head));
      if (stable) {
        domain->normalise(head);
        assert_true(same_state(head, old));
        break;
      }
    }
  }
}

/* Each turn offers a bound that is a little better, with room for far more turns than are allowed.
 */
TEST(narrowing_stays_between_the_two_sides_and_stops) {
  for (int round = 0; round < 600; round++) {
    start_round();
    void *head = top();
    for (du_id x = 0; x < space.count; x++) {
      const struct interval ranges[] = {ANY_NUMBER, space.limits[x], {-5000, 5000}, {0, 0}};
      confine(head, linear_variable(x), PICK(ranges));
    }
    const struct linear direction = random_direction();
    wide step = random_between(1, 3);
    for (uint32_t turn = 0;; turn++) {
      assert_in_range(turn, 0, 40);
      const void *old = copy_of(head);
      void *next = copy_of(head);
      wide high = domain->bounds(head, &direction).high;
      const struct linear cut = linear_plus(direction, high == UNBOUNDED ? -9000 : step - high);
      if (!domain->assume(next, &cut))
        break;
      domain->narrow(head, next, space.limits);
      assert_true(domain->within(next, head) && domain->within(head, old));
      if (same_state(head, old))
        break;
    }
  }
}

TEST(narrowing_wins_back_what_widening_gave_up) {
  for (int round = 0; round < 300; round++) {
    start_round();
    for (du_id x = 0; x < space.count; x++)
      space.limits[x] = one_in(2)
                            ? ANY_NUMBER
                            : (struct interval){space.centre.at[x] - 99, space.centre.at[x] + 99};
    void *head = random_shape().state;
    const void *next = joined(head, random_shape().state);
    domain->widen(head, next, space.limits);
    domain->normalise(head);
    domain->narrow(head, next, space.limits);
    assert_true(domain->within(next, head));
    for (du_id x = 0; x < space.count; x++) {
      const struct linear form = linear_variable(x);
      assert_true(
          interval_within(domain->bounds(head, &form),
                          (struct interval){space.centre.at[x] - 50, space.centre.at[x] + 50}));
    }
  }
}

TEST(narrowing_wins_back_a_relation_between_unbounded_variables) {
  space.count = 2;
  const struct interval limits[] = {ANY_NUMBER, ANY_NUMBER};
  void *head = band(-1, interval_of(0));
  const void *next = band(-1, (struct interval){0, 5});
  domain->widen(head, next, limits);
  domain->normalise(head);
  assert_int_equal(same_state(head, next), domain == &box_domain);
  domain->narrow(head, next, limits);
  assert_true(same_state(head, next));
}

/* x0 < x1 < ... with the last at most zero, and then every value negated at once. */
TEST(a_state_has_room_for_the_most_variables) {
  void *chain = malloc(domain->size(MAX_VARIABLES));
  domain->set_top(chain, MAX_VARIABLES);
  du_id variables[MAX_VARIABLES];
  struct linear forms[MAX_VARIABLES];
  for (du_id x = MAX_VARIABLES; x--;) {
    struct linear form = linear_variable(x);
    if (x + 1 < MAX_VARIABLES)
      form = linear_plus(linear_add(form, -1, linear_variable(x + 1)), 1);
    assert_true(domain->assume(chain, &form));
    variables[x] = x;
    forms[x] = linear_scale(-1, linear_variable(x));
  }
  domain->assign(chain, variables, forms, MAX_VARIABLES);
  const struct linear first = linear_variable(0);
  assert_true(same_interval(domain->bounds(chain, &first),
                            (struct interval){MAX_VARIABLES - 1, UNBOUNDED}));
  free(chain);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(top_and_invalid_forms_say_nothing),
      CASE(the_laws_of_a_lattice_hold),
      CASE(assuming_is_tight_and_finds_emptiness_exactly),
      CASE(join_meet_and_within_are_the_best_possible),
      CASE(only_octagons_find_that_two_relations_exclude_each_other),
      CASE(copies_are_simultaneous_and_tight),
      CASE(forgetting_frees_one_variable_and_keeps_the_rest),
      CASE(resetting_is_forgetting_and_then_assuming_the_range),
      CASE(no_sequence_of_operations_loses_a_point),
      CASE(any_assumption_holds_its_points_and_adds_none),
      CASE(widening_holds_both_sides_and_stops),
      CASE(narrowing_stays_between_the_two_sides_and_stops),
      CASE(narrowing_wins_back_what_widening_gave_up),
      CASE(narrowing_wins_back_a_relation_between_unbounded_variables),
      CASE(a_state_has_room_for_the_most_variables),
  };
  domain = &box_domain;
  int failures = cmocka_run_group_tests_name("box", tests, NULL, NULL);
  domain = &octagon_domain;
  return failures + cmocka_run_group_tests_name("octagon", tests, NULL, NULL);
}
