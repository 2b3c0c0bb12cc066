#include "naming/spelling.h"

static const struct du_field *field_of(const struct graph *graph, const struct place_step *step) {
  return step->kind == INTO_FIELD ? field_at(program_of(graph), step->id) : NULL;
}

static bool is_named_field(const struct graph *graph, const struct place_step *step) {
  return step->kind == INTO_FIELD && *field_of(graph, step)->name;
}

static bool is_unnamed_field(const struct graph *graph, const struct place_step *step) {
  return step->kind == INTO_FIELD && !*field_of(graph, step)->name;
}

static uint32_t root_flags(const struct graph *graph, const struct place *place) {
  if (place->symbol != DU_NONE)
    return symbol_at(program_of(graph), place->symbol)->flags;
  const struct du_variable *variable = place_variable(graph, place);
  return variable ? variable->flags : 0;
}

static bool is_silent(const struct graph *graph, const struct place *place, uint32_t index) {
  if (place->steps[index].kind != THROUGH_POINTER)
    return is_unnamed_field(graph, &place->steps[index]);
  if (index == 0)
    return root_flags(graph, place) & DU_BY_ADDRESS;
  const struct du_field *holder = field_of(graph, &place->steps[index - 1]);
  return holder && holder->flags & DU_BY_ADDRESS;
}

/* How many steps its name shows. An array is named for its elements too. */
static uint32_t spelt_length(const struct graph *graph, const struct place *place) {
  uint32_t end = place->step_count;
  while (end && (is_any_element(&place->steps[end - 1]) || is_silent(graph, place, end - 1)))
    end--;
  return end;
}

du_id place_field(const struct graph *graph, const struct place *place) {
  for (uint32_t i = place->step_count; i-- > 0;)
    if (is_named_field(graph, &place->steps[i]))
      return place->steps[i].id;
  return DU_NONE;
}

bool place_ends_in_named_field(const struct graph *graph, const struct place *place) {
  return place->step_count && is_named_field(graph, &place->steps[place->step_count - 1]);
}

static bool is_bare_pointee(const struct graph *graph, const struct place *place) {
  for (uint32_t i = 1; i < place->step_count; i++)
    if (!is_unnamed_field(graph, &place->steps[i]))
      return false;
  return place->step_count && place->steps[0].kind == THROUGH_POINTER;
}

bool place_is_named(const struct graph *graph, const struct place *place) {
  const struct du_variable *variable = place_variable(graph, place);
  if (!variable)
    return place->symbol != DU_NONE;
  if (is_this(variable))
    return place_field(graph, place) != DU_NONE;
  if (variable->kind == DU_LOCAL && variable->flags & DU_BY_ADDRESS)
    return true;
  return (variable->kind == DU_PARAMETER || variable->kind == DU_LOCAL ||
          variable->kind == DU_PARAMETER_COPY) &&
         !is_bare_pointee(graph, place);
}

bool place_shares_name(const struct graph *graph, const struct place *place) {
  for (uint32_t i = spelt_length(graph, place); i < place->step_count; i++)
    if (is_unnamed_field(graph, &place->steps[i]))
      return true;
  return false;
}

bool place_name_covers(const struct graph *graph, const struct place *whole,
                       const struct place *part) {
  uint32_t length =
      place_shares_name(graph, whole) ? spelt_length(graph, whole) : whole->step_count;
  if (whole->variable != part->variable || whole->symbol != part->symbol ||
      part->step_count < length)
    return false;
  for (uint32_t i = 0; i < length; i++)
    if (whole->steps[i].kind != part->steps[i].kind ||
        (whole->steps[i].id != part->steps[i].id && !is_any_element(&whole->steps[i]) &&
         !is_any_element(&part->steps[i])))
      return false;
  return true;
}

uint32_t place_intent(const struct graph *graph, const struct place *place) {
  uint32_t root = root_flags(graph, place);
  du_id field = place_field(graph, place);
  if (field == DU_NONE)
    return root;
  /* That a record is mentioned in code that was left out says nothing of one field. */
  return field_at(program_of(graph), field)->flags |
         (place_is_direct(place) ? root & DU_MARKED : 0);
}

