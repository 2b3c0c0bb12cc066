/* Replaces each value that varies by bounds on it, in values that do not. */
#include "ranges/sweep.h"

enum { MAX_ELIMINATIONS = 48 };

/* A bound that is further out comes from a type, and says nothing of an array. */
#define MODEST ((wide)1 << 30)

struct closing {
  const struct sweeper *sweeper;
  const struct numbers *numbers;
  const struct outlook *outlook;
  struct sweep *sweep;
  const struct circumstances *known;
  int fuel;
};

bool is_kept(const struct sweeper *sweeper, du_id id, du_id block) {
  const struct function_numbers *own = sweeper->own;
  const struct role *role = role_of(own, id);
  if (role && role->kind == ROLE_FIRST)
    return true;
  if (sweeper->horizon == FROM_ENTRY)
    return is_from_entry(own, id) || (sweeper->fills && !changes_around(own, id, block) &&
                                      is_returned(sweeper->ranges->graph, own, id));
  return !changes_around(own, id, block);
}

static du_id first_loose(const struct closing *closing, const struct linear *form) {
  for (uint32_t i = form->count; i-- > 0;)
    if (!is_kept(closing->sweeper, form->variables[i], closing->sweep->block))
      return form->variables[i];
  return DU_NONE;
}

void add_bound(struct bounds *bounds, enum side side, struct linear form) {
  if (form.invalid)
    return;
  FOR_EACH(known, *bounds)
    if (linear_parallel(known, &form)) {
      known->constant = (side == HIGH ? wide_min : wide_max)(known->constant, form.constant);
      return;
    }
  if (bounds->count < MAX_BOUNDS)
    bounds->items[bounds->count++] = form;
}

static wide end_of(const struct outlook *outlook, struct linear form, enum side side) {
  const struct interval range = bounds_of(outlook, &form);
  return side == HIGH ? range.high : range.low;
}

static enum side opposite(enum side side) { return side == HIGH ? LOW : HIGH; }

static void eliminate(struct closing *closing, const struct outlook *outlook, struct linear form,
                      enum side side, unsigned tried, struct bounds *found);

/* Uses the bound on `loose` - `other`, if it says more than the bounds on each of them do. */
static void eliminate_by(struct closing *closing, const struct outlook *outlook, struct linear form,
                         enum side side, du_id loose, struct linear other, unsigned tried,
                         struct bounds *found) {
  wide factor = linear_factor(&form, loose);
  enum side needed = factor > 0 ? side : opposite(side);
  const struct linear own = linear_variable(loose);
  wide gap = end_of(outlook, linear_add(own, -1, other), needed);
  if (wide_abs(gap) >= MODEST ||
      gap == end_of(outlook, own, needed) - end_of(outlook, other, opposite(needed)))
    return;
  const struct linear spelt = linear_scale(other.factors[0], form_of(outlook, other.variables[0]));
  if (!linear_factor(&spelt, loose))
    eliminate(closing, outlook,
              linear_add(linear_without(form, loose), factor, linear_plus(spelt, gap)), side, tried,
              found);
}

/* `tried` has a bit for each member of the pack that must not come back. */
static void eliminate(struct closing *closing, const struct outlook *outlook, struct linear form,
                      enum side side, unsigned tried, struct bounds *found) {
  du_id loose = first_loose(closing, &form);
  if (form.invalid || loose == DU_NONE) {
    add_bound(found, side, form);
    return;
  }
  struct linear kept = form;
  for (du_id each = loose; each != DU_NONE; each = first_loose(closing, &kept))
    kept = linear_without(kept, each);
  wide end = end_of(outlook, linear_add(form, -1, kept), side);
  if (wide_abs(end) < MODEST)
    add_bound(found, side, linear_plus(kept, end));
  du_id member = member_index(outlook->pack, loose);
  if (member == DU_NONE || tried >> member & 1 || --closing->fuel < 0)
    return;
  for (du_id i = 0; i < outlook->pack->count; i++)
    for (int sign = 1; i != member && !(tried >> i & 1) && sign >= -1; sign -= 2)
      eliminate_by(closing, outlook, form, side, loose,
                   linear_scale(sign, linear_variable(outlook->pack->members[i])),
                   tried | 1U << member, found);
}

