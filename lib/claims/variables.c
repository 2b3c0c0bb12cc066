/* Claims about parameters, locals, globals and fields. Every used access needs its address, so a
 * thing in memory has no effect when no operation that takes its address is used. */
#include "claims/claims.h"
#include "graph/escaped.h"

#include <string.h>

/* The operations that mention one thing. */
struct mentions {
  bool used;
  id_vector writes, addresses;
};

static void note_mention(const struct claims *claims, struct mentions *mentions, du_id node,
                         bool writes) {
  mentions->used |= is_used(claims->usage, node);
  if (!mentions->used)
    PUSH(claims->arena, *(writes ? &mentions->writes : &mentions->addresses), node);
}

static void add_starts(const struct claims *claims, struct claim *claim,
                       const struct mentions *mentions) {
  claim->starts = mentions->writes;
  for (uint32_t i = 0; i < mentions->addresses.count; i++)
    PUSH(claims->arena, claim->starts, mentions->addresses.items[i]);
}

static bool is_set_up(const struct body *body, du_id address) {
  const struct op *next = address + 1 < body->op_count ? &body->ops[address + 1] : NULL;
  return next && next->kind == OP_STORE && next->flags & OP_SETS_UP && next->a == address;
}

static struct mentions *mention_variables(const struct claims *claims, du_id function) {
  const struct body *body = body_at(claims->graph, function);
  const struct memory *memory = memory_of(claims->graph, function);
  du_id first = claims->graph->functions[function].first_op;
  struct mentions *mentions = NEW(claims->arena, struct mentions, body->function->variable_count);
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    if (op->kind == OP_ASSIGN) {
      note_mention(claims, &mentions[op->id], first + id, true);
    } else if (op->kind == OP_READ) {
      mentions[op->id].used |= is_used(claims->usage, first + id);
    } else if (op->kind == OP_LOCAL && !is_set_up(body, id)) {
      note_mention(claims, &mentions[op->id], first + id, false);
    } else if (op->kind == OP_STORE && !(op->flags & OP_SETS_UP) &&
               !is_used(claims->usage, first + id)) {
      struct place place = place_of_op(claims->graph, function, id);
      if (place.variable != DU_NONE && place_is_direct(&place))
        note_mention(claims, &mentions[place.variable], first + id, true);
    }
  }
  for (du_id id = 0; id < memory->objects.count; id++)
    if (object_at(memory, id)->kind == OBJECT_LOCAL && object_at(memory, id)->escaped)
      mentions[object_at(memory, id)->id].used = true;
  return mentions;
}

/* The node that holds what the caller gave, if the load can see nothing else. */
static du_id received_value(const struct claims *claims, du_id load) {
  const struct graph *graph = claims->graph;
  du_id address = node_of_site(graph, function_of(graph, load), op_of_node(graph, load)->a);
  du_id found = DU_NONE;
  FOR_EACH_NEED(graph, load, source) {
    if (source != address && found != DU_NONE)
      return DU_NONE;
    found = source == address ? found : source;
  }
  return found;
}

static bool is_received_part(const struct claims *claims, const struct place *place, du_id value) {
  const struct node *node = node_at(claims->graph, value);
  const struct du_variable *variable = place_variable(claims->graph, place);
  if (variable->kind == DU_PARAMETER_COPY) {
    const struct op *copy = op_of_node(claims->graph, value);
    return copy && copy->kind == OP_STORE && place_is_direct(place) &&
           instr_of(body_at(claims->graph, node->function), copy)->flags & DU_IMPLICIT;
  }
  if (variable->kind != DU_PARAMETER || node->kind != NODE_FORMAL_IN)
    return false;
  const struct cell *cell = input_cell(claims->graph, node->function, node->index);
  const struct object *object = object_at(memory_of(claims->graph, node->function), cell->object);
  return object->kind == OBJECT_PARAMETER && object->id == place->variable &&
         cell->out_port == DU_NONE;
}

