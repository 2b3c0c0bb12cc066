#include "settings/origin.h"

#include "naming/spelling.h"
#include "settings/wording.h"

enum { MAX_STEPS = 400, MAX_STORES = 24 };

struct origin_step {
  du_id node;
  du_id inside; /* the step at the actual output that the search went in by, or DU_NONE */
  bool named;   /* it has passed a named scalar or record */
  bool stored;  /* it has passed memory, or a variable other than the first */
  bool at_zero; /* it has just loaded element 0 */
  bool via_state;
  bool is_setter; /* it began at a store of a parameter to escaped memory, which no call shows */
  bool is_afar;   /* it has left the function where it began, other than into a call */
};

static bool is_library_read(const struct body *body, du_id value) {
  while (value != DU_NONE && body->ops[value].kind == OP_COMPUTE)
    value = body->ops[value].a;
  return value != DU_NONE && body->ops[value].kind == OP_INPUT;
}

static bool declares_input(const struct linkage *linkage) {
  const struct du_program *program = linkage->program;
  bool found = false;
  for (du_id id = 0; id < program->symbols.count; id++)
    found |= linkage->symbols[id].is_input;
  for (du_id id = 0; id < program->fields.count; id++)
    found |= (field_at(program, id)->flags & DU_INPUT) != 0;
  for (du_id id = 0; id < program->functions.count; id++)
    for (du_id variable = 0; variable < program->functions.items[id].variable_count; variable++)
      found |= (program->functions.items[id].variables[variable].flags & DU_INPUT) != 0;
  return found;
}

/* Reads of an escaped buffer have no edge to what filled it, so such buffers are noted here. */
struct origin_search origin_search_new(struct arena *arena, const struct usage *usage) {
  const struct points_to *points_to = usage->graph->points_to;
  struct origin_search search = {arena, usage, NEW(arena, uint32_t, usage->graph->nodes.count),
                                 .meeting = meeting_new(arena, usage->shared)};
  search.has_sources = search.has_declared = declares_input(points_to->linkage);
  FOR_EACH_ID(function, points_to->order) {
    const struct body *body = &points_to->bodies[function];
    for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
      search.has_sources |=
          op->kind == OP_INPUT || body->function->symbol == points_to->linkage->main;
      if (op->kind != OP_STORE || !(op->flags & OP_MODELLED) || !is_library_read(body, op->b))
        continue;
      const struct targets *buffers = targets_of(&points_to->memories[function], op->a);
      for (uint32_t k = 0; k < target_count(buffers); k++)
        *map_slot(arena, &search.input_buffers, pair_key(function, buffers->items[k].object)) = 0;
    }
  }
  return search;
}

/* A read loads what it has just stored to return its length, which is a status and no input. */
static bool is_length_of_read(const struct graph *graph, du_id node) {
  const struct op *load = op_of_node(graph, node);
  if (!load || load->kind != OP_LOAD || !(load->flags & OP_MODELLED))
    return false;
  const struct op *ops = body_at(graph, function_of(graph, node))->ops;
  bool follows_store = false;
  for (const struct op *op = load; op >= ops && op->instr == load->instr; op--) {
    if (op->kind == OP_INPUT)
      return follows_store;
    follows_store |= op->kind == OP_STORE;
  }
  return false;
}

static void visit(struct origin_search *search, struct origin_step step, du_id node) {
  enum node_kind kind = node_at(search->usage->graph, node)->kind;
  uint32_t stamp = 2 * search->round + !step.named;
  bool follows_branches = search->is_wide && step.inside != DU_NONE;
  if (((kind == NODE_BRANCH || kind == NODE_CONTROL) && !follows_branches) ||
      search->seen[node] >= stamp || is_length_of_read(search->usage->graph, node) ||
      (kind == NODE_FORMAL_IN && node_at(search->usage->graph, node)->index == ENTRY_INPUT))
    return;
  search->seen[node] = stamp;
  step.node = node;
  PUSH(search->arena, search->steps, step);
}

static void visit_edges(struct origin_search *search, struct origin_step step) {
  const struct graph *graph = search->usage->graph;
  FOR_EACH_NEED(graph, step.node, need) {
    visit(search, step, need);
  }
}

static void visit_branches(struct origin_search *search, struct origin_step step) {
  const struct graph *graph = search->usage->graph;
  FOR_EACH_NEED(graph, step.node, need)
    if (node_at(graph, need)->kind != NODE_OP)
      visit(search, step, need);
}

