#include "settings/fate.h"

#include "naming/spelling.h"
#include "settings/bits.h"
#include "settings/wording.h"

enum { MAX_STEPS = 20000, MAX_DEPTH = 4 };

enum state {
  IS_FREE = 1 << 0,     /* it may return to any caller */
  IS_COMPUTED = 1 << 1, /* it is no longer the setting itself, and so cannot be an echo */
  IS_JOINED = 1 << 2,   /* other data has been put beside it, as in a message */
  IS_CONTROL = 1 << 3,  /* it decides whether the node runs */
  ECHO_SHIFT = 4,       /* above this: what a call on the way says of any print that follows */
  STATE_BITS = 8,
};

struct item_on_way {
  du_id node;
  uint32_t state;
  uint64_t bits; /* of the node's value that depend on the setting */
};

struct walk {
  struct arena *scratch;
  struct readers *readers;
  const struct settings *settings;
  const struct graph *graph;
  const struct fate_question *question;
  VECTOR(struct item_on_way) steps;
  struct map seen;    /* by node and state: the last step */
  struct map entered; /* by link: the states that it was entered in, as far as IS_FREE goes */
  id_vector returned; /* steps at formal outputs */
  struct fate fate;
};

static void visit(struct walk *walk, du_id node, uint32_t state, uint64_t bits) {
  const struct usage *usage = walk->readers->usage;
  if (!is_used(usage, node) || !usage->shared->runs[node_at(walk->graph, node)->function])
    return;
  du_id *slot = map_slot(walk->scratch, &walk->seen, (uint64_t)node << STATE_BITS | state);
  uint64_t known = *slot == DU_NONE ? 0 : walk->steps.items[*slot].bits;
  if (!(bits & ~known))
    return;
  *slot = walk->steps.count;
  PUSH(walk->scratch, walk->steps, (struct item_on_way){node, state, bits | known});
}

static void end_at(struct walk *walk, enum ending_kind kind, enum echo echo, du_id node) {
  PUSH(walk->scratch, walk->fate.endings, (struct ending){kind, echo, node});
  walk->fate.echoes |= kind == ENDS_IN_ECHO ? 1U << echo : 0;
}

/* Whether it is made of constants, literals and the setting's own variable. */
static bool is_fixed(const struct walk *walk, du_id function, du_id id, uint32_t depth) {
  const struct op *op = id == DU_NONE ? NULL : &body_at(walk->graph, function)->ops[id];
  if (!op || op->kind == OP_CONSTANT || op->kind == OP_LITERAL)
    return true;
  if (op->kind == OP_FIELD)
    return is_string_record(program_of(walk->graph),
                            program_of(walk->graph)->fields.items[op->id].owner);
  if (op->kind == OP_SYMBOL)
    return symbol_at(program_of(walk->graph), op->id)->flags & DU_CONSTANT;
  if (op->kind == OP_READ || (op->kind == OP_LOAD && !(op->flags & OP_MODELLED))) {
    const struct place place = place_of_op(walk->graph, function, id);
    return variable_key(walk->graph, &place) == walk->question->variable;
  }
  return depth && (op->kind == OP_COMPUTE || op->kind == OP_COPY || op->kind == OP_LOAD) &&
         is_fixed(walk, function, op->a, depth - 1) && is_fixed(walk, function, op->b, depth - 1);
}

static bool only_formats(const struct graph *graph, const struct body *body, du_id op) {
  const char *name = callee_name(program_of(graph), body, op);
  return !*name || mentions_any(name, "printf puts putc strlen strcat strcpy strdup syslog warn");
}

static uint32_t state_after(const struct walk *walk, const struct item_on_way *step, du_id user) {
  const struct node *node = node_at(walk->graph, user);
  const struct op *op = op_of_node(walk->graph, user);
  const struct node *from = node_at(walk->graph, step->node);
  if (!op || from->kind != NODE_OP || (op->kind != OP_COMPUTE && op->kind != OP_INDEX))
    return step->state;
  /* To set or keep other bits of a word leaves a switch's own as they were. */
  if (step->bits != UINT64_MAX && op->kind == OP_COMPUTE &&
      (op->operation == DU_OR || op->operation == DU_AND))
    return step->state;
  bool is_alone = is_fixed(walk, node->function, op->a == from->index ? op->b : op->a, MAX_DEPTH);
  /* A setting may choose a word from a table, and an offset into text chooses what is printed. */
  if (op->kind == OP_INDEX && op->number == 1 &&
      body_at(walk->graph, node->function)->ops[op->a].kind != OP_FIELD)
    return step->state | IS_COMPUTED;
  if (op->kind == OP_INDEX || op->operation == DU_CAST)
    return is_alone ? step->state : step->state | IS_COMPUTED;
  if (op->operation != DU_MIX)
    return is_alone && !(step->state & IS_JOINED) ? step->state : step->state | IS_COMPUTED;
  if (is_alone)
    return step->state;
  return step->state | (only_formats(walk->graph, body_at(walk->graph, node->function), node->index)
                            ? IS_JOINED
                            : IS_COMPUTED);
}

