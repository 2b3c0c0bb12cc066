#include "ranges/sweep.h"

#include "ranges/last_round.h"

enum { MAX_SEEDS = 24 };

du_id pointer_in(const struct function_numbers *own, const struct linear *form) {
  du_id found = DU_NONE;
  for (uint32_t i = 0; i < form->count; i++) {
    if (value_at(&own->numbers, form->variables[i])->type.kind != DU_POINTER)
      continue;
    if (found != DU_NONE || form->factors[i] != 1)
      return DU_NONE;
    found = form->variables[i];
  }
  return found;
}

/* A bound on a multiple of the step is one too, if the step divides its factors. */
static struct linear rounded(struct linear bound, wide step, enum side side) {
  const struct linear steps = linear_divide(linear_plus(bound, side == LOW ? step - 1 : 0), step);
  return steps.invalid ? bound : linear_scale(step, steps);
}

struct bounds bounds_of_sweep(const struct sweep *sweep, enum side side, unsigned terms) {
  struct bounds total = {{sweep->origin}, 1};
  for (uint32_t i = 0; i < sweep->term_count; i++) {
    const struct term *term = &sweep->terms[i];
    if (!(terms >> i & 1))
      continue;
    const struct bounds before = total;
    total.count = 0;
    for (uint32_t a = 0; term->scale == DU_NONE && a < before.count; a++)
      for (uint32_t b = 0; b < term->ends[side].count; b++)
        add_bound(
            &total, side,
            linear_add(before.items[a], 1, rounded(term->ends[side].items[b], term->step, side)));
  }
  return total;
}

struct blame blame_of_sweep(const struct sweep *sweep, enum side side, unsigned terms) {
  const struct term *longest = NULL;
  for (const struct term *term = sweep->terms; term < sweep->terms + sweep->term_count; term++)
    if (terms >> (term - sweep->terms) & 1 &&
        (!longest || term->scale != DU_NONE ||
         (longest->scale == DU_NONE && term->step > longest->step)))
      longest = term;
  return longest ? longest->blames[side] : sweep->blames[side];
}

bool sweep_loops(const struct sweep *sweep) {
  bool loops = sweep->is_bulk;
  for (uint32_t i = 0; i < sweep->term_count; i++)
    loops |= sweep->terms[i].loops;
  return loops;
}

struct linear from_first_element(struct function_numbers *own, struct linear form) {
  du_id array = pointer_in(own, &form);
  if (array == DU_NONE || !is_first_element(own, array))
    return form;
  return linear_add(linear_without(form, array), 1,
                    linear_variable(address_value(own, ROLE_FIRST, DU_NONE)));
}

static bool finish(const struct sweeper *sweeper, const struct outlook *outlook,
                   const struct circumstances *known, struct sweep *sweep) {
  if (outlook->unreachable)
    sweep->width = 0;
  if (!close_sweep(sweeper, outlook, known, sweep))
    return false;
  sweep->origin = from_first_element(sweeper->own, sweep->origin);
  for (enum side side = LOW; side <= HIGH; side++)
    for (uint32_t i = 0; i < sweep->limits[side].count; i++)
      sweep->limits[side].items[i] = from_first_element(sweeper->own, sweep->limits[side].items[i]);
  return pointer_in(sweeper->own, &sweep->origin) != DU_NONE;
}

/* The factors of a library's length hang on its address. */
static struct linear length_of(const struct sweeper *sweeper, const struct outlook *outlook,
                               const struct op *access, du_id *seeds, uint32_t *count) {
  const struct op *ops = body_at(sweeper->ranges->graph, sweeper->own->function)->ops;
  struct linear length = access->number ? linear_constant(access->number) : INVALID_LINEAR;
  const struct op *factor = &ops[access->a];
  for (uint32_t i = 0; access->number && i < access->operation; i++, factor = &ops[factor->a]) {
    du_id value = seeds[(*count)++] = sweeper->own->value_of[factor->b];
    /* A length that has wrapped below zero is longer than any array. */
    const struct linear form = outlook ? read_value(outlook, value, READ_LOW) : INVALID_LINEAR;
    if (linear_is_constant(&length))
      length = linear_scale(length.constant, form);
    else
      length = linear_is_constant(&form) ? linear_scale(form.constant, length) : INVALID_LINEAR;
  }
  return length;
}

/* In `table[r][c]` the second subscript stays within the row (C17 6.5.6p8). Since `table[0][i]` is
 * a common way to go over all of them, that is only taken to hold where the first one varies. */
