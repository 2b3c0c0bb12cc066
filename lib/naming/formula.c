#include "naming/formula.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

/* A length inside a container or a view has no name of its own. */
const char *name_of_place(const struct value_names *names, const struct place *place) {
  const struct du_variable *variable = place_variable(names->graph, place);
  bool is_view = variable && variable->kind == DU_PARAMETER && variable->flags & DU_BY_ADDRESS;
  if (!is_view && !place_is_named(names->graph, place))
    return NULL;
  const char *text = place_text(names->arena, names->graph, place);
  if (!place_shares_name(names->graph, place))
    return text;
  return *text == '*' ? arena_format(names->arena, "%s->size()", text + 1)
                      : arena_format(names->arena, "%s.size()", text);
}

/* A value is its name less a constant. */
struct name {
  const char *text;
  wide excess;
};

/* No array is so long that a conversion to 32 bits changes its length. */
static bool keeps_length(const struct value *value) {
  return value->operation == DU_CAST && value->type.bits >= 32;
}

static bool is_offset_from(const struct numbers *numbers, du_id value, du_id wanted, wide *offset) {
  while (value != DU_NONE && value != wanted) {
    du_id inner = keeps_length(value_at(numbers, value)) ? value_at(numbers, value)->a
                                                         : without_offset(numbers, value, offset);
    value = inner == value ? DU_NONE : inner;
  }
  return value == wanted;
}

/* The best is a variable that is no counter, and that holds just that value. */
static struct name name_by_holder(const struct value_names *names, du_id value) {
  struct name best = {NULL, 0};
  int least = INT_MAX;
  FOR_EACH(holder, names->holders) {
    wide offset = 0;
    const char *text = is_offset_from(&names->own->numbers, holder->value, value, &offset)
                           ? name_of_place(names, &holder->place)
                           : NULL;
    int cost = (4 * (offset != 0)) + (2 * place_shares_name(names->graph, &holder->place)) +
               holder->counts;
    if (text && cost < least && !strchr(text, '[')) {
      best = (struct name){text, offset};
      least = cost;
    }
  }
  return best;
}

static const char *name_of_cell(const struct value_names *names, du_id id) {
  const struct graph *graph = names->graph;
  du_id function = names->own->function;
  const struct cell *cell = &graph->functions[function].cells.all.items[id];
  const struct object *object = object_at(memory_of(graph, function), cell->object);
  struct place place = {function, object->kind == OBJECT_LOCAL ? object->id : DU_NONE,
                        object->kind == OBJECT_GLOBAL ? object->id : DU_NONE, .step_count = 0};
  int64_t offset = cell->region.start;
  for (du_id record = place_record(graph, &place); record != DU_NONE;
       record = place_record(graph, &place)) {
    const struct record *outer = &program_of(graph)->records.items[record];
    du_id field = outer->first_field + outer->declared.field_count;
    while (field > outer->first_field &&
           (int64_t)field_at(program_of(graph), field - 1)->offset > offset)
      field--;
    if (field == outer->first_field || field_at(program_of(graph), field - 1)->flags & DU_ARRAY)
      return NULL;
    field--;
    offset -= (int64_t)field_at(program_of(graph), field)->offset;
    place_add(&place, (struct place_step){INTO_FIELD, field, 0});
  }
  return offset ? NULL : name_of_place(names, &place);
}

/* What a call leaves in a variable may be read only by other calls. */
static const char *name_by_call(const struct value_names *names, du_id value) {
  for (uint32_t i = 0; i < names->own->passages.count; i++)
    if (names->own->passages.items[i].after == value)
      return name_of_cell(names, names->own->passages.items[i].cell);
  return NULL;
}

/* The number of elements between two parameters. */
static const char *name_of_distance(const struct value_names *names, const struct value *quotient) {
  const struct numbers *numbers = &names->own->numbers;
  const struct value *distance =
      quotient->operation == DU_DIVIDE ? value_at(numbers, quotient->a) : NULL;
  if (!distance || distance->operation != DU_SUBTRACT ||
      value_at(numbers, distance->a)->type.kind != DU_POINTER)
    return NULL;
  const struct role *role = role_of(names->own, distance->a);
  const struct name ends[] = {name_by_holder(names, distance->a),
                              name_by_holder(names, distance->b)};
  bool counts_elements =
      role && role->kind == ROLE_PARAMETER &&
      body_at(names->graph, names->own->function)->function->variables[role->id].elements.bytes ==
          value_at(numbers, quotient->b)->number;
  return counts_elements && ends[0].text && ends[1].text && !ends[0].excess && !ends[1].excess
             ? arena_format(names->arena, "%s-%s", ends[0].text, ends[1].text)
             : NULL;
}

static struct name name_of_value(const struct value_names *names, const struct place *container,
                                 du_id id) {
  const struct value *value = value_at(&names->own->numbers, id);
  struct name name = name_by_holder(names, id);
  if (!name.text)
    name.text = name_by_call(names, id);
  if (!name.text && value->is_count && role_of(names->own, id) && container)
    name.text =
        arena_format(names->arena, "%s.size()", place_text(names->arena, names->graph, container));
  if (!name.text)
    name.text = name_of_distance(names, value);
  return !name.text && keeps_length(value) ? name_of_value(names, container, value->a) : name;
}

static const char *multiple_text(struct arena *arena, int64_t factor, const char *name) {
  if (factor == 1)
    return name;
  name = strchr(name, '-') && !strstr(name, "->") ? arena_format(arena, "(%s)", name) : name;
  return factor == -1 ? arena_format(arena, "-%s", name)
                      : arena_format(arena, "%" PRId64 "*%s", factor, name);
}

const char *form_text(const struct value_names *names, const struct place *container,
                      const struct linear *form) {
  const char *text = "";
  wide constant = form->constant;
  for (uint32_t i = 0; i < form->count; i++) {
    const struct name name = name_of_value(names, container, form->variables[i]);
    if (!name.text)
      return NULL;
    constant -= form->factors[i] * name.excess;
    text = arena_format(names->arena, "%s%s%s", text, i && form->factors[i] > 0 ? "+" : "",
                        multiple_text(names->arena, form->factors[i], name.text));
  }
  if (form->count && !constant)
    return text;
  return arena_format(names->arena, form->count ? "%s%+" PRId64 : "%s%" PRId64, text,
                      (int64_t)constant);
}
