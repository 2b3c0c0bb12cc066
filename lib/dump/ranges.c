/* By line: what is known of each integer that has a name, and which elements each access touches.
 */
#include "datause/contracts.h"
#include "dump/view.h"
#include "naming/array_name.h"
#include "naming/formula.h"
#include "ranges/span.h"

#include <inttypes.h>
#include <string.h>

struct sheet {
  const struct view *view;
  struct ranges *ranges;
  struct function_numbers *own;
  struct value_names names;
  struct text_map printed;
};

static void print_row(struct sheet *sheet, du_id op, const char *fact) {
  const char *row = arena_format(sheet->view->arena, "  %u: %s\n",
                                 line_of_op(sheet->view, sheet->own->function, op), fact);
  du_id *seen = text_map_slot(sheet->view->arena, &sheet->printed, row, strlen(row));
  if (*seen == DU_NONE)
    fputs(row, sheet->view->out);
  *seen = 0;
}

static const char *number_text(const struct sheet *sheet, wide number) {
  return arena_format(sheet->view->arena, "%s%" PRIu64, number < 0 ? "-" : "",
                      (uint64_t)wide_abs(number));
}

static void print_relations(struct sheet *sheet, du_id op, const char *name,
                            const struct outlook *outlook, struct linear form) {
  const struct interval own = bounds_of(outlook, &form);
  for (uint32_t i = 0; i < outlook->pack->count; i++) {
    const struct linear other = linear_variable(outlook->pack->members[i]);
    const struct value *value = value_at(outlook->numbers, other.variables[0]);
    if (value->kind == VALUE_OPERATION || value->type.kind == DU_POINTER ||
        linear_factor(&form, other.variables[0]) ||
        !dominates(&sheet->own->numbers.loops, value->block, sheet->own->block_of[op]))
      continue;
    const struct linear difference = linear_add(form, -1, other);
    const struct interval gap = bounds_of(outlook, &difference);
    const struct interval implied = interval_add(own, interval_negate(bounds_of(outlook, &other)));
    const wide ends[] = {gap.low, gap.high};
    for (enum side side = LOW; side <= (gap.low < gap.high); side++) {
      const struct linear bound = linear_plus(other, ends[side]);
      const char *text =
          is_modest(ends[side]) && ends[side] != (side == LOW ? implied.low : implied.high)
              ? form_text(&sheet->names, NULL, &bound)
              : NULL;
      if (text)
        print_row(sheet, op,
                  arena_format(sheet->view->arena, "%s %s %s", name,
                               gap.low == gap.high ? "=="
                               : side == LOW       ? ">="
                                                   : "<=",
                               text));
    }
  }
}

static struct interval held_across_calls(const struct run *run, du_id op) {
  if (!run)
    return ANY_NUMBER;
  const struct interval held = run->held[op];
  return (struct interval){is_modest(held.low) ? held.low : -UNBOUNDED,
                           is_modest(held.high) ? held.high : UNBOUNDED};
}

static void print_number(struct sheet *sheet, du_id op) {
  struct place place;
  du_id value = value_in_place(&sheet->names, op, &place);
  const char *name =
      value != DU_NONE && is_integer_type(value_at(&sheet->own->numbers, value)->type)
          ? name_of_place(&sheet->names, &place)
          : NULL;
  if (!name)
    return;
  const struct outlook outlook =
      outlook_at(&sheet->own->numbers, &value, 1, sheet->own->block_of[op]);
  const struct linear form = form_of(&outlook, value);
  const struct interval limits = interval_of_type(value_at(outlook.numbers, value)->type);
  const struct run *run = sheet->view->behaviours->all[sheet->own->function].with_premise;
  const struct interval range =
      interval_meet(interval_meet(bounds_of(&outlook, &form), limits), held_across_calls(run, op));
  if (outlook.unreachable || (run && !run->reached[sheet->own->block_of[op]]) ||
      interval_is_empty(range)) {
    print_row(sheet, op, "never runs");
    return;
  }
  if (!interval_within(limits, range))
    print_row(sheet, op,
              arena_format(sheet->view->arena, "%s in [%s, %s]", name,
                           number_text(sheet, range.low), number_text(sheet, range.high)));
  print_relations(sheet, op, name, &outlook, form);
}

/* A bound with a name in it says more than a number does. */
static const char *end_text(const struct sheet *sheet, const struct span *span, enum side side) {
  const char *found = "?";
  for (uint32_t i = 0; i < span->ends[side].count; i++) {
    const char *text = form_text(&sheet->names, NULL, &span->ends[side].items[i]);
    if (text && (*found == '?' || span->ends[side].items[i].count))
      found = text;
  }
  return found;
}

static void print_access(struct sheet *sheet, du_id id) {
  const struct graph *graph = sheet->ranges->graph;
  const struct op *op = &body_at(graph, sheet->own->function)->ops[id];
  struct sweep sweep;
  struct place array;
  struct span span;
  if (!sweep_of_access(&(struct sweeper){sheet->ranges, sheet->own, UNTIL_RETURN, false}, id,
                       &sweep) ||
      !sweep.width)
    return;
  struct shape shape = {sweep.origin, 0, DU_NONE};
  if (!find_array(&sheet->names, root_of_address(&sheet->own->numbers, sheet->own->value_of[op->a]),
                  &array, &shape.start))
    return;
  shape.row = place_elements(graph, &array)->bytes;
  place_add(&array, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  if (!span_of_rows(sheet->own, &shape, &sweep, &span))
    return;
  const char *ends[] = {end_text(sheet, &span, LOW), end_text(sheet, &span, HIGH)};
  const char *part = *ends[LOW] != '?' && strcmp(ends[LOW], ends[HIGH]) == 0
                         ? ends[LOW]
                         : arena_format(sheet->view->arena, "%s..%s", ends[LOW], ends[HIGH]);
  print_row(sheet, id,
            arena_format(sheet->view->arena, "%s %s", op->kind == OP_LOAD ? "reads" : "writes",
                         part_text(sheet->view->arena, graph, &array, array.step_count - 1, part)));
}

static void print_ranges(const struct view *view, du_id function) {
  if (is_library_code(view->analysis->program, function))
    return;
  struct sheet sheet = {view, view->ranges, numbers_of(view->ranges, function),
                        .printed = {.entries.count = 0}};
  sheet.names = (struct value_names){view->arena, sheet.ranges->graph, sheet.own, {0}};
  fprintf(view->out, "%s%s\n", name_of_function(view, function),
          sheet.own ? "" : ", which takes more steps than the limit allows");
  const struct body *body = &view->analysis->bodies[function];
  for (du_id id = 0; sheet.own && id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    advance_names(&sheet.names, id);
    if (op->flags & OP_SETS_UP || op->instr == DU_NONE)
      continue;
    if (op->kind == OP_LOAD || op->kind == OP_STORE)
      print_access(&sheet, id);
    print_number(&sheet, id);
  }
}

bool du_dump_ranges_at_depth(const struct du_analysis *analysis, uint32_t call_depth, FILE *out) {
  return print_numbers(analysis, call_depth < DU_MAX_CALL_DEPTH ? call_depth : DU_MAX_CALL_DEPTH,
                       out, print_ranges);
}

bool du_dump_ranges(const struct du_analysis *analysis, FILE *out) {
  return du_dump_ranges_at_depth(analysis, DU_DEFAULT_CALL_DEPTH, out);
}
