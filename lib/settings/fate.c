#include "settings/fate.h"

#include "naming/spelling.h"
#include "settings/bits.h"
#include "settings/wording.h"

enum { MAX_STEPS = 20000, MAX_DEPTH = 4 };

enum state {
  IS_COMPUTED = 1 << 0, /* it is no longer the setting itself, and so cannot be an echo */
  IS_JOINED = 1 << 1,   /* other data has been put beside it, as in a message */
  IS_CONTROL = 1 << 2,  /* it decides whether the node runs */
  ECHO_SHIFT = 3,       /* a bit for each kind of echo that a call on the way makes of any print */
  UNANNOUNCED = 1 << (ECHO_SHIFT + NO_ECHO),
};

/* What the setting has become at a node, over all the paths there. */
struct carried {
  du_id node;
  uint32_t state;
  uint64_t bits; /* of the node's value that depend on the setting; 0 while the walk only passes */
};

struct fates {
  const struct settings *settings;
  const struct usage *usage;
  const struct graph *graph;
  struct load_finder readers;
  struct walk walk;
  id_vector reached;

  /* Of the question at hand. */
  struct arena *scratch;
  const struct fate_question *question;
  VECTOR(struct carried) all_carried;
  struct map by_node;
  uint32_t steps;
  struct fate fate;
};

static struct carried carried_at(const struct fates *fates, du_id node) {
  du_id id = map_get(&fates->by_node, node);
  return id == DU_NONE ? (struct carried){node, 0, 0} : fates->all_carried.items[id];
}

static void carry(struct fates *fates, struct carried carried) {
  du_id *id = map_slot(fates->scratch, &fates->by_node, carried.node);
  if (*id == DU_NONE) {
    *id = fates->all_carried.count;
    PUSH(fates->scratch, fates->all_carried, (struct carried){carried.node, 0, 0});
    PUSH(fates->walk.arena, fates->reached, carried.node);
  }
  struct carried *known = &fates->all_carried.items[*id];
  if (!(carried.state & ~known->state) && !(carried.bits & ~known->bits))
    return;
  known->state |= carried.state;
  known->bits |= carried.bits;
  walk_again(&fates->walk, (struct item){carried.node, 0});
}

static bool matters(const struct fates *fates, du_id node) {
  du_id function = function_of(fates->graph, node);
  return is_used(fates->usage, node) && function != DU_NONE && fates->usage->shared->runs[function];
}

/* Goes on at a node that no edge leads to. */
static void send(struct fates *fates, struct carried carried, uint64_t ways) {
  carry(fates, carried);
  walk_mark(&fates->walk, (struct item){carried.node, 0}, ways);
}

static void end_at(struct fates *fates, enum ending_kind kind, enum echo echo, du_id node) {
  PUSH(fates->scratch, fates->fate.endings, (struct ending){kind, echo, node});
  fates->fate.echoes |= kind == ENDS_IN_ECHO ? 1U << echo : 0;
}

/* Whether it is made of constants, literals and the setting's own variable. */
static bool is_fixed(const struct fates *fates, du_id function, du_id id, uint32_t depth) {
  const struct op *op = id == DU_NONE ? NULL : &body_at(fates->graph, function)->ops[id];
  if (!op || op->kind == OP_CONSTANT || op->kind == OP_LITERAL)
    return true;
  if (op->kind == OP_FIELD)
    return is_string_record(program_of(fates->graph),
                            program_of(fates->graph)->fields.items[op->id].owner);
  if (op->kind == OP_SYMBOL)
    return symbol_at(program_of(fates->graph), op->id)->flags & DU_CONSTANT;
  if (op->kind == OP_READ || (op->kind == OP_LOAD && !(op->flags & OP_MODELLED))) {
    const struct place place = place_of_op(fates->graph, function, id);
    return variable_key(fates->graph, &place) == fates->question->variable;
  }
  return depth && (op->kind == OP_COMPUTE || op->kind == OP_COPY || op->kind == OP_LOAD) &&
         is_fixed(fates, function, op->a, depth - 1) && is_fixed(fates, function, op->b, depth - 1);
}