bool place_is_input(const struct graph *graph, const struct place *place) {
  return (root_flags(graph, place) | place_intent(graph, place)) & DU_INPUT ||
         (place->symbol != DU_NONE && graph->points_to->linkage->symbols[place->symbol].is_input);
}

struct spelling {
  const char *text;
  bool dereferenced; /* the next step decides between `*p`, `p->` and `p[]` */
};

static struct spelling spell_step(struct arena *arena, const struct graph *graph,
                                  struct spelling before, const struct place *place, uint32_t index,
                                  const char *subscript) {
  const struct place_step *step = &place->steps[index];
  if (step->kind == THROUGH_POINTER)
    return (struct spelling){before.dereferenced ? arena_format(arena, "(*%s)", before.text)
                                                 : before.text,
                             !is_silent(graph, place, index)};
  if (step->kind == INTO_ELEMENT && !subscript && step->id != DU_NONE)
    subscript = arena_format(arena, "%u", step->id);
  if (step->kind == INTO_ELEMENT)
    return (struct spelling){arena_format(arena, "%s[%s]", before.text, subscript ? subscript : ""),
                             false};
  if (is_unnamed_field(graph, step))
    return before;
  return (struct spelling){arena_format(arena, "%s%s%s", before.text,
                                        before.dereferenced ? "->" : ".",
                                        field_of(graph, step)->name),
                           false};
}

/* As in `samples[i]`, which is called `samples` and not `*samples`. */
static bool indexes_at(const struct place *place, uint32_t index) {
  return index < place->step_count && place->steps[index].kind == INTO_ELEMENT;
}

const char *part_text(struct arena *arena, const struct graph *graph, const struct place *place,
                      uint32_t step, const char *subscript) {
  const struct du_variable *variable = place_variable(graph, place);
  struct spelling spelling = {variable ? variable->name : "", false};
  if (place->symbol != DU_NONE)
    spelling.text = symbol_at(program_of(graph), place->symbol)->name;
  uint32_t next = 0;
  if ((is_this(variable) ||
       (!variable && place->symbol == DU_NONE && place->function == DU_NONE)) &&
      place_field(graph, place) != DU_NONE) {
    while (!is_named_field(graph, &place->steps[next]))
      next++;
    spelling.text = field_of(graph, &place->steps[next++])->name;
  }
  uint32_t end = spelt_length(graph, place);
  if (subscript && end <= step)
    end = step + 1;
  for (; next < end; next++)
    spelling = spell_step(arena, graph, spelling, place, next, next == step ? subscript : NULL);
  return spelling.dereferenced && !indexes_at(place, end)
             ? arena_format(arena, "*%s", spelling.text)
             : spelling.text;
}

const char *place_text(struct arena *arena, const struct graph *graph, const struct place *place) {
  return part_text(arena, graph, place, 0, NULL);
}

const struct du_elements *place_elements(const struct graph *graph, const struct place *place) {
  uint32_t end = place->step_count;
  while (end && (place->steps[end - 1].kind == THROUGH_POINTER
                     ? end == place->step_count || is_silent(graph, place, end - 1)
                     : is_silent(graph, place, end - 1)))
    end--;
  if (end)
    return is_named_field(graph, &place->steps[end - 1])
               ? &field_of(graph, &place->steps[end - 1])->elements
               : NULL;
  if (place->symbol != DU_NONE)
    return &symbol_at(program_of(graph), place->symbol)->elements;
  return place->variable == DU_NONE ? NULL : &place_variable(graph, place)->elements;
}

uint64_t variable_key(const struct graph *graph, const struct place *place) {
  du_id field = place_field(graph, place);
  if (field != DU_NONE)
    return pair_key(DU_NONE - 1, field);
  return place->symbol != DU_NONE ? pair_key(DU_NONE, place->symbol)
                                  : pair_key(place->function, place->variable);
}
