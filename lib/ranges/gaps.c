#include "ranges/gaps.h"

enum { MAX_PERIOD = 16, MAX_SHORTFALL = 1 << 20 };

static void add_gap(struct gaps *gaps, struct linear first, struct linear last,
                    const struct span *reader, enum side side) {
  if (gaps->count < MAX_GAPS)
    gaps->items[gaps->count++] =
        (struct gap){.first = first,
                     .last = last,
                     .side = side,
                     .blame = reader->blames[side],
                     .edge = side == LOW ? linear_plus(last, 1) : linear_plus(first, -1)};
}

static const struct linear *constant_end(const struct span *span, enum side side) {
  return parallel_end(span, side, &(struct linear){0});
}

/* A result that its function caps is as good as the cap. */
static bool has_symbolic_end(const struct axis *axis, const struct span *span, enum side side) {
  FOR_EACH(end, span->ends[side])
    for (uint32_t i = 0; i < end->count; i++)
      if (!value_at(&axis->own->numbers, end->variables[i])->is_bounded)
        return true;
  return false;
}

/* Whether it is where a counter of the loop that fills has stopped, so that it says nothing of how
 * much the author expects. */
static bool is_final_count(const struct axis *axis, const struct linear *end) {
  const struct numbers *numbers = &axis->own->numbers;
  for (uint32_t i = 0; i < end->count; i++)
    if (value_at(numbers, end->variables[i])->block == axis->filled.sweep->block ||
        changes_around(axis->own, end->variables[i], axis->filled.sweep->block))
      return true;
  return false;
}

static const struct linear *stated_length(const struct axis *axis) {
  const struct bounds *ends = &axis->filled.ends[HIGH];
  for (uint32_t i = 0; i < ends->count; i++)
    if (ends->items[i].count && !is_final_count(axis, &ends->items[i]))
      return &ends->items[i];
  return NULL;
}

static wide last_filled(const struct axis *axis) {
  return wide_min(axis->filled.constant.high, axis->capacity ? axis->capacity - 1 : UNBOUNDED);
}

/* Where a reader's end is a variable, the constant beyond it is spare capacity. */
static void add_constant_tail(const struct axis *axis, wide first, const struct span *reader,
                              struct gaps *gaps) {
  for (uint32_t i = 0; i < axis->read_count; i++)
    if (has_symbolic_end(axis, &axis->read[i], HIGH))
      return;
  const struct linear *length = stated_length(axis);
  if (length && sweep_loops(reader->sweep) && (axis->capacity || last_filled(axis) < UNBOUNDED))
    add_gap(gaps, linear_constant(first), *length, reader, HIGH);
  else if (!length && constant_end(&axis->filled, HIGH))
    add_gap(gaps, linear_constant(first), linear_constant(last_filled(axis)), reader, HIGH);
}

/* Of the readers that reach `index` or go beyond it, the one that starts first. */
static const struct span *next_reader(const struct axis *axis, wide index) {
  const struct span *next = NULL;
  for (const struct span *span = axis->read; span < axis->read + axis->read_count; span++)
    if (span->constant.high >= index && (!next || span->constant.low < next->constant.low))
      next = span;
  return next;
}

static void find_constant_gaps(const struct axis *axis, struct gaps *gaps) {
  const struct span *before = NULL;
  for (wide index = wide_max(axis->filled.constant.low, 0);
       index <= last_filled(axis) && index < UNBOUNDED;) {
    const struct span *next = next_reader(axis, index);
    if (!next) {
      if (before)
        add_constant_tail(axis, index, before, gaps);
      return;
    }
    bool stops_early = before && sweep_loops(before->sweep);
    if (next->constant.low > index)
      add_gap(gaps, linear_constant(index),
              linear_constant(wide_min(next->constant.low - 1, last_filled(axis))),
              stops_early ? before : next, stops_early ? HIGH : LOW);
    index = next->constant.high + 1;
    before = next;
  }
}