static bool only_formats(const struct graph *graph, const struct body *body, du_id op) {
  const char *name = callee_name(program_of(graph), body, op);
  return !*name || mentions_any(name, "printf puts putc strlen strcat strcpy strdup syslog warn");
}

static uint32_t state_after(const struct fates *fates, const struct carried *step, du_id user) {
  const struct node *node = node_at(fates->graph, user);
  const struct op *op = op_of_node(fates->graph, user);
  const struct node *from = node_at(fates->graph, step->node);
  if (!op || from->kind != NODE_OP || (op->kind != OP_COMPUTE && op->kind != OP_INDEX))
    return step->state;
  /* To set or keep other bits of a word leaves a switch's own as they were. */
  if (step->bits != UINT64_MAX && op->kind == OP_COMPUTE &&
      (op->operation == DU_OR || op->operation == DU_AND))
    return step->state;
  bool is_alone = is_fixed(fates, node->function, op->a == from->index ? op->b : op->a, MAX_DEPTH);
  /* A setting may choose a word from a table, and an offset into text chooses what is printed. */
  if (op->kind == OP_INDEX && op->number == 1 &&
      body_at(fates->graph, node->function)->ops[op->a].kind != OP_FIELD)
    return step->state | IS_COMPUTED;
  if (op->kind == OP_INDEX || op->operation == DU_CAST)
    return is_alone ? step->state : step->state | IS_COMPUTED;
  if (op->operation != DU_MIX)
    return is_alone && !(step->state & IS_JOINED) ? step->state : step->state | IS_COMPUTED;
  if (is_alone)
    return step->state;
  return step->state |
         (only_formats(fates->graph, body_at(fates->graph, node->function), node->index)
              ? IS_JOINED
              : IS_COMPUTED);
}

static struct carried along_edge(const struct fates *fates, struct carried carried, du_id user) {
  const struct node *node = node_at(fates->graph, carried.node);
  const struct op *op = op_of_node(fates->graph, user);
  uint32_t state = state_after(fates, &carried, user) & ~IS_CONTROL;
  if (node->kind != NODE_ACTUAL_IN && is_decision(fates->graph, carried.node))
    state |= IS_CONTROL;
  if (node->kind == NODE_BRANCH)
    return (struct carried){user, state & IS_JOINED ? state | IS_COMPUTED : state, UINT64_MAX};
  return (struct carried){user, state,
                          op && node->kind == NODE_OP ? bits_after(fates->usage, node->function, op,
                                                                   node->index, carried.bits)
                                                      : carried.bits};
}

static struct carried into_callee(const struct fates *fates, struct carried carried, du_id formal) {
  const struct graph *graph = fates->graph;
  du_id callee = function_of(graph, formal);
  uint32_t input = node_at(graph, formal)->index;
  uint32_t state = carried.state & ~IS_CONTROL;
  if (state & UNANNOUNCED)
    state = (state & ~UNANNOUNCED) |
            1U << (ECHO_SHIFT +
                   echo_by_wording(fates->scratch, graph, carried.node, fates->question->echoed));
  bool shapes = is_library_code(program_of(graph), callee) &&
                mentions_any(function_name(graph, callee), "::set");
  bool keeps_bits =
      input != ENTRY_INPUT &&
      body_at(graph, callee)->function->variables[input - FIRST_PARAMETER_INPUT].kind != DU_VARARGS;
  return (struct carried){formal, input == ENTRY_INPUT || shapes ? state | IS_COMPUTED : state,
                          keeps_bits ? carried.bits : UINT64_MAX};
}

