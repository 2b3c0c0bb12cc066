#include "ranges/span.h"

/* A bound that is further out comes from a type. */
#define MODEST ((wide)1 << 28)

static struct interval bounds_at(struct function_numbers *own, const struct linear *form,
                                 du_id block) {
  const struct outlook outlook = outlook_at(&own->numbers, form->variables, form->count, block);
  /* What holds there says nothing of a value that comes later, or that a later round changes. */
  for (uint32_t i = 0; i < form->count; i++)
    if (!dominates(&own->numbers.loops, value_at(&own->numbers, form->variables[i])->block,
                   block) ||
        changes_around(own, form->variables[i], block))
      return ANY_NUMBER;
  return outlook.unreachable ? ANY_NUMBER : bounds_of(&outlook, form);
}

static bool has_address(const struct function_numbers *own, const struct linear *form) {
  for (uint32_t i = 0; i < form->count; i++)
    if (value_at(&own->numbers, form->variables[i])->type.kind == DU_POINTER)
      return true;
  return form->invalid;
}

/* After `int last = size - 1`, an upper bound by `last` is one by `size` too. */
static struct linear before_narrowing(struct function_numbers *own, const struct linear *bound,
                                      du_id block) {
  const struct value *cast = bound->count == 1 && bound->factors[0] == 1
                                 ? value_at(&own->numbers, bound->variables[0])
                                 : NULL;
  wide offset = 0;
  du_id source = cast && cast->operation == DU_CAST
                     ? without_offset(&own->numbers, cast->a, &offset)
                     : DU_NONE;
  if (!offset)
    return INVALID_LINEAR;
  const struct linear wider = linear_plus(linear_variable(source), offset + bound->constant);
  const struct linear excess = linear_add(*bound, -1, wider);
  return bounds_at(own, &excess, block).high <= 0 ? wider : INVALID_LINEAR;
}

/* Takes bounds on a byte, and keeps those that are bounds on the index of its element. */
static void add_ends(struct function_numbers *own, struct span *span, enum side side,
                     const struct bounds *bytes, struct linear from, wide unit) {
  for (uint32_t i = 0; i < bytes->count; i++) {
    const struct linear index = linear_divide(linear_add(bytes->items[i], -1, from), unit);
    if (has_address(own, &index))
      continue;
    add_bound(&span->ends[side], side, index);
    if (side == HIGH)
      add_bound(&span->ends[side], side, before_narrowing(own, &index, span->sweep->block));
    const struct interval range = bounds_at(own, &index, span->sweep->block);
    if (side == LOW && range.low > -MODEST)
      span->constant.low = wide_max(span->constant.low, range.low);
    if (side == HIGH && range.high < MODEST)
      span->constant.high = wide_min(span->constant.high, range.high);
  }
}

static void start_span(const struct sweep *sweep, struct span *span) {
  *span =
      (struct span){.constant = ANY_NUMBER,
                    .blames = {blame_of_sweep(sweep, LOW, ~0U), blame_of_sweep(sweep, HIGH, ~0U)},
                    .sweep = sweep};
}

/* The terms that move it within a row, as opposed to by whole rows. */
static unsigned inner_terms(const struct shape *shape, const struct sweep *sweep) {
  unsigned inner = 0;
  for (uint32_t i = 0; i < sweep->term_count; i++)
    if (sweep->terms[i].scale != shape->scale || sweep->terms[i].step % shape->row)
      inner |= 1U << i;
  return inner;
}

static bool holds_at_most_zero(struct function_numbers *own, const struct bounds *bounds,
                               wide factor, struct linear plus, du_id block) {
  for (uint32_t i = 0; i < bounds->count; i++) {
    const struct linear form = linear_add(plus, factor, bounds->items[i]);
    if (!has_address(own, &form) && bounds_at(own, &form, block).high <= 0)
      return true;
  }
  return false;
}

/* Splits the origin at the start of a row, such that the inner terms stay within that row. Gives
 * the bounds on the bytes within it, and the number of the row. */