/* How far the readers stay from an end of the fill that one of them is measured from. */
struct shortfall {
  const struct linear *end;
  const struct span *reader;
  wide distance;
};

static struct shortfall shortfall_from(const struct axis *axis, const struct linear *end) {
  struct shortfall found = {end, NULL, UNBOUNDED};
  for (const struct span *span = axis->read; span < axis->read + axis->read_count; span++) {
    wide distance = distance_beyond(axis->own, span, HIGH, end);
    if (parallel_end(span, HIGH, end) && (!found.reader || distance < found.distance))
      found.reader = span;
    found.distance = wide_min(found.distance, distance);
  }
  return found;
}

static void find_lost_tail(const struct axis *axis, struct gaps *gaps) {
  struct shortfall least = {NULL, NULL, MAX_SHORTFALL};
  const struct bounds *ends = &axis->filled.ends[HIGH];
  for (uint32_t i = 0; i < ends->count; i++) {
    const struct shortfall each = shortfall_from(axis, &ends->items[i]);
    if (ends->items[i].count && each.reader && each.distance < least.distance)
      least = each;
  }
  if (least.reader && least.distance > 0)
    add_gap(gaps, linear_plus(*least.end, 1 - least.distance), *least.end, least.reader, HIGH);
}

/* As when only the last round of a loop counts. */
static bool find_lost_bulk(const struct axis *axis, struct gaps *gaps) {
  const struct bounds *ends = &axis->filled.ends[HIGH];
  FOR_EACH(end, *ends) {
    const struct span *first = NULL;
    uint32_t count = 0;
    for (const struct span *span = axis->read; end->count && span < axis->read + axis->read_count;
         span++) {
      const struct linear *start = parallel_end(span, LOW, end);
      count += start != NULL;
      if (start && (!first || start->constant < parallel_end(first, LOW, end)->constant))
        first = span;
    }
    if (first && count == axis->read_count && first->blames[LOW].kind == BLAME_OVERWRITE &&
        end->constant - parallel_end(first, LOW, end)->constant < MAX_GAPS) {
      add_gap(gaps, *constant_end(&axis->filled, LOW),
              linear_plus(*parallel_end(first, LOW, end), -1), first, LOW);
      return true;
    }
  }
  return false;
}

/* In the terms of the gaps, if one of them is measured from it. */
static struct linear highest_filled(const struct axis *axis, const struct gap *first,
                                    const struct gap *end) {
  for (const struct gap *gap = first; gap < end; gap++)
    if (gap->last.count && parallel_end(&axis->filled, HIGH, &gap->last))
      return *parallel_end(&axis->filled, HIGH, &gap->last);
  if (stated_length(axis))
    return *stated_length(axis);
  return constant_end(&axis->filled, HIGH) ? linear_constant(last_filled(axis)) : INVALID_LINEAR;
}

static void set_extents(const struct axis *axis, struct gap *first, const struct gap *end) {
  for (struct gap *gap = first; gap < end; gap++) {
    gap->extent[LOW] = constant_end(&axis->filled, LOW)
                           ? linear_constant(wide_max(axis->filled.constant.low, 0))
                           : INVALID_LINEAR;
    gap->extent[HIGH] = highest_filled(axis, first, end);
  }
}

void find_gaps(const struct axis *axis, struct gaps *gaps) {
  uint32_t first = gaps->count;
  if (constant_end(&axis->filled, LOW) && !find_lost_bulk(axis, gaps))
    find_constant_gaps(axis, gaps);
  find_lost_tail(axis, gaps);
  set_extents(axis, gaps->items + first, gaps->items + gaps->count);
  bool is_fixed =
      constant_end(&axis->filled, LOW) && constant_end(&axis->filled, HIGH) && !stated_length(axis);
  for (uint32_t i = first; is_fixed && i < gaps->count; i++)
    gaps->items[i].filled = last_filled(axis) - axis->filled.constant.low + 1;
}