static void visit_operand(struct origin_search *search, struct origin_step step, du_id op) {
  const struct graph *graph = search->usage->graph;
  if (op != DU_NONE)
    visit(search, step, node_of_site(graph, function_of(graph, step.node), op));
}

static void leave_callee(struct origin_search *search, struct origin_step step) {
  const struct graph *graph = search->usage->graph;
  const struct node *formal = node_at(graph, step.node);
  const id_vector *incoming = &graph->functions[formal->function].incoming;
  struct id_list links = {incoming->items, incoming->count < 8 ? incoming->count : 8};
  if (step.inside != DU_NONE) {
    const struct origin_step *entered = &search->steps.items[step.inside];
    links = (struct id_list){&node_at(graph, entered->node)->index, 1};
    step.inside = entered->inside;
  } else {
    step.is_afar = true;
  }
  for (uint32_t i = 0; i < links.count; i++) {
    const struct link *link = &graph->links.items[links.items[i]];
    if (formal->index < link->in_count)
      visit(search, step, link->first_in + formal->index);
  }
  visit_edges(search, step);
}

static bool reads_escaped_input(const struct origin_search *search, du_id function, du_id address) {
  const struct memory *memory = memory_of(search->usage->graph, function);
  const struct targets *buffers = targets_of(memory, address);
  for (uint32_t i = 0; i < target_count(buffers); i++) {
    du_id object = buffers->items[i].object;
    if (object != WORLD && object_at(memory, object)->escaped &&
        map_get(&search->input_buffers, pair_key(function, object)) != DU_NONE)
      return true;
  }
  return false;
}

static bool is_declared_input(const struct graph *graph, du_id node) {
  const struct symbol_facts *facts = graph->points_to->linkage->symbols;
  const struct body *body =
      node_at(graph, node)->kind == NODE_POOL ? NULL : body_at(graph, function_of(graph, node));
  const struct op *op = op_of_node(graph, node);
  if (node_at(graph, node)->kind == NODE_ACTUAL_OUT)
    return facts[body_at(graph, link_of(graph, node)->callee)->function->symbol].is_input;
  const struct du_instr *instr = op ? instr_of(body, op) : NULL;
  if (instr && instr->kind == DU_CALL && instr->result != DU_NONE &&
      body->op_of_pure[instr->result] == node_at(graph, node)->index)
    return instr->operand != DU_NONE && body->function->exprs[instr->operand].kind == DU_SYMBOL &&
           facts[body->function->exprs[instr->operand].id].is_input;
  return false;
}

/* Such a value has a name already. */
static bool reads_declared_input(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op || (op->kind != OP_LOAD && op->kind != OP_READ))
    return false;
  const struct place place = place_of_node(graph, node);
  return place_is_input(graph, &place);
}

static bool is_source(const struct origin_search *search, du_id function, const struct op *op) {
  const struct graph *graph = search->usage->graph;
  if (op->kind == OP_PARAMETER)
    return op->type.kind == DU_POINTER &&
           body_at(graph, function)->function->symbol == graph->points_to->linkage->main;
  return op->kind == OP_INPUT ||
         (op->kind == OP_LOAD && reads_escaped_input(search, function, op->a));
}

static bool is_scalar(struct du_type type) {
  return !may_hold_pointer(type) && type.bits && type.bits <= 128;
}

/* False if the value was without effect already there. */
static bool pass_store(const struct origin_search *search, struct origin_step *step,
                       const struct op *op) {
  const struct graph *graph = search->usage->graph;
  struct place place = place_of_node(graph, step->node);
  step->stored = true;
  if (search->is_wide || !place_is_named(graph, &place))
    return true;
  bool fills_record = op && op->flags & OP_MODELLED && place_record(graph, &place) != DU_NONE;
  if (fills_record || (step->inside == DU_NONE && op && is_scalar(op->type) &&
                       !(step->is_setter && op->flags & OP_SETS_UP)))
    step->named = true;
  return is_used(search->usage, step->node) || (op && op->flags & OP_SETS_UP);
}

/* A callee's copy of a whole record, as when it returns one, gives the fields no name. */
static bool loads_named_field(const struct origin_search *search, const struct origin_step *step,
                              const struct op *load) {
  const struct graph *graph = search->usage->graph;
  struct place place = place_of_node(graph, step->node);
  return is_scalar(load->type) && place_is_named(graph, &place) &&
         place_ends_in_named_field(graph, &place) &&
         (step->inside == DU_NONE || !is_implicit(graph, step->node));
}