static bool decides(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  return node->kind == NODE_BRANCH || node->kind == NODE_CONTROL ||
         (node->kind == NODE_FORMAL_IN && node->index == ENTRY_INPUT);
}

static void visit_users(struct walk *walk, const struct item_on_way *step) {
  const struct node *node = node_at(walk->graph, step->node);
  struct id_list users = users_of(&walk->readers->users, step->node);
  for (uint32_t i = 0; i < users.count; i++) {
    du_id user = users.items[i];
    const struct op *op = op_of_node(walk->graph, user);
    uint32_t state = (state_after(walk, step, user) & ~IS_CONTROL) |
                     (decides(walk->graph, step->node) ? IS_CONTROL : 0);
    uint64_t bits = step->bits;
    if (op && node->kind == NODE_OP)
      bits = bits_after(walk->readers->usage, node->function, op, node->index, bits);
    if (!bits)
      end_at(walk, ENDS_MASKED, NO_ECHO, user);
    else if (walk->readers->usage->is_held[user])
      end_at(walk, ENDS_UNREAD, NO_ECHO, user);
    else
      visit(walk, user, state, bits);
  }
}

static void note_entry(struct walk *walk, du_id id, uint32_t state);

static void take_reading(struct walk *walk, const struct item_on_way *step,
                         const struct readership *reading, uint32_t width) {
  walk->fate.has_effect |= reading->is_unknown;
  walk->fate.obstacle = graver_cause(walk->fate.obstacle, reading->cause);
  if (!reading->loads.count && step->node != DU_NONE)
    end_at(walk, ENDS_UNREAD, NO_ECHO, step->node);
  uint32_t state = (step->state & ~IS_CONTROL) | (reading->has_left ? IS_FREE : 0);
  for (uint32_t i = 0; i < reading->links.count; i++)
    note_entry(walk, reading->links.items[i], state);
  for (uint32_t i = 0; i < reading->loads.count; i++) {
    du_id load = reading->loads.items[i];
    const struct op *op = op_of_node(walk->graph, load);
    const struct op *address =
        &body_at(walk->graph, node_at(walk->graph, load)->function)->ops[op->a];
    bool is_whole = op->type.bits == width && address->kind != OP_INDEX;
    bool is_here = step->node == DU_NONE || node_at(walk->graph, load)->function ==
                                                node_at(walk->graph, step->node)->function;
    walk->fate.is_read |= !is_implicit(walk->graph, load);
    visit(walk, load, is_here || reading->has_left ? state : state & ~IS_FREE,
          is_whole ? step->bits : UINT64_MAX);
  }
}

/* Whether the length that the print gives is used. */
static bool is_counted(struct walk *walk, du_id print) {
  const struct node *node = node_at(walk->graph, print);
  const struct body *body = body_at(walk->graph, node->function);
  const struct du_instr *call = instr_of(body, &body->ops[node->index]);
  return call->kind == DU_CALL && call->result != DU_NONE &&
         users_of(&walk->readers->users, print - node->index + body->op_of_pure[call->result])
             .count;
}

