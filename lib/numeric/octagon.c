/* After Miné, with the tight closure of Bagnara, Hill and Zaffanella. Each variable x has two
 * literals, +x and -x, and the matrix bounds the difference of each two literals. Except after
 * widening, every bound is the least that holds for the integer points. */
#include "numeric/domain.h"

#include <string.h>

struct octagon {
  uint32_t literals;
  wide matrix[];
};

/* The bound on literal `to` minus literal `from`. */
#define AT(octagon, from, to) ((octagon)->matrix[(size_t)(from) * (octagon)->literals + (to)])

static uint32_t literal_of(du_id variable, wide factor) { return 2 * variable + (factor < 0); }
static uint32_t negated(uint32_t literal) { return literal ^ 1; }
static size_t entries(const struct octagon *octagon) {
  return (size_t)octagon->literals * octagon->literals;
}

static wide sum(wide a, wide b) {
  return a >= UNBOUNDED || b >= UNBOUNDED ? UNBOUNDED
                                          : wide_max(1 - UNBOUNDED, wide_min(a + b, UNBOUNDED));
}

static wide half(wide bound) { return bound >= UNBOUNDED ? UNBOUNDED : bound >> 1; }

static size_t size(uint32_t count) {
  return sizeof(struct octagon) + (size_t)4 * count * count * sizeof(wide);
}

static void forget(void *state, du_id variable) {
  struct octagon *octagon = state;
  for (uint32_t own = 2 * variable; own < 2 * variable + 2; own++)
    for (uint32_t other = 0; other < octagon->literals; other++)
      AT(octagon, own, other) = AT(octagon, other, own) = own == other ? 0 : UNBOUNDED;
}

static void reset(void *state, du_id variable, struct interval range) {
  struct octagon *octagon = state;
  const wide most[] = {wide_min(range.high, UNBOUNDED), wide_min(-range.low, UNBOUNDED)};
  for (uint32_t own = 2 * variable; own < 2 * variable + 2; own++) {
    for (uint32_t other = 0; other < octagon->literals; other++)
      if (other / 2 != variable)
        AT(octagon, negated(other), own) = AT(octagon, negated(own), other) =
            sum(most[own % 2], half(AT(octagon, negated(other), other)));
    AT(octagon, negated(own), own) = sum(most[own % 2], most[own % 2]);
  }
}

static void set_top(void *state, uint32_t count) {
  ((struct octagon *)state)->literals = 2 * count;
  for (du_id variable = 0; variable < count; variable++)
    forget(state, variable);
}

static void close_through(struct octagon *octagon, uint32_t middle) {
  for (uint32_t from = 0; from < octagon->literals; from++) {
    wide first = AT(octagon, from, middle);
    for (uint32_t to = 0; first < UNBOUNDED && to < octagon->literals; to++)
      AT(octagon, from, to) = wide_min(AT(octagon, from, to), sum(first, AT(octagon, middle, to)));
  }
}

/* Finishes a matrix whose paths are shortest: 2x is even, and x + y follows from 2x and 2y. */
static bool tighten(struct octagon *octagon) {
  wide most[2 * MAX_VARIABLES] = {0};
  for (uint32_t literal = 0; literal < octagon->literals; literal++)
    most[literal] = half(AT(octagon, negated(literal), literal));
  for (uint32_t from = 0; from < octagon->literals; from++) {
    if (AT(octagon, from, from) < 0 || sum(most[from], most[negated(from)]) < 0)
      return false;
    for (uint32_t to = 0; to < octagon->literals; to++)
      AT(octagon, from, to) = wide_min(AT(octagon, from, to), sum(most[negated(from)], most[to]));
  }
  return true;
}

static bool close_all(struct octagon *octagon) {
  for (uint32_t middle = 0; middle < octagon->literals; middle++)
    close_through(octagon, middle);
  return tighten(octagon);
}

static void normalise(void *state) { close_all(state); }

static bool within(const void *state, const void *other) {
  const struct octagon *a = state;
  for (size_t i = 0; i < entries(a); i++)
    if (a->matrix[i] > ((const struct octagon *)other)->matrix[i])
      return false;
  return true;
}