static void expand_op(struct origin_search *search, struct origin_step step, const struct op *op,
                      bool first) {
  const struct node *node = node_at(search->usage->graph, step.node);
  const struct memory *memory = memory_of(search->usage->graph, node->function);
  if (op->kind == OP_ASSIGN || op->kind == OP_STORE) {
    if (first || pass_store(search, &step, op))
      visit_operand(search, step, op->b);
    if (search->is_wide && step.inside != DU_NONE)
      visit_branches(search, step);
  } else if (op->kind == OP_INDEX) {
    const struct op *index = op->b == DU_NONE ? NULL : &memory->body->ops[op->b];
    step.at_zero &= index && index->kind == OP_CONSTANT && index->number == 0;
    visit_operand(search, step, op->a);
  } else if (op->kind != OP_CALL || !calls_unseen_code(memory, node->index)) {
    step.stored |= op->kind == OP_LOAD;
    step.named |= op->kind == OP_LOAD && loads_named_field(search, &step, op);
    step.at_zero =
        op->kind == OP_LOAD ? op->type.kind == DU_POINTER : step.at_zero && op->kind != OP_PHI;
    visit_edges(search, step);
  }
}

static void expand(struct origin_search *search, du_id index) {
  const struct graph *graph = search->usage->graph;
  struct origin_step step = search->steps.items[index];
  const struct node *node = node_at(graph, step.node);
  if (node->kind == NODE_OP) {
    expand_op(search, step, op_of_node(graph, step.node), index == 0);
  } else if (node->kind == NODE_FORMAL_IN) {
    leave_callee(search, step);
  } else if (node->kind != NODE_ACTUAL_OUT) {
    visit_edges(search, step);
  } else if (index == 0 || pass_store(search, &step, NULL)) {
    const struct link *link = &graph->links.items[node->index];
    step.inside = index;
    visit(search, step, graph->functions[link->callee].first_out + (step.node - link->first_out));
  }
}

static bool is_setter(const struct usage *usage, du_id node) {
  const struct op *store = op_of_node(usage->graph, node);
  const struct body *body = store ? body_at(usage->graph, function_of(usage->graph, node)) : NULL;
  const struct op *value =
      store && usage->is_held[node] ? &body->ops[without_casts(body, store->b)] : NULL;
  return value && value->kind == OP_READ && value->id < body->parameter_count;
}

struct origin origin_of(struct origin_search *search, du_id node) {
  const struct graph *graph = search->usage->graph;
  search->round++;
  search->steps.count = 0;
  visit(search,
        (struct origin_step){.inside = DU_NONE, .is_setter = is_setter(search->usage, node)}, node);
  struct origin origin = {NOT_INPUT, false, false};
  for (du_id i = 0; i < search->steps.count && i < MAX_STEPS && origin.kind != FRESH_INPUT; i++) {
    const struct origin_step *step = &search->steps.items[i];
    const struct op *op = op_of_node(graph, step->node);
    if (search->has_declared &&
        (is_declared_input(graph, step->node) || reads_declared_input(graph, step->node)))
      origin = (struct origin){
          step->named || reads_declared_input(graph, step->node) ? COMPUTED_INPUT : FRESH_INPUT,
          false, false};
    else if (op && is_source(search, function_of(graph, step->node), op))
      origin = (struct origin){step->named ? COMPUTED_INPUT : FRESH_INPUT,
                               op->kind == OP_PARAMETER && step->at_zero,
                               op->kind == OP_INPUT && op->a == DU_NONE && !step->stored};
    else
      expand(search, i);
  }
  return origin;
}

/* A call that the graph takes for unseen code has callees all the same. */
static void cross_unseen_call(struct origin_search *search, struct origin_step step,
                              const struct op *op) {
  const struct graph *graph = search->usage->graph;
  const struct shared *shared = search->usage->shared;
  const struct node *node = node_at(graph, step.node);
  for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
    visit_operand(search, step, body_at(graph, node->function)->arguments[op->id + i]);
  struct id_list callers =
      op->kind == OP_PARAMETER ? related(&shared->callers, node->function) : (struct id_list){0};
  step.inside = DU_NONE;
  step.is_afar = true;
  for (uint32_t i = 0; i < callers.count && i < MAX_STORES; i++) {
    const struct op_site site = shared->sites[callers.items[i]];
    const struct body *caller = body_at(graph, site.function);
    if (calls_unseen_code(memory_of(graph, site.function), site.op) &&
        op->id < caller->ops[site.op].number)
      visit(search, step,
            graph->functions[site.function].first_op +
                caller->arguments[caller->ops[site.op].id + op->id]);
  }
}