static void find_column(const struct sweeper *sweeper, const struct outlook *outlook,
                        const struct op *access, struct circumstances *known) {
  const struct op *ops = body_at(sweeper->ranges->graph, sweeper->own->function)->ops;
  const struct op *column = &ops[access->a];
  const struct op *row = column->kind == OP_INDEX ? &ops[column->a] : NULL;
  if (!row || row->kind != OP_INDEX || row->b == DU_NONE || column->b == DU_NONE ||
      column->number <= 1 || row->number <= column->number ||
      access->type.bits != column->number * 8)
    return;
  const struct linear index = form_of(outlook, sweeper->own->value_of[row->b]);
  if (index.count != 1 || !induction_of(outlook->numbers, index.variables[0]).step)
    return;
  known->column = linear_scale(column->number, form_of(outlook, sweeper->own->value_of[column->b]));
  known->last_column = row->number - column->number;
}

bool sweep_of_access(const struct sweeper *sweeper, du_id id, struct sweep *sweep) {
  struct function_numbers *own = sweeper->own;
  const struct graph *graph = sweeper->ranges->graph;
  const struct op *op = &body_at(graph, own->function)->ops[id];
  const struct blame itself = {BLAME_ACCESS, graph->functions[own->function].first_op + id};
  du_id seeds[3] = {own->value_of[op->a]};
  uint32_t count = 1;
  length_of(sweeper, NULL, op, seeds, &count);
  const struct outlook outlook = outlook_at(&own->numbers, seeds, count, own->block_of[id]);
  *sweep = (struct sweep){
      form_of(&outlook, seeds[0]), .width = (op->type.bits + 7) / 8,
      .is_bulk = op->flags & OP_MODELLED &&
                 (!op->type.bits || (op->number && (op->kind == OP_LOAD || op->operation == 2 ||
                                                    op->type.bits > 128))),
      .blames = {itself, itself}, .block = own->block_of[id]};
  if (!op->type.bits) {
    sweep->width = sweep->term_count = 1;
    sweep->terms[0] = (struct term){1, DU_NONE, .ends = {{{linear_constant(0)}, 1}},
                                    .blames = {itself, itself}, .loops = true};
    add_bound(&sweep->terms[0].ends[HIGH], HIGH,
              linear_plus(length_of(sweeper, &outlook, op, seeds, &(uint32_t){1}), -1));
  }
  struct circumstances known = {op->kind == OP_LOAD && !sweeper->fills ? last_round_of(sweeper, id)
                                                                       : EVERY_ROUND,
                                INVALID_LINEAR, 0};
  find_column(sweeper, &outlook, op, &known);
  return finish(sweeper, &outlook, &known, sweep);
}

struct importer {
  const struct sweeper *sweeper;
  struct call_view call;
  const struct outlook *outlook; /* null while the seeds are gathered */
  du_id seeds[MAX_SEEDS];
  uint32_t seed_count;
};

static du_id import_variable(const struct importer *importer, du_id value) {
  const struct role *role = role_of(importer->call.callee, value);
  if (role && role->kind == ROLE_FIRST)
    return role->id == DU_NONE ? address_value(importer->call.caller, ROLE_FIRST, DU_NONE)
                               : DU_NONE;
  du_id imported = import_value(&importer->call, value);
  return imported == DU_NONE && importer->sweeper->fills ? returned_as(&importer->call, value)
                                                         : imported;
}

static struct linear import_form(struct importer *importer, const struct linear *form) {
  struct linear imported = linear_constant(form->constant);
  for (uint32_t i = 0; i < form->count; i++) {
    du_id value = import_variable(importer, form->variables[i]);
    if (value != DU_NONE && !importer->outlook && importer->seed_count < MAX_SEEDS)
      importer->seeds[importer->seed_count++] = value;
    imported = linear_add(imported, form->factors[i],
                          value != DU_NONE && importer->outlook ? form_of(importer->outlook, value)
                                                                : INVALID_LINEAR);
  }
  return imported;
}

static void import_bounds(struct importer *importer, struct bounds *bounds, enum side side) {
  const struct bounds given = *bounds;
  bounds->count = 0;
  for (uint32_t i = 0; i < given.count; i++)
    add_bound(bounds, side, import_form(importer, &given.items[i]));
}