/* A field of a parameter is a finding only if the function does read it, to no effect. */
static void claim_parts(struct claims *claims, du_id function) {
  const struct body *body = body_at(claims->graph, function);
  du_id first = claims->graph->functions[function].first_op;
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    if (op->kind != OP_LOAD || is_used(claims->usage, first + id) ||
        body->ops[op->a].kind != OP_FIELD || instr_of(body, op)->flags & DU_IMPLICIT)
      continue;
    struct place place = place_of_op(claims->graph, function, id);
    du_id value = received_value(claims, first + id);
    if (place.variable == DU_NONE || !place_variable(claims->graph, &place)->range.line ||
        !place_ends_in_named_field(claims->graph, &place) ||
        !claims->variable_is_used[function][place.variable] || value == DU_NONE ||
        is_used(claims->usage, value) || !is_received_part(claims, &place, value))
      continue;
    struct claim *claim = add_claim(claims, CLAIM_PARAMETER_PART, &place,
                                    place_variable(claims->graph, &place)->range);
    PUSH(claims->arena, claim->starts, value);
  }
}

void claim_variables(struct claims *claims, du_id function) {
  const struct du_function *sil = body_at(claims->graph, function)->function;
  const struct mentions *mentions = mention_variables(claims, function);
  bool *used = claims->variable_is_used[function] = NEW(claims->arena, bool, sil->variable_count);
  for (du_id id = 0; id < sil->variable_count; id++) {
    const struct du_variable *variable = &sil->variables[id];
    const struct place place = {.function = function, .variable = id, .symbol = DU_NONE};
    used[id] = mentions[id].used;
    if (!variable->range.line)
      continue;
    if (variable->kind == DU_PARAMETER && !op_is_used(claims->usage, function, id)) {
      struct claim *claim = add_claim(claims, CLAIM_PARAMETER, &place, variable->range);
      PUSH(claims->arena, claim->starts, node_of_site(claims->graph, function, id));
    } else if (variable->kind == DU_LOCAL && !used[id] && !(variable->flags & DU_CONSTANT) &&
               (mentions[id].writes.count || mentions[id].addresses.count)) {
      add_starts(claims, add_claim(claims, CLAIM_LOCAL, &place, variable->range), &mentions[id]);
    }
  }
  claim_parts(claims, function);
}

static void mention_shared(const struct claims *claims, du_id function, struct mentions *globals,
                           struct mentions *fields) {
  const struct body *body = body_at(claims->graph, function);
  du_id first = claims->graph->functions[function].first_op;
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    if (op->kind == OP_SYMBOL || op->kind == OP_FIELD)
      note_mention(claims, op->kind == OP_FIELD ? &fields[op->id] : &globals[op->id], first + id,
                   false);
    /* A field that is measured from a null pointer has no operation of its own. */
    if (op->kind == OP_COMPUTE && op->operation == DU_FIELD)
      fields[op->id].used = true;
    if (op->kind != OP_STORE || is_used(claims->usage, first + id))
      continue;
    struct place place = place_of_op(claims->graph, function, id);
    if (place.symbol != DU_NONE && place_is_direct(&place))
      note_mention(claims, &globals[place.symbol], first + id, true);
    if (body->ops[op->a].kind == OP_FIELD && !(instr_of(body, op)->flags & DU_IMPLICIT))
      note_mention(claims, &fields[body->ops[op->a].id], first + id, true);
  }
}

static void claim_global(struct claims *claims, du_id id, const struct mentions *mentions) {
  const struct points_to *points_to = claims->graph->points_to;
  const struct du_symbol *symbol = symbol_at(claims->program, id);
  const struct symbol_facts *facts = &points_to->linkage->symbols[id];
  claims->global_is_used[id] = mentions->used || facts->visible || facts->address_taken ||
                               points_to->escaped_globals[id] || symbol->flags & DU_CONSTANT;
  if (symbol->kind != DU_GLOBAL || claims->global_is_used[id] || !symbol->range.line ||
      (symbol->flags & DU_IN_HEADER && !points_to->linkage->closed) || !mentions->addresses.count)
    return;
  const struct place place = {.function = DU_NONE, .variable = DU_NONE, .symbol = id};
  add_starts(claims, add_claim(claims, CLAIM_GLOBAL, &place, symbol->range), mentions);
}