bool read_rows(struct axis *axis, const struct shape *shape, const struct readers *readers) {
  struct span *read = NEW(axis->own->numbers.arena, struct span, readers->sweeps.count);
  axis->read = read;
  axis->read_count = readers->sweeps.count;
  for (uint32_t i = 0; i < axis->read_count; i++)
    if (!span_of_rows(axis->own, shape, &readers->sweeps.items[i], &read[i]))
      return false;
  return true;
}

bool read_columns(struct axis *axis, const struct shape *shape, wide offset, wide column,
                  const struct readers *readers) {
  struct span *read = NEW(axis->own->numbers.arena, struct span, readers->sweeps.count);
  axis->read = read;
  axis->read_count = readers->sweeps.count;
  for (uint32_t i = 0; i < axis->read_count; i++)
    if (!span_of_columns(axis->own, shape, offset, column, &readers->sweeps.items[i], &read[i]))
      return false;
  return true;
}

/* The longest step that every reader's outermost loop takes, in elements. */
static wide period_of(const struct shape *shape, const struct readers *readers) {
  wide period = 0;
  FOR_EACH(sweep, readers->sweeps) {
    wide longest = 0;
    for (uint32_t i = 0; i < sweep->term_count; i++)
      longest = wide_max(longest, sweep->terms[i].step);
    period = wide_gcd(period, longest);
  }
  return shape->scale == DU_NONE && period % shape->row == 0 ? period / shape->row : 0;
}

void find_skipped(struct function_numbers *own, const struct shape *shape, const struct sweep *fill,
                  const struct readers *readers, struct gaps *gaps) {
  wide period = period_of(shape, readers);
  const struct shape rounds = {shape->start, period * shape->row, DU_NONE};
  struct axis axis = {.own = own};
  if (period < 2 || period > MAX_PERIOD || !read_columns(&axis, &rounds, 0, shape->row, readers))
    return;
  if (!fill || !span_of_columns(own, &rounds, 0, shape->row, fill, &axis.filled))
    axis.filled.constant = (struct interval){0, period - 1};
  const struct span *loop = axis.read;
  while (!loop->sweep->term_count)
    loop++;
  for (wide index = wide_max(axis.filled.constant.low, 0);
       index <= wide_min(axis.filled.constant.high, period - 1); index++) {
    const struct span *next = next_reader(&axis, index);
    if ((!next || next->constant.low > index) && gaps->count < MAX_GAPS)
      gaps->items[gaps->count++] = (struct gap){
          .first = linear_constant(index), .period = period, .blame = loop->blames[LOW]};
  }
}

struct gaps gaps_of_fill(struct function_numbers *own, const struct fill *fill,
                         const struct readers *readers, wide capacity) {
  struct gaps gaps = {.count = 0};
  for (uint32_t i = 0; i < readers->sweeps.count; i++)
    gaps.is_swept |= sweep_loops(&readers->sweeps.items[i]);
  struct axis axis = {own, .capacity = capacity};
  if (readers->unknown || !readers->sweeps.count ||
      !span_of_rows(own, &fill->rows, &fill->sweep, &axis.filled) ||
      !read_rows(&axis, &fill->rows, readers))
    return gaps;
  if (fill->count_read != DU_NONE && fill->count_unit == fill->rows.row &&
      is_integer_type(value_at(&own->numbers, fill->count_read)->type))
    add_bound(&axis.filled.ends[HIGH], HIGH,
              linear_plus(linear_variable(fill->count_read), axis.filled.constant.low - 1));
  find_skipped(own, &fill->rows, &fill->sweep, readers, &gaps);
  if (!gaps.count)
    find_gaps(&axis, &gaps);
  uint32_t first = gaps.count;
  axis.capacity = 0;
  if (fill->subscripts == 2 &&
      span_of_columns(own, &fill->rows, fill->row_offset, fill->column, &fill->sweep,
                      &axis.filled) &&
      read_columns(&axis, &fill->rows, fill->row_offset, fill->column, readers))
    find_gaps(&axis, &gaps);
  for (uint32_t i = first; i < gaps.count; i++)
    gaps.items[i].in_columns = true;
  return gaps;
}