/* Whether what the node gives goes into memory, or lies there. */
static bool gives_memory(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  const struct link *link = is_actual(node) ? &graph->links.items[node->index] : NULL;
  uint32_t port = link ? port_of_actual(graph, id) : node->index;
  if (node->kind == NODE_ACTUAL_IN || node->kind == NODE_FORMAL_IN)
    return port >= first_port_input(body_at(graph, link ? link->callee : node->function));
  if (node->kind == NODE_ACTUAL_OUT || node->kind == NODE_FORMAL_OUT)
    return port != RESULT_OUTPUT;
  return op ? op->kind == OP_STORE || op->kind == OP_CONFIRM
            : node->kind == NODE_MERGE || node->kind == NODE_PART;
}

/* Through memory the walk only finds the ways to each load, which the write has told what it
 * carries. */
static bool may_arrive(void *context, du_id from, struct item to, uint64_t ways) {
  (void)ways;
  struct fates *fates = context;
  bool is_held = fates->usage->is_held[to.node];
  if (fates->fate.has_effect || !(is_held || matters(fates, to.node)))
    return false;
  if (gives_memory(fates->graph, from)) {
    carry(fates, (struct carried){to.node, 0, 0});
    return true;
  }
  struct carried carried = carried_at(fates, from);
  if (!carried.bits)
    return false;
  carried = node_at(fates->graph, from)->kind == NODE_ACTUAL_IN
                ? into_callee(fates, carried, to.node)
                : along_edge(fates, carried, to.node);
  if (!carried.bits || is_held) {
    end_at(fates, carried.bits ? ENDS_UNREAD : ENDS_MASKED, NO_ECHO, to.node);
    return false;
  }
  carry(fates, carried);
  return true;
}

/* False if the graph does not lead to the loads. */
static bool take_reading(struct fates *fates, struct carried write,
                         const struct readership *reading, uint32_t width) {
  fates->fate.has_effect |= reading->is_unknown;
  fates->fate.obstacle = graver_cause(fates->fate.obstacle, reading->cause);
  if (!reading->loads.count && write.node != DU_NONE)
    end_at(fates, ENDS_UNREAD, NO_ECHO, write.node);
  FOR_EACH_ID(load, reading->loads) {
    const struct op *op = op_of_node(fates->graph, load);
    const struct op *address = &body_at(fates->graph, function_of(fates->graph, load))->ops[op->a];
    bool is_whole = op->type.bits == width && address->kind != OP_INDEX;
    fates->fate.is_read |= !is_implicit(fates->graph, load);
    if (matters(fates, load))
      send(fates,
           (struct carried){load, write.state & ~IS_CONTROL, is_whole ? write.bits : UINT64_MAX},
           reading->is_shared ? WAY_FREE : 0);
  }
  return !reading->is_shared;
}

/* Whether the length that the print gives is used. */
static bool is_counted(const struct fates *fates, du_id print) {
  const struct node *node = node_at(fates->graph, print);
  const struct body *body = body_at(fates->graph, node->function);
  const struct du_instr *call = instr_of(body, &body->ops[node->index]);
  return call->kind == DU_CALL && call->result != DU_NONE &&
         users_of(fates->scratch, fates->usage,
                  print - node->index + body->op_of_pure[call->result])
             .count;
}

static void take_print(struct fates *fates, struct carried print, enum echo announced) {
  const struct graph *graph = fates->graph;
  du_id function = function_of(graph, print.node);
  enum echo echo = echo_by_wording(fates->scratch, graph, print.node, fates->question->echoed);
  if (echo == NO_ECHO)
    echo = announced;
  const char *text =
      text_on_line(fates->scratch, body_at(graph, function), node_at(graph, print.node)->index);
  /* Text that starts each line of a log is there to be printed. */
  if (echo == ECHO_LOG ||
      (echo == NO_ECHO && (fates->question->echoed.is_text
                               ? starts_with_words(text)
                               : *text || op_of_node(graph, print.node)->kind != OP_STORE)))
    echo = is_log_print(graph, print.node) ? ECHO_LOG : NO_ECHO;
  if (print.state & IS_CONTROL &&
      !(lists_settings(graph, function) && has_word_of(text, fates->question->echoed.name)))
    echo = NO_ECHO;
  /* A width or a precision is there to shape the print. */
  if (echo == NO_ECHO || print.state & IS_COMPUTED || takes_width(text) ||
      is_counted(fates, print.node))
    fates->fate.has_effect = true;
  else
    end_at(fates, ENDS_IN_ECHO, echo, print.node);
}