/* Whether the whole program has no used load, named or not, of what these stores write. */
static bool is_never_loaded(const struct claims *claims, struct meeting *meeting,
                            const struct mentions *mentions) {
  bool runs = false;
  id_vector loads = {0};
  next_round(meeting);
  for (uint32_t i = 0; i < mentions->writes.count; i++) {
    du_id access = access_of_write(claims->graph, claims->usage->shared, mentions->writes.items[i]);
    runs |= access != DU_NONE;
    if (add_loads(claims->arena, claims->graph, meeting, access, &loads))
      return false;
    while (loads.count)
      if (is_used(claims->usage, POP(loads)))
        return false;
  }
  return runs;
}

/* Reads that do not name the field would go unnoticed, so there must be no way to make one. */
static void claim_field(struct claims *claims, struct meeting *meeting, du_id id,
                        const struct mentions *mentions) {
  const struct field *field = &claims->program->fields.items[id];
  uint32_t flags = claims->program->records.items[field->owner].declared.flags;
  const struct linkage *linkage = claims->graph->points_to->linkage;
  bool sealed = claims->usage->sealed && claims->usage->sealed[id];
  bool open = flags & DU_HANDED_OVER || (flags & DU_IN_HEADER && !linkage->closed);
  if (mentions->used || linkage->named_unseen[id] || !mentions->writes.count || flags & DU_SYSTEM ||
      (open && !sealed && !(linkage->closed && is_never_loaded(claims, meeting, mentions))) ||
      !field->declared.range.line || !*field->declared.name)
    return;
  struct place place = {.function = DU_NONE, .variable = DU_NONE, .symbol = DU_NONE};
  place_add(&place, (struct place_step){INTO_FIELD, id, 0});
  struct claim *claim = add_claim(claims, CLAIM_FIELD, &place, field->declared.range);
  claim->starts = mentions->writes;
}

static du_id *namesake_slot(const struct claims *claims, struct text_map *slots, du_id id) {
  const struct field *field = &claims->program->fields.items[id];
  const struct du_record *owner = &claims->program->records.items[field->owner].declared;
  const char *key = arena_format(claims->arena, "%s %u %s", owner->name, owner->field_count,
                                 field->declared.name);
  return text_map_slot(claims->arena, slots, key, strlen(key));
}

/* In C, two files may each define one record, and then share its objects. */
static void join_namesakes(struct claims *claims, struct mentions *fields) {
  const struct du_program *program = claims->program;
  struct text_map used = {0};
  for (du_id id = 0; id < program->fields.count; id++)
    if (fields[id].used)
      *namesake_slot(claims, &used, id) = id;
  for (du_id id = 0; id < program->fields.count; id++) {
    if (fields[id].used || !fields[id].writes.count)
      continue;
    du_id reader = *namesake_slot(claims, &used, id);
    fields[id].used = reader != DU_NONE &&
                      field_at(program, reader)->range.file != field_at(program, id)->range.file;
  }
}

void claim_globals_and_fields(struct claims *claims) {
  const struct du_program *program = claims->program;
  struct mentions *globals = NEW(claims->arena, struct mentions, program->symbols.count);
  struct mentions *fields = NEW(claims->arena, struct mentions, program->fields.count);
  const id_vector *order = &claims->graph->points_to->order;
  for (uint32_t i = 0; i < order->count; i++)
    mention_shared(claims, order->items[i], globals, fields);
  for (du_id id = 0; id < program->symbols.count; id++)
    claim_global(claims, id, &globals[id]);
  join_namesakes(claims, fields);
  struct meeting meeting = meeting_new(claims->arena, claims->usage->shared);
  for (du_id id = 0; id < program->fields.count; id++)
    claim_field(claims, &meeting, id, &fields[id]);
}
