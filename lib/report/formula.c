#include "report/formula.h"

#include <inttypes.h>

du_id value_in_place(const struct graph *graph, const struct function_numbers *own, du_id id,
                     struct place *place) {
  const struct op *op = &body_at(graph, own->function)->ops[id];
  bool sets = op->kind == OP_ASSIGN || op->kind == OP_STORE;
  if ((!sets && op->kind != OP_READ && op->kind != OP_LOAD) || op->flags & OP_MODELLED)
    return DU_NONE;
  *place = place_of_op(graph, own->function, id);
  return own->value_of[sets ? op->b : id];
}

bool find_array(const struct graph *graph, struct function_numbers *own, du_id address,
                struct place *array, struct linear *start) {
  const struct body *body = body_at(graph, own->function);
  for (du_id id = 0; address != DU_NONE && id < body->op_count; id++) {
    bool is_address = body->ops[id].kind >= OP_LOCAL && body->ops[id].kind <= OP_FIELD;
    du_id value = is_address ? own->value_of[id] : value_in_place(graph, own, id, array);
    wide offset = 0;
    if (value == DU_NONE || without_offset(&own->numbers, value, &offset) != address)
      continue;
    if (is_address)
      *array = place_of_address(graph, own->function, id);
    else
      place_add(array, (struct place_step){THROUGH_POINTER, DU_NONE, 0});
    struct place element = *array;
    place_add(&element, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
    const struct du_elements *elements =
        place_is_named(graph, &element) ? place_elements(graph, array) : NULL;
    const struct du_variable *variable = place_variable(graph, array);
    bool is_object =
        is_address || (array->step_count == 1 && variable && variable->flags & DU_BY_ADDRESS);
    /* The members of one record are all measured from its address. */
    if (elements && elements->bytes && (!is_object || elements->count) &&
        start->constant >= offset &&
        (!elements->count || start->constant - offset < (wide)elements->count * elements->bytes)) {
      *start = from_first_element(own, linear_plus(linear_variable(address), offset));
      return true;
    }
  }
  return false;
}

/* A length inside a container or a view has no name of its own. */
const char *name_of_place(const struct speaker *speaker, const struct place *place) {
  const struct du_variable *variable = place_variable(speaker->graph, place);
  bool is_view = variable && variable->kind == DU_PARAMETER && variable->flags & DU_BY_ADDRESS;
  if (!is_view && !place_is_named(speaker->graph, place))
    return NULL;
  const char *text = place_text(speaker->arena, speaker->graph, place);
  if (!place_shares_name(speaker->graph, place))
    return text;
  return *text == '*' ? arena_format(speaker->arena, "%s->size()", text + 1)
                      : arena_format(speaker->arena, "%s.size()", text);
}

static bool is_same_number(const struct numbers *numbers, du_id value, du_id wanted) {
  while (value != DU_NONE && value != wanted && value_at(numbers, value)->operation == DU_CAST)
    value = value_at(numbers, value)->a;
  return value == wanted;
}

/* The last name that it goes by, as `count` after `count = i`. One in the source comes first. */
static const char *name_by_use(const struct speaker *speaker, du_id value) {
  const struct body *body = body_at(speaker->graph, speaker->own->function);
  const char *found = NULL;
  for (du_id id = body->op_count; id-- > 0;) {
    struct place place;
    const char *name =
        is_same_number(&speaker->own->numbers,
                       value_in_place(speaker->graph, speaker->own, id, &place), value)
            ? name_of_place(speaker, &place)
            : NULL;
    if (name && !place_shares_name(speaker->graph, &place))
      return name;
    found = found ? found : name;
  }
  return found;
}

static const char *name_of_cell(const struct speaker *speaker, du_id id) {
  const struct graph *graph = speaker->graph;
  du_id function = speaker->own->function;
  const struct cell *cell = &graph->functions[function].cells.all.items[id];
  const struct object *object = object_at(&graph->points_to->memories[function], cell->object);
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
    if (field-- == outer->first_field || field_at(program_of(graph), field)->flags & DU_ARRAY)
      return NULL;
    offset -= (int64_t)field_at(program_of(graph), field)->offset;
    place_add(&place, (struct place_step){INTO_FIELD, field, 0});
  }
  return offset ? NULL : name_of_place(speaker, &place);
}

/* What a call leaves in a variable may be read only by other calls. */
static const char *name_by_call(const struct speaker *speaker, du_id value) {
  for (uint32_t i = 0; i < speaker->own->passages.count; i++)
    if (speaker->own->passages.items[i].after == value)
      return name_of_cell(speaker, speaker->own->passages.items[i].cell);
  return NULL;
}

static const char *name_of_value(const struct speaker *speaker, du_id id) {
  const struct numbers *numbers = &speaker->own->numbers;
  const struct value *value = value_at(numbers, id);
  const struct role *role = role_of(speaker->own, id);
  if (role && role->kind == ROLE_PARAMETER)
    return body_at(speaker->graph, speaker->own->function)->function->variables[role->id].name;
  const char *name = name_by_use(speaker, id);
  name = name ? name : name_by_call(speaker, id);
  if (name)
    return name;
  if (value->is_count && role && speaker->container)
    return arena_format(speaker->arena, "%s.size()",
                        place_text(speaker->arena, speaker->graph, speaker->container));
  if (value->operation == DU_CAST)
    return name_of_value(speaker, value->a);
  const struct value *distance = value->operation == DU_DIVIDE ? value_at(numbers, value->a) : NULL;
  if (!distance || distance->operation != DU_SUBTRACT ||
      value_at(numbers, distance->a)->type.kind != DU_POINTER)
    return NULL;
  const char *ends[] = {name_of_value(speaker, distance->a), name_of_value(speaker, distance->b)};
  return ends[0] && ends[1] ? arena_format(speaker->arena, "%s-%s", ends[0], ends[1]) : NULL;
}

const char *form_text(const struct speaker *speaker, const struct linear *form) {
  const char *text = "";
  for (uint32_t i = 0; i < form->count; i++) {
    const char *name = name_of_value(speaker, form->variables[i]);
    int64_t factor = form->factors[i];
    if (!name)
      return NULL;
    text = arena_format(speaker->arena, "%s%s%s%s", text,
                        factor < 0 ? "-"
                        : i        ? "+"
                                   : "",
                        factor == 1 || factor == -1 ? ""
                                                    : arena_format(speaker->arena, "%" PRId64 "*",
                                                                   factor < 0 ? -factor : factor),
                        name);
  }
  if (form->count && !form->constant)
    return text;
  return arena_format(speaker->arena, form->count ? "%s%+" PRId64 : "%s%" PRId64, text,
                      (int64_t)form->constant);
}