static void take_print(struct walk *walk, const struct item_on_way *step) {
  const struct graph *graph = walk->graph;
  du_id function = node_at(graph, step->node)->function;
  enum echo echo = echo_by_wording(walk->scratch, graph, step->node, walk->question->echoed);
  if (echo == NO_ECHO)
    echo = (enum echo)(step->state >> ECHO_SHIFT);
  const char *text =
      text_on_line(walk->scratch, body_at(graph, function), node_at(graph, step->node)->index);
  /* Text that starts each line of a log is there to be printed. */
  if (echo == ECHO_LOG ||
      (echo == NO_ECHO &&
       (walk->question->echoed.is_text ? starts_with_words(text)
                                       : *text || op_of_node(graph, step->node)->kind != OP_STORE)))
    echo = is_log_print(graph, step->node) ? ECHO_LOG : NO_ECHO;
  if (step->state & IS_CONTROL &&
      !(lists_settings(graph, function) && has_word_of(text, walk->question->echoed.name)))
    echo = NO_ECHO;
  /* A width or a precision is there to shape the print. */
  if (echo == NO_ECHO || step->state & IS_COMPUTED || takes_width(text) ||
      is_counted(walk, step->node))
    walk->fate.has_effect = true;
  else
    end_at(walk, ENDS_IN_ECHO, echo, step->node);
}

/* As in `flag ? "on" : "off"`, which still tells the setting and nothing else. */
static bool only_chooses_words(const struct walk *walk, du_id node, const struct op *write) {
  const struct place place = place_of_node(walk->graph, node);
  return !place_is_named(walk->graph, &place) &&
         is_fixed(walk, place.function, write->b, MAX_DEPTH);
}

/* As in `left--`, after which it is no longer what was set. */
static bool counts(const struct walk *walk, du_id node, const struct op *write) {
  const struct body *body = body_at(walk->graph, node_at(walk->graph, node)->function);
  const struct op *value = &body->ops[without_casts(body, write->b)];
  return value->kind == OP_COMPUTE &&
         (value->operation == DU_ADD || value->operation == DU_SUBTRACT);
}

static void take_write(struct walk *walk, struct item_on_way step, const struct op *op) {
  PUSH(walk->scratch, walk->fate.writes, step.node);
  const struct item_on_way arrived = step;
  if (step.state & IS_CONTROL ? !only_chooses_words(walk, step.node, op)
                              : step.node != walk->question->write && counts(walk, step.node, op))
    step.state |= IS_COMPUTED;
  if (op->kind == OP_ASSIGN) {
    visit_users(walk, &step);
    return;
  }
  const struct readership reading = readership_of_write(walk->readers, walk->scratch, step.node);
  if (reading.is_shared && is_print(walk->graph, step.node))
    take_print(walk, &arrived);
  else
    take_reading(walk, &step, &reading, op->type.bits);
}

static void return_through(struct walk *walk, du_id id, struct item_on_way step) {
  const struct link *link = &walk->graph->links.items[id];
  uint32_t entries = map_get(&walk->entered, id);
  if (entries == DU_NONE && !(step.state & IS_FREE))
    return;
  bool is_free = step.state & IS_FREE || entries & IS_FREE;
  visit(walk, link->first_out + RESULT_OUTPUT, (step.state & ~IS_CONTROL) | (is_free ? IS_FREE : 0),
        step.bits);
}

static void note_entry(struct walk *walk, du_id id, uint32_t state) {
  du_id *entries = map_slot(walk->scratch, &walk->entered, id);
  uint32_t before = *entries;
  *entries = (before == DU_NONE ? 0 : before) | (state & IS_FREE);
  if (*entries == before)
    return;
  for (uint32_t i = 0; i < walk->returned.count; i++) {
    const struct item_on_way step = walk->steps.items[walk->returned.items[i]];
    if (node_at(walk->graph, step.node)->function == walk->graph->links.items[id].callee)
      return_through(walk, id, step);
  }
}

static void enter_callee(struct walk *walk, const struct item_on_way *step) {
  const struct graph *graph = walk->graph;
  du_id id = node_at(graph, step->node)->index;
  const struct link *link = &graph->links.items[id];
  uint32_t input = step->node - link->first_in;
  uint32_t state = step->state & ~IS_FREE & ~IS_CONTROL;
  if (!(state >> ECHO_SHIFT))
    state |= echo_by_wording(walk->scratch, graph, step->node, walk->question->echoed)
             << ECHO_SHIFT;
  bool shapes = is_library_code(program_of(graph), link->callee) &&
                mentions_any(function_name(graph, link->callee), "::set");
  bool keeps_bits =
      input != ENTRY_INPUT &&
      body_at(graph, link->callee)->function->variables[input - FIRST_PARAMETER_INPUT].kind !=
          DU_VARARGS;
  note_entry(walk, id, step->state);
  visit(walk, graph->functions[link->callee].first_in + input,
        input == ENTRY_INPUT || shapes ? state | IS_COMPUTED : state,
        keeps_bits ? step->bits : UINT64_MAX);
}