/* A scale may turn out to be a constant, or a multiple of one value. */
static bool import_scale(struct importer *importer, struct term *term) {
  const struct linear inner = linear_variable(term->scale);
  const struct linear scale = import_form(importer, &inner);
  wide factor = scale.count ? scale.factors[0] : scale.constant;
  if (scale.invalid || scale.count > 1 || (scale.count && scale.constant) || factor <= 0 ||
      factor > INT16_MAX)
    return false;
  term->scale = scale.count ? scale.variables[0] : DU_NONE;
  term->step *= factor;
  for (enum side side = LOW; side <= HIGH; side++)
    for (uint32_t i = 0; i < term->ends[side].count; i++)
      term->ends[side].items[i] = linear_scale(factor, term->ends[side].items[i]);
  return term->scale == DU_NONE ||
         is_kept(importer->sweeper, term->scale,
                 importer->call.caller->block_of[call_op(&importer->call)]);
}

static bool import_sweep(struct importer *importer, struct sweep *sweep) {
  bool imported = true;
  sweep->origin = import_form(importer, &sweep->origin);
  for (enum side side = LOW; side <= HIGH; side++) {
    import_bounds(importer, &sweep->limits[side], side);
    for (uint32_t i = 0; i < sweep->term_count; i++)
      import_bounds(importer, &sweep->terms[i].ends[side], side);
  }
  for (uint32_t i = 0; i < sweep->term_count; i++)
    imported &= sweep->terms[i].scale == DU_NONE || import_scale(importer, &sweep->terms[i]);
  return imported && !sweep->origin.invalid;
}

/* The input that a bound comes from. A length says more than an address does. */
static du_id input_behind(const struct importer *importer, const struct link *link,
                          const struct linear *bound, du_id found) {
  const struct function_numbers *callee = importer->call.callee;
  du_id array = pointer_in(callee, bound);
  for (uint32_t i = 0; i < bound->count; i++) {
    du_id value = bound->variables[i];
    while (value_at(&callee->numbers, value)->operation == DU_CAST)
      value = value_at(&callee->numbers, value)->a;
    const struct role *role = role_of(callee, value);
    if (role && role->kind == ROLE_PARAMETER && (bound->variables[i] != array || bound->count == 1))
      found = link->first_in + FIRST_PARAMETER_INPUT + role->id;
  }
  return found;
}

/* The call decides an end if the callee goes right up to a place that it is told of. */
static void blame_call(const struct importer *importer, const struct link *link,
                       const struct sweep *inner, enum side side, struct sweep *sweep) {
  bool is_library = is_library_code(program_of(importer->call.graph), link->callee);
  const struct bounds bounds = bounds_of_sweep(inner, side, ~0U);
  const struct blame outermost = blame_of_sweep(inner, side, ~0U);
  wide slack = inner->width;
  for (uint32_t i = 0; i < inner->term_count; i++)
    slack = wide_max(slack, inner->terms[i].step);
  du_id input = is_library ? link->first_in : DU_NONE;
  for (uint32_t i = 0; i < bounds.count && outermost.kind != BLAME_OVERWRITE; i++) {
    wide gap = side == HIGH ? -bounds.items[i].constant - 1 : bounds.items[i].constant;
    if (gap >= 0 && gap < slack)
      input = input_behind(importer, link, &bounds.items[i], input);
  }
  struct blame *blames[MAX_SWEEP_TERMS + 2] = {&sweep->blames[side], &sweep->limit_blames[side]};
  for (uint32_t i = 0; i < sweep->term_count; i++)
    blames[i + 2] = &sweep->terms[i].blames[side];
  for (uint32_t i = 0; input != DU_NONE && i < sweep->term_count + 2; i++)
    if (is_library || blames[i]->node == outermost.node)
      *blames[i] = (struct blame){BLAME_CALL, input};
}

bool sweep_of_call(const struct sweeper *sweeper, du_id id, const struct sweep *inner,
                   struct sweep *sweep) {
  const struct graph *graph = sweeper->ranges->graph;
  const struct link *link = &graph->links.items[id];
  struct importer importer = {
      sweeper,
      {graph, sweeper->own, numbers_of(sweeper->ranges, link->callee), link->binding},
      .outlook = NULL};
  *sweep = *inner;
  import_sweep(&importer, sweep);
  du_id block = sweeper->own->block_of[link->call];
  const struct outlook outlook =
      outlook_at(&sweeper->own->numbers, importer.seeds, importer.seed_count, block);
  importer.outlook = &outlook;
  *sweep = *inner;
  sweep->block = block;
  for (enum side side = LOW; side <= HIGH; side++)
    blame_call(&importer, link, inner, side, sweep);
  return import_sweep(&importer, sweep) &&
         finish(sweeper, &outlook, &(struct circumstances){EVERY_ROUND, INVALID_LINEAR, 0}, sweep);
}