static void take_output(struct fates *fates, struct carried carried) {
  fates->fate.has_effect |= !is_print(fates->graph, carried.node);
  for (enum echo echo = NO_ECHO; echo < ECHO_KINDS && !fates->fate.has_effect; echo++)
    if (carried.state >> (ECHO_SHIFT + echo) & 1)
      take_print(fates, carried, echo);
}

/* As in `flag ? "on" : "off"`, which still tells the setting and nothing else. */
static bool only_chooses_words(const struct fates *fates, du_id node, const struct op *write) {
  const struct place place = place_of_node(fates->graph, node);
  return !place_is_named(fates->graph, &place) &&
         is_fixed(fates, place.function, write->b, MAX_DEPTH);
}

/* As in `left--`, after which it is no longer what was set. */
static bool counts(const struct fates *fates, du_id node, const struct op *write) {
  const struct body *body = body_at(fates->graph, function_of(fates->graph, node));
  const struct op *value = &body->ops[without_casts(body, write->b)];
  return value->kind == OP_COMPUTE &&
         (value->operation == DU_ADD || value->operation == DU_SUBTRACT);
}

static bool take_write(struct fates *fates, struct carried arrived, const struct op *op) {
  PUSH(fates->scratch, fates->fate.writes, arrived.node);
  struct carried carried = arrived;
  if ((carried.state & IS_CONTROL && !only_chooses_words(fates, carried.node, op)) ||
      (carried.node != fates->question->write && counts(fates, carried.node, op)))
    carried.state |= IS_COMPUTED;
  if (op->kind == OP_ASSIGN) {
    carry(fates, carried);
    return true;
  }
  const struct readership reading =
      readership_of_write(&fates->readers, fates->scratch, carried.node);
  if (!reading.is_shared || !is_print(fates->graph, carried.node))
    return take_reading(fates, carried, &reading, op->type.bits);
  take_output(fates, arrived);
  return false;
}

/* The graph has no link where it takes a call for unseen code, but `shared/` may know the callee.
 */
static void take_free_result(struct fates *fates, struct carried result) {
  const struct graph *graph = fates->graph;
  const struct shared *shared = fates->usage->shared;
  du_id function = function_of(graph, result.node);
  fates->fate.has_effect |= shared->callbacks[function] != DU_NONE;
  bool is_taken = false;
  const id_vector *incoming = &graph->functions[function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++)
    is_taken |= matters(fates, graph->links.items[incoming->items[i]].first_out + RESULT_OUTPUT);
  FOR_EACH_RELATED(&shared->callers, function, caller) {
    const struct op_site site = shared->sites[caller];
    if (!calls_unseen_code(memory_of(graph, site.function), site.op))
      continue;
    result.node = node_of_site(graph, site.function, site.op);
    FOR_EACH_DEPENDENT(graph, result.node, user) {
      const struct carried carried = along_edge(fates, result, user);
      is_taken |= matters(fates, user);
      if (carried.bits && matters(fates, user))
        send(fates, carried, WAY_FREE);
    }
  }
  if (!is_taken)
    end_at(fates, ENDS_DROPPED, NO_ECHO, graph->functions[function].first_out + RESULT_OUTPUT);
}