/* The graph follows a variable that stays in its function, and no other memory for certain. */
static void cross_shared_memory(struct origin_search *search, struct origin_step step) {
  const struct graph *graph = search->usage->graph;
  const struct node *node = node_at(graph, step.node);
  const struct memory *memory = memory_of(graph, node->function);
  const struct targets *address = targets_of(memory, op_of_node(graph, step.node)->a);
  bool is_local = true;
  for (uint32_t i = 0; i < target_count(address); i++)
    is_local &= !object_at(memory, address->items[i].object)->escaped &&
                object_at(memory, address->items[i].object)->export_index == DU_NONE;
  du_id access = access_at(search->usage->shared, node->function, node->index);
  if (is_local || access == DU_NONE || !find_stores(&search->meeting, access, MAX_STORES))
    return;
  step.inside = DU_NONE;
  step.is_afar = true;
  for (uint32_t i = 0; i < search->meeting.found.count; i++)
    visit(search, step,
          graph->functions[search->meeting.found.items[i].function].first_op +
              search->meeting.found.items[i].op);
}

static void note_supply(const struct origin_search *search, const struct origin_step *step,
                        const struct op *op, struct supply *supply) {
  const struct graph *graph = search->usage->graph;
  const struct node *node = node_at(graph, step->node);
  const struct body *body = body_at(graph, node->function);
  bool is_library_value = op->kind == OP_INPUT || (op->kind == OP_COMPUTE && op->a == DU_NONE);
  const char *callee = op->kind == OP_LITERAL || is_library_value
                           ? callee_name(program_of(graph), body, node->index)
                           : "";
  supply->by_literal |= op->kind == OP_LITERAL && !step->is_afar && step->inside == DU_NONE &&
                        !mentions_any(callee, "printf scanf");
  bool is_value = op->kind == OP_INPUT &&
                  (instr_of(body, op)->kind == DU_LOAD || mentions_any(callee, "getenv"));
  bool is_key = op->kind == OP_COMPUTE && op->a == DU_NONE && mentions_any(callee, "getopt");
  bool is_arguments =
      op->kind == OP_PARAMETER && holds_arguments(&body->function->variables[op->id]);
  if (!is_value && !is_key && !is_arguments && !is_source(search, node->function, op))
    return;
  bool is_typed = is_value || is_key || op->kind == OP_PARAMETER;
  if (is_typed && !supply->from_command_line)
    supply->via_state = step->via_state;
  supply->is_option_value |= is_value;
  supply->from_command_line |= is_typed;
  supply->from_data |= !is_typed;
}

static bool reads_state(const struct graph *graph, const struct origin_step *step,
                        const struct op *op) {
  if (step->inside != DU_NONE || step->is_afar || op->kind != OP_LOAD || !is_scalar(op->type))
    return false;
  const struct op *address = &body_at(graph, function_of(graph, step->node))->ops[op->a];
  return address->kind == OP_SYMBOL ||
         (address->kind == OP_FIELD && *field_at(program_of(graph), address->id)->name);
}

struct supply supply_of(struct origin_search *search, du_id node, uint32_t limit) {
  const struct graph *graph = search->usage->graph;
  search->round++;
  search->steps.count = 0;
  search->is_wide = true;
  next_round(&search->meeting);
  visit(search, (struct origin_step){.inside = DU_NONE}, node);
  struct supply supply = {0};
  for (du_id i = 0; i < search->steps.count && i < limit &&
                    !(supply.from_command_line && (supply.by_literal || i > MAX_STEPS));
       i++) {
    const struct op *op = op_of_node(graph, search->steps.items[i].node);
    if (op) {
      note_supply(search, &search->steps.items[i], op, &supply);
      search->steps.items[i].via_state |= reads_state(graph, &search->steps.items[i], op);
    }
    expand(search, i);
    if (op && op->kind == OP_LOAD)
      cross_shared_memory(search, search->steps.items[i]);
    else if (op &&
             (op->kind == OP_PARAMETER ||
              (op->kind == OP_CALL &&
               calls_unseen_code(memory_of(graph, function_of(graph, search->steps.items[i].node)),
                                 node_at(graph, search->steps.items[i].node)->index))))
      cross_unseen_call(search, search->steps.items[i], op);
  }
  search->is_wide = false;
  return supply;
}