static void join(void *state, const void *other) {
  struct octagon *a = state;
  for (size_t i = 0; i < entries(a); i++)
    a->matrix[i] = wide_max(a->matrix[i], ((const struct octagon *)other)->matrix[i]);
}

static bool meet(void *state, const void *other) {
  struct octagon *a = state;
  if (within(a, other))
    return true;
  for (size_t i = 0; i < entries(a); i++)
    a->matrix[i] = wide_min(a->matrix[i], ((const struct octagon *)other)->matrix[i]);
  return close_all(a);
}

static struct interval range_of(const struct octagon *octagon, uint32_t literal) {
  return (struct interval){-half(AT(octagon, literal, negated(literal))),
                           half(AT(octagon, negated(literal), literal))};
}

static void widen(void *state, const void *other, const struct interval *limits) {
  struct octagon *old = state;
  const struct octagon *next = other;
  for (uint32_t from = 0; from < old->literals; from++)
    for (uint32_t to = 0; to < old->literals; to++)
      if (from / 2 != to / 2 && AT(next, from, to) > AT(old, from, to))
        AT(old, from, to) = UNBOUNDED;
  for (uint32_t plus = 0; plus < old->literals; plus += 2) {
    struct interval range =
        interval_widen(range_of(old, plus), range_of(next, plus), limits[plus / 2]);
    AT(old, plus + 1, plus) = sum(range.high, range.high);
    AT(old, plus, plus + 1) = sum(-range.low, -range.low);
  }
}

/* The most that the literal can be within the limits of its variable. */
static wide limit_of(const struct interval *limits, uint32_t literal) {
  return literal % 2 ? -limits[literal / 2].low : limits[literal / 2].high;
}

/* A bound was given up if it says no more than the limits of one of its variables do. */
static void narrow(void *state, const void *other, const struct interval *limits) {
  struct octagon *old = state;
  bool open[2 * MAX_VARIABLES] = {0};
  bool open_falls = false;
  bool other_falls = false;
  for (uint32_t literal = 0; literal < old->literals; literal++) {
    wide high = range_of(old, literal).high;
    open[literal] = is_near_limit(high, limit_of(limits, literal));
    bool falls = range_of(other, literal).high < high;
    open_falls |= falls && open[literal];
    other_falls |= falls && !open[literal];
  }
  /* If x rests at a limit, a bound on x + y is one on y, which could then fall without end. */
  if (other_falls && !open_falls)
    return;
  for (uint32_t from = 0; from < old->literals; from++)
    for (uint32_t to = 0; to < old->literals; to++) {
      wide implied = sum(half(AT(old, from, negated(from))), half(AT(old, negated(to), to)));
      if (from != to && from != negated(to) && (open[negated(from)] || open[to]) &&
          AT(old, from, to) >= implied)
        AT(old, from, to) =
            wide_min(AT(old, from, to), AT((const struct octagon *)other, from, to));
    }
  for (uint32_t literal = 0; literal < old->literals; literal++)
    if (open[literal])
      AT(old, negated(literal), literal) =
          wide_min(AT(old, negated(literal), literal),
                   AT((const struct octagon *)other, negated(literal), literal));
  close_all(old);
}

static struct interval range_of_sum(const struct octagon *octagon, uint32_t a, uint32_t b) {
  return (struct interval){-AT(octagon, a, negated(b)), AT(octagon, negated(a), b)};
}

/* Tries each way to take the first variable alone, or with as much of another as they share. */
static struct interval bounds(const void *state, const struct linear *form) {
  if (form->invalid || !form->count)
    return form->invalid ? ANY_NUMBER : interval_of(form->constant);
  uint32_t first = literal_of(form->variables[0], form->factors[0]);
  struct linear rest = linear_without(*form, form->variables[0]);
  struct interval best = interval_add(
      interval_multiply(interval_of(wide_abs(form->factors[0])), range_of(state, first)),
      bounds(state, &rest));
  for (uint32_t i = 1; i < form->count; i++) {
    wide shared = wide_min(wide_abs(form->factors[0]), wide_abs(form->factors[i]));
    rest = linear_add(*form, form->factors[0] < 0 ? shared : -shared,
                      linear_variable(form->variables[0]));
    rest = linear_add(rest, form->factors[i] < 0 ? shared : -shared,
                      linear_variable(form->variables[i]));
    struct interval pair =
        range_of_sum(state, first, literal_of(form->variables[i], form->factors[i]));
    best = interval_meet(
        best, interval_add(interval_multiply(interval_of(shared), pair), bounds(state, &rest)));
  }
  return best;
}