/* A test that rules code out is used for what that code would do, and has no edge to show it. */
static bool may_rule_out_code(const struct usage *usage, du_id function) {
  const struct function_graph *own = &usage->graph->functions[function];
  for (du_id node = own->first_op; usage->never_runs && node < own->end; node++)
    if (usage->never_runs[node])
      return true;
  return false;
}

static bool take_branch(struct fates *fates, struct carried carried) {
  /* A switch has no limits: if it stops the program, as --help does, it has done its job. */
  if (!fates->question->is_switch && !(carried.state & (IS_COMPUTED | IS_JOINED | IS_CONTROL)) &&
      is_limit_check(fates->scratch, fates->settings, carried.node)) {
    end_at(fates, ENDS_IN_ECHO, ECHO_CHECK, carried.node);
    return false;
  }
  fates->fate.has_effect |=
      may_rule_out_code(fates->usage, function_of(fates->graph, carried.node));
  return true;
}

static bool take_step(struct fates *fates, struct carried carried) {
  const struct node *node = node_at(fates->graph, carried.node);
  const struct op *op = op_of_node(fates->graph, carried.node);
  uint64_t ways = ways_at(&fates->walk, (struct item){carried.node, 0});
  if (op && (op->kind == OP_ASSIGN || op->kind == OP_STORE))
    return take_write(fates, carried, op);
  if (op && op->kind == OP_CONFIRM)
    send(fates,
         (struct carried){carried.node - node->index + op->a, carried.state | IS_COMPUTED,
                          UINT64_MAX},
         ways);
  else if (op && op->flags & OP_RELEASES)
    end_at(fates, ENDS_FREED, NO_ECHO, carried.node);
  else if (node->is_output)
    take_output(fates, carried);
  else if (node->kind == NODE_BRANCH)
    return take_branch(fates, carried);
  else if (node->kind == NODE_FORMAL_OUT && ways == WAY_FREE)
    take_free_result(fates, carried);
  return !node->is_output || gives_memory(fates->graph, carried.node);
}

static bool may_leave(void *context, struct item item) {
  struct fates *fates = context;
  const struct carried carried = carried_at(fates, item.node);
  bool goes_on = carried.bits ? take_step(fates, carried) : gives_memory(fates->graph, item.node);
  fates->steps += carried.bits != 0;
  fates->fate.has_effect |= fates->steps > MAX_STEPS;
  if (fates->fate.has_effect)
    stop_walk(&fates->walk);
  return goes_on && !fates->fate.has_effect;
}

struct fates *fates_new(struct arena *arena, const struct settings *settings,
                        const struct usage *usage) {
  struct fates *fates = NEW(arena, struct fates, 1);
  *fates = (struct fates){settings, usage, usage->graph, load_finder_new(arena, usage),
                          .walk = walk_new(arena, arena, usage->graph, FORWARD, WALK_BREADTH_FIRST,
                                           (struct walk_rules){fates, may_arrive, may_leave})};
  return fates;
}

struct fate fate_of(struct fates *fates, struct arena *scratch,
                    const struct fate_question *question) {
  while (fates->reached.count)
    forget_node(&fates->walk, POP(fates->reached));
  *fates = (struct fates){fates->settings, fates->usage, fates->graph, fates->readers, fates->walk,
                          fates->reached,  scratch,      question,     .steps = 0};
  const struct carried start = {question->write, UNANNOUNCED, question->bits};
  if (start.node == DU_NONE) {
    const struct readership reading =
        readership_of_access(&fates->readers, scratch, question->access);
    take_reading(fates, start, &reading, 0);
  } else if (!op_of_node(fates->graph, start.node)) {
    const struct readership reading = readership_of_write(&fates->readers, scratch, start.node);
    if (take_reading(fates, start, &reading, 0))
      send(fates, (struct carried){start.node, 0, 0}, WAY_FREE);
  } else if (matters(fates, start.node)) {
    send(fates, start, WAY_FREE);
  }
  run_walk(&fates->walk);
  return fates->fate;
}