static bool split_at_row(struct function_numbers *own, const struct shape *shape,
                         const struct sweep *sweep, struct bounds *within, struct linear *row) {
  const struct linear size = shape->scale == DU_NONE
                                 ? linear_constant(shape->row)
                                 : linear_scale(shape->row, linear_variable(shape->scale));
  struct sweep inner = *sweep;
  inner.origin = linear_add(sweep->origin, -1, shape->start);
  *row = linear_constant(0);
  for (uint32_t i = inner.origin.count; shape->scale == DU_NONE && i-- > 0;)
    if (inner.origin.factors[i] % shape->row == 0) {
      *row = linear_add(*row, inner.origin.factors[i] / shape->row,
                        linear_variable(inner.origin.variables[i]));
      inner.origin = linear_without(inner.origin, inner.origin.variables[i]);
    }
  wide whole = floor_divide(shape->scale == DU_NONE ? inner.origin.constant
                                                    : linear_factor(&inner.origin, shape->scale),
                            shape->row);
  const struct linear origin = inner.origin;
  for (wide rows = whole; rows >= whole - 1; rows--) {
    inner.origin = linear_add(origin, -rows, size);
    for (enum side side = LOW; side <= HIGH; side++)
      within[side] = bounds_of_sweep(&inner, side, inner_terms(shape, sweep));
    if (holds_at_most_zero(own, &within[LOW], -1, linear_constant(0), sweep->block) &&
        holds_at_most_zero(own, &within[HIGH], 1,
                           linear_add(linear_constant(sweep->width), -1, size), sweep->block)) {
      *row = linear_plus(*row, rows);
      return true;
    }
  }
  return false;
}

static bool span_of_scaled_rows(struct function_numbers *own, const struct shape *shape,
                                const struct sweep *sweep, struct span *span) {
  struct bounds within[2];
  struct sweep rows = *sweep;
  if (!split_at_row(own, shape, sweep, within, &rows.origin))
    return false;
  rows.origin = linear_scale(shape->row, rows.origin);
  for (uint32_t i = 0; i < rows.term_count; i++)
    rows.terms[i].scale = DU_NONE;
  for (enum side side = LOW; side <= HIGH; side++) {
    const struct bounds bytes = bounds_of_sweep(&rows, side, ~inner_terms(shape, sweep));
    add_ends(own, span, side, &bytes, linear_constant(0), shape->row);
  }
  return true;
}

bool span_of_rows(struct function_numbers *own, const struct shape *shape,
                  const struct sweep *sweep, struct span *span) {
  start_span(sweep, span);
  const struct linear offset = linear_add(sweep->origin, -1, shape->start);
  if (has_address(own, &offset))
    return false;
  if (shape->scale != DU_NONE)
    return span_of_scaled_rows(own, shape, sweep, span);
  for (enum side side = LOW; side <= HIGH; side++) {
    const struct bounds bytes = bounds_of_sweep(sweep, side, ~0U);
    add_ends(own, span, side, &bytes,
             linear_plus(shape->start, side == HIGH ? 1 - sweep->width : 0), shape->row);
    const struct span unlimited = *span;
    add_ends(own, span, side, &sweep->limits[side], shape->start, shape->row);
    bool is_tighter = side == LOW ? span->constant.low > unlimited.constant.low
                                  : span->constant.high < unlimited.constant.high;
    for (uint32_t i = 0; i < unlimited.ends[side].count; i++)
      is_tighter |= span->ends[side].items[i].constant != unlimited.ends[side].items[i].constant;
    if (is_tighter)
      span->blames[side] = sweep->limit_blames[side];
  }
  return true;
}

bool span_of_columns(struct function_numbers *own, const struct shape *shape, wide offset,
                     wide column, const struct sweep *sweep, struct span *span) {
  start_span(sweep, span);
  struct bounds within[2];
  struct linear row;
  if (!split_at_row(own, shape, sweep, within, &row))
    return false;
  for (enum side side = LOW; side <= HIGH; side++) {
    add_ends(own, span, side, &within[side],
             linear_constant(offset - (side == HIGH ? sweep->width - 1 : 0)), column);
    span->blames[side] = blame_of_sweep(sweep, side, inner_terms(shape, sweep));
  }
  return true;
}

const struct linear *parallel_end(const struct span *span, enum side side,
                                  const struct linear *form) {
  for (uint32_t i = 0; i < span->ends[side].count; i++)
    if (linear_parallel(&span->ends[side].items[i], form))
      return &span->ends[side].items[i];
  return NULL;
}

wide distance_beyond(struct function_numbers *own, const struct span *span, enum side side,
                     const struct linear *index) {
  wide least = -UNBOUNDED;
  for (uint32_t i = 0; i < span->ends[side].count; i++) {
    const struct linear gap =
        linear_scale(side == HIGH ? 1 : -1, linear_add(*index, -1, span->ends[side].items[i]));
    least =
        wide_max(least, linear_is_constant(&gap) ? gap.constant
                                                 : bounds_at(own, &gap, span->sweep->block).low);
  }
  return least;
}
