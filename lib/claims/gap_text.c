#include "claims/gap_text.h"

#include "naming/formula.h"

#include <inttypes.h>

struct speaker {
  struct arena *arena;
  const struct graph *graph;
  const struct value_names *names;
  struct place container;
};

static const char *index_text(const struct speaker *speaker, const struct linear *index) {
  return form_text(speaker->names, &speaker->container, index);
}

static const char *gap_text(const struct speaker *speaker, const struct gap *gap) {
  const char *first = index_text(speaker, &gap->first);
  if (gap->period)
    return arena_format(speaker->arena, gap->first.constant ? "%d*i+%s" : "%d*i", (int)gap->period,
                        first);
  const char *last = index_text(speaker, &gap->last);
  const struct linear width = linear_add(gap->last, -1, gap->first);
  if (!first || !last)
    return NULL;
  return linear_is_constant(&width) && !width.constant
             ? first
             : arena_format(speaker->arena, "%s..%s", first, last);
}

static const char *passed_text(const struct speaker *speaker, const struct gap *gap,
                               const char *noun) {
  const char *edge = index_text(speaker, &gap->edge);
  wide passed = gap->filled - (gap->last.constant - gap->first.constant + 1);
  if (gap->side == HIGH && gap->filled && passed == gap->first.constant)
    return arena_format(speaker->arena, "only %" PRId64 " of the %" PRId64 " %ss %s passed on here",
                        (int64_t)passed, (int64_t)gap->filled, noun, passed == 1 ? "is" : "are");
  return arena_format(speaker->arena,
                      gap->side == HIGH ? "the %ss that are passed on here end at %s"
                                        : "the %ss that are passed on here start at %s",
                      noun, edge);
}

static const char *noun_for(const struct place *place, uint32_t step) {
  for (uint32_t i = 0; i < place->step_count; i++)
    if (i != step && is_any_element(&place->steps[i]) && place->steps[i].scale)
      return i < step ? "column" : "row";
  return "element";
}

static const char *note_text(const struct speaker *speaker, const struct gap *gap,
                             const char *noun) {
  const struct graph *graph = speaker->graph;
  const char *edge = index_text(speaker, &gap->edge);
  const struct op *op = op_of_node(graph, gap->blame.node);
  if (gap->period)
    return arena_format(speaker->arena,
                        "this loop takes %d %ss at a step, and does not use them all",
                        (int)gap->period, noun);
  if (gap->blame.kind == BLAME_OVERWRITE) {
    const struct place place = place_of_node(graph, gap->blame.node);
    return arena_format(speaker->arena, "each round overwrites '%s' here, so only %s %s counts",
                        place_text(speaker->arena, graph, &place), noun, edge);
  }
  if (gap->blame.kind == BLAME_CALL || (op->flags & OP_MODELLED))
    return passed_text(speaker, gap, noun);
  if (gap->blame.kind == BLAME_ACCESS)
    return arena_format(speaker->arena, "the %s %s that is used is %s, here",
                        gap->side == LOW ? "next" : "nearest", noun, edge);
  return arena_format(speaker->arena,
                      gap->blame.kind == BLAME_START ? "the loop starts at %s %s"
                                                     : "the loop stops after %s %s",
                      noun, edge);
}

static struct du_index index_of(const struct speaker *speaker, struct linear index) {
  if (index.invalid)
    return (struct du_index){.text = NULL};
  return (struct du_index){index_text(speaker, &index), !index.count,
                           index.count ? 0 : (int64_t)index.constant};
}

static const struct du_gap *describe_gap(const struct speaker *speaker, const struct place *place,
                                         uint32_t step, const struct gap *gap) {
  struct du_gap *described = NEW(speaker->arena, struct du_gap, 1);
  *described = (struct du_gap){.array = part_text(speaker->arena, speaker->graph, place, step, "*"),
                               .noun = noun_for(place, step),
                               .period = (uint32_t)gap->period,
                               .first = index_of(speaker, gap->first)};
  if (gap->period)
    return described;
  described->last = index_of(speaker, gap->last);
  described->before = index_of(speaker, linear_plus(gap->first, -1));
  described->after = index_of(speaker, linear_plus(gap->last, 1));
  described->lowest = index_of(speaker, gap->extent[LOW]);
  described->highest = index_of(speaker, gap->extent[HIGH]);
  return described;
}

struct claim *claim_gap(struct claims *claims, enum claim_kind kind,
                        const struct value_names *names, const struct place *place, uint32_t step,
                        const struct left_out *left_out, struct du_range range) {
  const struct gap *gap = &left_out->gap;
  struct speaker speaker = {claims->arena, claims->graph, names, *place};
  speaker.container.step_count = step;
  const char *subscript = gap_text(&speaker, gap);
  struct du_range blamed = range_of_argument(claims->graph, gap->blame.node);
  if (!subscript || !range.line)
    return NULL;
  blamed = blamed.line ? blamed : range;
  struct claim *claim = add_claim(claims, kind, place, range);
  claim->subject = part_text(claims->arena, claims->graph, place, step, subscript);
  claim->left_out = arena_copy(claims->arena, left_out, 1, sizeof *left_out);
  claim->gap = describe_gap(&speaker, place, step, gap);
  PUSH(claims->arena, claim->notes,
       (struct du_note){claims->program->files.items[blamed.file], blamed,
                        note_text(&speaker, gap, noun_for(place, step))});
  return claim;
}
