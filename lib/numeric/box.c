#include "numeric/domain.h"

struct box {
  uint32_t count;
  struct interval ranges[];
};

static size_t size(uint32_t count) { return sizeof(struct box) + count * sizeof(struct interval); }

static void forget(void *state, du_id variable) {
  ((struct box *)state)->ranges[variable] = ANY_NUMBER;
}

static void reset(void *state, du_id variable, struct interval range) {
  ((struct box *)state)->ranges[variable] = range;
}

static void set_top(void *state, uint32_t count) {
  ((struct box *)state)->count = count;
  for (du_id i = 0; i < count; i++)
    forget(state, i);
}

static bool within(const void *state, const void *other) {
  const struct box *a = state;
  const struct box *b = other;
  for (du_id i = 0; i < a->count; i++)
    if (!interval_within(a->ranges[i], b->ranges[i]))
      return false;
  return true;
}

static void join(void *state, const void *other) {
  struct box *box = state;
  for (du_id i = 0; i < box->count; i++)
    box->ranges[i] = interval_join(box->ranges[i], ((const struct box *)other)->ranges[i]);
}

static bool restrict_to(struct box *box, du_id variable, struct interval range) {
  box->ranges[variable] = interval_meet(box->ranges[variable], range);
  return !interval_is_empty(box->ranges[variable]);
}

static bool meet(void *state, const void *other) {
  struct box *box = state;
  for (du_id i = 0; i < box->count; i++)
    if (!restrict_to(box, i, ((const struct box *)other)->ranges[i]))
      return false;
  return true;
}

static void widen(void *state, const void *next, const struct interval *limits) {
  struct box *box = state;
  for (du_id i = 0; i < box->count; i++)
    box->ranges[i] =
        interval_widen(box->ranges[i], ((const struct box *)next)->ranges[i], limits[i]);
}

static void normalise(void *state) { (void)state; }

static void narrow(void *state, const void *next, const struct interval *limits) {
  struct box *box = state;
  for (du_id i = 0; i < box->count; i++) {
    struct interval better = ((const struct box *)next)->ranges[i];
    if (is_near_limit(box->ranges[i].low, limits[i].low))
      box->ranges[i].low = wide_max(box->ranges[i].low, better.low);
    if (is_near_limit(box->ranges[i].high, limits[i].high))
      box->ranges[i].high = wide_min(box->ranges[i].high, better.high);
  }
}

static struct interval bounds(const void *state, const struct linear *form) {
  const struct box *box = state;
  struct interval sum = form->invalid ? ANY_NUMBER : interval_of(form->constant);
  for (uint32_t i = 0; i < form->count; i++)
    sum = interval_add(
        sum, interval_multiply(interval_of(form->factors[i]), box->ranges[form->variables[i]]));
  return sum;
}

static void assign(void *state, const du_id *variables, const struct linear *forms,
                   uint32_t count) {
  struct interval values[MAX_VARIABLES];
  for (uint32_t i = 0; i < count; i++)
    values[i] = bounds(state, &forms[i]);
  for (uint32_t i = 0; i < count; i++)
    ((struct box *)state)->ranges[variables[i]] = values[i];
}

static bool assume(void *state, const struct linear *form) {
  for (uint32_t i = 0; i < form->count; i++) {
    const struct linear rest = linear_without(*form, form->variables[i]);
    const struct interval range = {-UNBOUNDED,
                                   bound_from_rest(bounds(state, &rest), form->factors[i])};
    if (!restrict_to(state, form->variables[i],
                     form->factors[i] > 0 ? range : interval_negate(range)))
      return false;
  }
  return bounds(state, form).low <= 0;
}

const struct domain box_domain = {size,   set_top, within, join,   meet,   widen, normalise,
                                  narrow, forget,  reset,  assign, assume, bounds};