/* Adds a + b <= bound, without closing. True if that is news. */
static bool constrain(struct octagon *octagon, uint32_t a, uint32_t b, wide bound) {
  if (bound >= AT(octagon, negated(a), b))
    return false;
  AT(octagon, negated(a), b) = AT(octagon, negated(b), a) = wide_max(bound, 1 - UNBOUNDED);
  return true;
}

static bool assume(void *state, const struct linear *form) {
  struct octagon *octagon = state;
  if (bounds(state, form).low > 0)
    return false;
  wide found[MAX_TERMS][MAX_TERMS] = {0};
  for (uint32_t i = 0; i < form->count; i++)
    for (uint32_t k = i; k < form->count; k++) {
      struct linear rest =
          linear_without(linear_without(*form, form->variables[i]), form->variables[k]);
      wide bound = bound_from_rest(bounds(state, &rest), form->factors[i]);
      bool alike = wide_abs(form->factors[i]) == wide_abs(form->factors[k]);
      found[i][k] = i == k ? sum(bound, bound) : alike ? bound : UNBOUNDED;
    }
  bool changed = false;
  for (uint32_t i = 0; i < form->count; i++)
    for (uint32_t k = i; k < form->count; k++)
      changed |= constrain(octagon, literal_of(form->variables[i], form->factors[i]),
                           literal_of(form->variables[k], form->factors[k]), found[i][k]);
  /* A path gets shorter only by passing a literal of the form. */
  for (uint32_t i = 0; changed && i < 2 * form->count; i++)
    close_through(octagon, 2 * form->variables[i / 2] + i % 2);
  return !changed || tighten(octagon);
}

/* For a matrix that is closed but for the bounds of one variable. */
static void close_variable(struct octagon *octagon, du_id variable) {
  for (uint32_t middle = 0; middle < octagon->literals; middle++) {
    for (uint32_t own = 2 * variable; middle / 2 != variable && own < 2 * variable + 2; own++) {
      for (uint32_t other = 0; other < octagon->literals; other++) {
        wide through = sum(AT(octagon, own, middle), AT(octagon, middle, other));
        if (through < AT(octagon, own, other))
          AT(octagon, own, other) = AT(octagon, negated(other), negated(own)) = through;
      }
    }
  }
  close_through(octagon, 2 * variable);
  close_through(octagon, 2 * variable + 1);
  tighten(octagon);
}

static void assign(void *state, const du_id *variables, const struct linear *forms,
                   uint32_t count) {
  struct octagon *octagon = state;
  union state_room before;
  memcpy(&before, octagon, size(octagon->literals / 2));
  struct linear values[MAX_VARIABLES];
  for (du_id variable = 0; variable < octagon->literals / 2; variable++)
    values[variable] = linear_variable(variable);
  for (uint32_t i = 0; i < count; i++) {
    values[variables[i]] = forms[i];
    forget(octagon, variables[i]);
  }
  for (uint32_t i = 0; i < count; i++)
    for (uint32_t other = 0; !forms[i].invalid && other < octagon->literals; other++) {
      const struct linear both = linear_add(forms[i], other % 2 ? -1 : 1, values[other / 2]);
      const struct interval range = bounds(&before, &both);
      constrain(octagon, 2 * variables[i], other, range.high);
      constrain(octagon, 2 * variables[i] + 1, negated(other), -range.low);
    }
  if (count == 1)
    close_variable(octagon, variables[0]);
  else
    close_all(octagon);
}

const struct domain octagon_domain = {size,   set_top, within, join,   meet,   widen, normalise,
                                      narrow, forget,  reset,  assign, assume, bounds};