static void bound_term(struct closing *closing, struct linear form, struct term *term) {
  for (enum side side = LOW; side <= HIGH; side++) {
    closing->fuel = MAX_ELIMINATIONS;
    eliminate(closing, closing->outlook, form, side, 0, &term->ends[side]);
  }
}

/* Its step, if it never wraps around. */
static wide step_of(const struct closing *closing, du_id id) {
  const struct value *phi = value_at(closing->numbers, id);
  wide step = induction_of(closing->numbers, id).step;
  for (uint32_t i = 0; step && i < phi->b; i++) {
    const struct phi_input *input = &closing->numbers->inputs.items[phi->a + i];
    if (!goes_back(&closing->numbers->loops, input->source, phi->block) || phi->is_count)
      continue;
    const struct outlook there = outlook_elsewhere(closing->outlook, input->source);
    const struct linear next = form_of(&there, input->value);
    step = there.unreachable || linear_factor(&next, id) ? step : 0;
  }
  return step;
}

static du_id node_of(const struct closing *closing, du_id op) {
  return node_of_site(closing->sweeper->ranges->graph, closing->sweeper->own->function, op);
}

static void blame_loop(const struct closing *closing, du_id phi, wide factor, struct term *term) {
  struct numbers *numbers = &closing->sweeper->own->numbers;
  const struct induction induction = induction_of(numbers, phi);
  if (!induction.start || !is_loop_head(&numbers->loops, value_at(numbers, phi)->block))
    return;
  bool rises = (factor > 0) == (induction.step >= 0);
  term->loops = true;
  if (induction.start->tag != DU_NONE)
    term->blames[rises ? LOW : HIGH] =
        (struct blame){BLAME_START, node_of(closing, induction.start->tag)};
  du_id counter = loop_counter_of(numbers, phi);
  struct id_list tests = related(&numbers->tests, counter == DU_NONE ? phi : counter);
  const bool *inside = loop_blocks(&numbers->loops, value_at(numbers, phi)->block);
  for (uint32_t i = tests.count; inside && i-- > 0;)
    if (inside[tests.items[i]] && dominates(&numbers->loops, tests.items[i], closing->sweep->block))
      term->blames[rises ? HIGH : LOW] =
          (struct blame){BLAME_TEST, node_of(closing, numbers->conditions[tests.items[i]].tag)};
}

/* As in `i * columns`, where only `i` varies. */
static bool make_scaled_term(struct closing *closing, du_id id, wide factor, struct term *term) {
  const struct value *product = value_at(closing->numbers, id);
  if (product->operation != DU_MULTIPLY)
    return false;
  const struct linear sides[] = {form_of(closing->outlook, product->b),
                                 form_of(closing->outlook, product->a)};
  const struct interval range = interval_multiply(bounds_of(closing->outlook, &sides[0]),
                                                  bounds_of(closing->outlook, &sides[1]));
  if (product->type.kind != DU_SIGNED && !interval_within(range, limits_of(product)))
    return false;
  for (size_t i = 0; i < LENGTH(sides); i++) {
    if (sides[i].count != 1 || sides[i].constant || sides[i].factors[0] * factor < 0 ||
        first_loose(closing, &sides[i]) != DU_NONE)
      continue;
    term->step = sides[i].factors[0] * factor;
    term->scale = sides[i].variables[0];
    if (sides[1 - i].count == 1)
      blame_loop(closing, sides[1 - i].variables[0], sides[1 - i].factors[0], term);
    bound_term(closing, linear_scale(term->step, sides[1 - i]), term);
    return true;
  }
  return false;
}

/* In its last round a counter is one step short of what it is when the loop ends. */
static void bound_last_round(struct closing *closing, struct linear moved, wide step,
                             struct term *term) {
  struct loops *loops = &closing->sweeper->own->numbers.loops;
  du_id staying = loop_test(loops, closing->known->last.head);
  struct id_list ways =
      related(&loops->cfg->successors, related(&loops->cfg->predecessors, staying).items[0]);
  const struct outlook after =
      outlook_elsewhere(closing->outlook, ways.items[ways.items[0] == staying]);
  enum side side = step > 0 ? LOW : HIGH;
  closing->fuel = MAX_ELIMINATIONS;
  eliminate(closing, &after, linear_plus(moved, -step), side, 0, &term->ends[side]);
  term->blames[side] = (struct blame){BLAME_OVERWRITE, closing->known->last.assignment};
}