static void return_result(struct walk *walk, du_id index) {
  const struct item_on_way step = walk->steps.items[index];
  const struct graph *graph = walk->graph;
  const struct shared *shared = walk->readers->usage->shared;
  du_id function = node_at(graph, step.node)->function;
  uint32_t before = walk->steps.count;
  PUSH(walk->scratch, walk->returned, index);
  const id_vector *incoming = &graph->functions[function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++)
    return_through(walk, incoming->items[i], step);
  if (!(step.state & IS_FREE))
    return;
  walk->fate.has_effect |= shared->callbacks[function] != DU_NONE;
  struct id_list callers = related(&shared->callers, function);
  for (uint32_t i = 0; i < callers.count; i++) {
    const struct op_site site = shared->sites[callers.items[i]];
    if (calls_unseen_code(&graph->points_to->memories[site.function], site.op))
      visit_users(walk, &(struct item_on_way){graph->functions[site.function].first_op + site.op,
                                              step.state, step.bits});
  }
  if (walk->steps.count == before)
    end_at(walk, ENDS_DROPPED, NO_ECHO, step.node);
}

/* A test that rules code out is used for what that code would do, and has no edge to show it. */
static bool may_rule_out_code(const struct usage *usage, du_id function) {
  const struct function_graph *own = &usage->graph->functions[function];
  for (du_id node = own->first_op; usage->never_runs && node < own->end; node++)
    if (usage->never_runs[node])
      return true;
  return false;
}

static void take_branch(struct walk *walk, struct item_on_way step) {
  /* A switch has no limits: if it stops the program, as --help does, it has done its job. */
  if (!walk->question->is_switch && !(step.state & (IS_COMPUTED | IS_JOINED | IS_CONTROL)) &&
      is_limit_check(walk->scratch, walk->settings, step.node)) {
    end_at(walk, ENDS_IN_ECHO, ECHO_CHECK, step.node);
    return;
  }
  walk->fate.has_effect |=
      may_rule_out_code(walk->readers->usage, node_at(walk->graph, step.node)->function);
  step.bits = UINT64_MAX;
  step.state |= step.state & IS_JOINED ? IS_COMPUTED : 0;
  visit_users(walk, &step);
}

static void take_step(struct walk *walk, du_id index) {
  const struct item_on_way step = walk->steps.items[index];
  const struct node *node = node_at(walk->graph, step.node);
  const struct op *op = op_of_node(walk->graph, step.node);
  if (op && (op->kind == OP_ASSIGN || op->kind == OP_STORE))
    take_write(walk, step, op);
  else if (op && op->kind == OP_CONFIRM)
    take_write(
        walk,
        (struct item_on_way){step.node - node->index + op->a, step.state | IS_COMPUTED, UINT64_MAX},
        &body_at(walk->graph, node->function)->ops[op->a]);
  else if (op && op->flags & OP_RELEASES)
    end_at(walk, ENDS_FREED, NO_ECHO, step.node);
  else if (is_output(&walk->readers->users, step.node) && is_print(walk->graph, step.node))
    take_print(walk, &step);
  else if (is_output(&walk->readers->users, step.node))
    walk->fate.has_effect = true;
  else if (node->kind == NODE_BRANCH)
    take_branch(walk, step);
  else if (node->kind == NODE_ACTUAL_IN)
    enter_callee(walk, &step);
  else if (node->kind == NODE_FORMAL_OUT)
    return_result(walk, index);
  else
    visit_users(walk, &step);
}

struct fate fate_of(struct arena *scratch, struct readers *readers, const struct settings *settings,
                    const struct fate_question *question) {
  struct walk walk = {scratch, readers, settings, settings->graph, question, .fate.echoes = 0};
  const struct item_on_way start = {question->write, IS_FREE, question->bits};
  if (start.node != DU_NONE && op_of_node(walk.graph, start.node)) {
    visit(&walk, start.node, start.state, start.bits);
  } else {
    const struct readership reading = start.node == DU_NONE
                                          ? readership_of_access(readers, scratch, question->access)
                                          : readership_of_write(readers, scratch, start.node);
    take_reading(&walk, &start, &reading, 0);
  }
  for (du_id index = 0; index < walk.steps.count && !walk.fate.has_effect; index++) {
    take_step(&walk, index);
    walk.fate.has_effect |= walk.steps.count > MAX_STEPS;
  }
  return walk.fate;
}