/* How far a counter has moved, in terms of the one that its loop tests. */
static struct linear moved_in_step(const struct closing *closing, du_id id, wide step) {
  du_id counter = step ? loop_counter_of(&closing->sweeper->own->numbers, id) : DU_NONE;
  wide pace = counter == DU_NONE ? 0 : step_of(closing, counter);
  if (!pace || step % pace)
    return INVALID_LINEAR;
  const struct linear start =
      form_of(closing->outlook, induction_of(closing->numbers, counter).start->value);
  return linear_scale(step / pace, linear_add(linear_variable(counter), -1, start));
}

/* Measures a phi from its first value, which goes to the origin. A pointer must be. */
static bool make_term(struct closing *closing, du_id id, wide factor, struct term *term) {
  struct sweep *sweep = closing->sweep;
  const struct value *value = value_at(closing->numbers, id);
  const struct induction induction = induction_of(closing->numbers, id);
  bool is_pointer = value->type.kind == DU_POINTER;
  wide step = factor * step_of(closing, id);
  struct linear start =
      induction.start ? form_of(closing->outlook, induction.start->value) : INVALID_LINEAR;
  if (is_pointer && start.invalid)
    return false;
  bool anchored = is_pointer || (step && first_loose(closing, &start) == DU_NONE);
  start = anchored ? start : linear_constant(0);
  const struct linear moved = linear_scale(factor, linear_add(linear_variable(id), -1, start));
  term->step = wide_abs(anchored && step ? step : factor);
  if (anchored && step)
    add_bound(&term->ends[step > 0 ? LOW : HIGH], LOW, linear_constant(0));
  bound_term(closing, moved, term);
  bound_term(closing, anchored ? moved_in_step(closing, id, step) : INVALID_LINEAR, term);
  const struct linear *column = &closing->known->column;
  if (column->count == 1 && linear_factor(column, id) == factor && linear_is_constant(&start)) {
    add_bound(&term->ends[LOW], LOW, linear_constant(-column->constant - factor * start.constant));
    add_bound(
        &term->ends[HIGH], HIGH,
        linear_constant(closing->known->last_column - column->constant - factor * start.constant));
  }
  blame_loop(closing, id, factor, term);
  if (closing->sweeper->fills && term->loops && step >= 0 && factor > 0)
    add_bound(&term->ends[HIGH], HIGH, linear_plus(moved, -term->step));
  if (step && value->block == closing->known->last.head)
    bound_last_round(closing, moved, step, term);
  sweep->origin = linear_add(sweep->origin, factor, start);
  return true;
}

static void reduce(struct closing *closing, struct bounds *bounds, enum side side) {
  const struct bounds given = *bounds;
  bounds->count = 0;
  for (uint32_t i = 0; i < given.count; i++) {
    closing->fuel = MAX_ELIMINATIONS;
    eliminate(closing, closing->outlook, given.items[i], side, 0, bounds);
  }
}

static du_id first_to_move(const struct closing *closing) {
  const struct linear *origin = &closing->sweep->origin;
  du_id loose = first_loose(closing, origin);
  for (uint32_t i = 0; loose == DU_NONE && i < origin->count; i++)
    if (value_at(closing->numbers, origin->variables[i])->operation == DU_MULTIPLY)
      return origin->variables[i];
  return loose;
}

bool close_sweep(const struct sweeper *sweeper, const struct outlook *outlook,
                 const struct circumstances *known, struct sweep *sweep) {
  struct closing closing = {sweeper, outlook->numbers, outlook, sweep, known, 0};
  for (enum side side = LOW; side <= HIGH; side++) {
    reduce(&closing, &sweep->limits[side], side);
    for (uint32_t i = 0; i < sweep->term_count; i++)
      reduce(&closing, &sweep->terms[i].ends[side], side);
  }
  for (du_id id = first_to_move(&closing); id != DU_NONE; id = first_to_move(&closing)) {
    if (sweep->term_count == MAX_SWEEP_TERMS)
      return false;
    struct term *term = &sweep->terms[sweep->term_count++];
    wide factor = linear_factor(&sweep->origin, id);
    sweep->origin = linear_without(sweep->origin, id);
    *term = (struct term){.scale = DU_NONE, .blames = {sweep->blames[LOW], sweep->blames[HIGH]}};
    if (!make_scaled_term(&closing, id, factor, term) && !make_term(&closing, id, factor, term))
      return false;
  }
  return !sweep->origin.invalid;
}
