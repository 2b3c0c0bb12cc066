#include "settings/settings.h"

#include "flow/loops.h"
#include "naming/spelling.h"
#include "settings/wording.h"

#include <string.h>

enum {
  MAX_ARM_BLOCKS = 24,
  MAX_SETTER_OUTPUTS = 12,
  MAX_ARM_LINES = 4,
  MAX_DATA_ARM_LINES = 1,
  MAX_LOOP_ARM_LINES = 30,
  MAX_EXPRESSION_DEPTH = 8,
  MAX_FILLERS = 16,
  MAX_MATCH_ARGUMENTS = 3,
  MIN_SWITCH_ARMS = 3,
  SHORT_SEARCH = 80,
  LONG_SEARCH = 3000,
  MAX_NODES_SEARCHED_IN_FULL = 300000,
};

enum key_test { NO_KEY, KEY_ON_COMMAND_LINE, KEY_IN_DATA };

struct finder {
  struct settings *settings;
  struct arena *scratch;
  struct origin_search *origins;
  du_id function, first;
  const struct body *body;
  struct loops loops;
  bool takes_arguments; /* it is main, or takes an array of text as main does */
};

static bool involves_literal(const struct body *body, du_id id, uint32_t depth) {
  const struct op *op = id == DU_NONE || !depth ? NULL : &body->ops[id];
  if (!op || op->kind == OP_LITERAL)
    return op;
  for (uint32_t i = 0; op->kind == OP_CALL && i < op->number; i++)
    if (involves_literal(body, body->arguments[op->id + i], depth - 1))
      return true;
  return op->kind != OP_READ &&
         (involves_literal(body, op->a, depth - 1) || involves_literal(body, op->b, depth - 1));
}

/* What the condition compares with a constant, or else the condition itself. */
static du_id tested_value(const struct body *body, du_id prune) {
  du_id condition = body->ops[prune].a;
  const struct op *test = &body->ops[condition];
  bool is_match = compares(test) && is_equality(test->operation);
  if (is_match && is_constant(body, test->b))
    return test->a;
  return is_match && is_constant(body, test->a) ? test->b : condition;
}

bool is_known_key_test(const struct settings *settings, du_id function, du_id prune) {
  du_id value = tested_value(body_at(settings->graph, function), prune);
  du_id known = map_get(&settings->key_tests, node_of_site(settings->graph, function, value));
  return known != DU_NONE && known != NO_KEY;
}

static du_id prune_of(const struct body *body, du_id block) {
  const struct du_block *own = &body->function->blocks[block];
  for (du_id id = body->blocks[block].first;
       id < body->blocks[block].end && body->ops[id].instr == own->first_instr; id++)
    if (body->ops[id].kind == OP_PRUNE)
      return id;
  return DU_NONE;
}

static bool compares_text(const struct finder *finder, du_id value) {
  const struct body *body = finder->body;
  return involves_literal(body, value, MAX_EXPRESSION_DEPTH) ||
         (body->ops[without_casts(body, value)].kind == OP_CALL &&
          *text_on_line(finder->scratch, body, value));
}

/* In a large program the search is as much shorter, except where the arguments are at hand. */
static uint32_t long_search(const struct finder *finder) {
  uint32_t nodes = finder->settings->graph->nodes.count;
  if (finder->takes_arguments || nodes <= MAX_NODES_SEARCHED_IN_FULL)
    return LONG_SEARCH;
  uint32_t limit = (uint32_t)((uint64_t)LONG_SEARCH * MAX_NODES_SEARCHED_IN_FULL / nodes);
  return limit > SHORT_SEARCH ? limit : SHORT_SEARCH;
}

static enum key_test judge_test(const struct finder *finder, du_id prune, uint32_t arms) {
  const struct body *body = finder->body;
  du_id value = tested_value(body, prune);
  const struct op *call = &body->ops[without_casts(body, value)];
  bool has_text = compares_text(finder, value);
  bool is_likely = has_text || arms >= MIN_SWITCH_ARMS || finder->takes_arguments;
  struct supply supply = supply_of(finder->origins, finder->first + value,
                                   is_likely ? long_search(finder) : SHORT_SEARCH);
  if (supply.from_command_line && (has_text || !supply.via_state))
    return KEY_ON_COMMAND_LINE;
  if (has_text && finder->takes_arguments && supply.by_literal)
    return KEY_ON_COMMAND_LINE;
  return has_text && supply.from_data && supply.by_literal &&
                 (call->kind != OP_CALL || call->number <= MAX_MATCH_ARGUMENTS)
             ? KEY_IN_DATA
             : NO_KEY;
}

/* Of a number, only the side where it equals a constant is the arm of a key. Text may compare equal
 * as zero or as true. */
static enum key_test key_test_of(const struct finder *finder, du_id block, du_id prune) {
  const struct body *body = finder->body;
  const struct op *test = &body->ops[body->ops[prune].a];
  du_id value = tested_value(body, prune);
  bool taken = instr_of(body, &body->ops[prune])->flags & DU_TAKEN;
  bool is_equal = value != body->ops[prune].a && (test->operation == DU_EQUAL) == taken;
  du_id branch = related(&body->cfg.predecessors, block).items[0];
  uint32_t arms = related(&body->cfg.successors, branch).count;
  bool is_code =
      is_equal && (arms >= MIN_SWITCH_ARMS ||
                   body->ops[without_casts(body, value == test->a ? test->b : test->a)].number > 0);
  if (!is_code && !compares_text(finder, value))
    return NO_KEY;
  du_id *known =
      map_slot(finder->settings->arena, &finder->settings->key_tests, finder->first + value);
  if (*known == DU_NONE)
    *known = judge_test(finder, prune, arms);
  return (enum key_test) * known;
}

/* How far into the arm a line is. The prune of a case stands at its switch. */
static uint32_t lines_into(const struct finder *finder, du_id arm, uint32_t line) {
  const struct du_function *function = finder->body->function;
  const struct du_block *block = &function->blocks[arm];
  uint32_t first = prune_of(finder->body, arm) != DU_NONE;
  if (block->instr_count <= first)
    return 0;
  uint32_t start = function->instrs[block->first_instr + first].range.line;
  return line > start ? line - start : 0;
}

static enum key_test key_of_block(const struct finder *finder, du_id block) {
  const struct body *body = finder->body;
  du_id prune = prune_of(body, block);
  if (prune != DU_NONE)
    return key_test_of(finder, block, prune);
  /* Several cases, or several spellings, may lead to one arm. */
  struct id_list before = related(&body->cfg.predecessors, block);
  enum key_test found = NO_KEY;
  for (uint32_t i = 0; i < before.count && found == NO_KEY; i++)
    if (body->function->blocks[before.items[i]].instr_count == 1 &&
        prune_of(body, before.items[i]) != DU_NONE)
      found = key_test_of(finder, before.items[i], prune_of(body, before.items[i]));
  return found;
}

/* The nearest key test that every way into the block has just passed. */
static enum key_test key_before(const struct finder *finder, du_id block, uint32_t line) {
  for (uint32_t i = 0; i < MAX_ARM_BLOCKS && block != DU_ENTRY_BLOCK; i++) {
    /* A parser's loop may have long arms. Elsewhere, and in data, what comes well after a test is
     * the program's work. */
    uint32_t distance = lines_into(finder, block, line);
    if (distance > (finder->loops.cycle[block] == DU_NONE ? MAX_ARM_LINES : MAX_LOOP_ARM_LINES))
      break;
    enum key_test found = key_of_block(finder, block);
    if (found == KEY_IN_DATA && distance > MAX_DATA_ARM_LINES)
      break;
    if (found != NO_KEY)
      return found;
    block = finder->loops.dominators[block];
  }
  return NO_KEY;
}

/* The bits that a switch writes, as in `x = 1`, `x = "fast"`, `x++` or `x |= 4`. 0 if it is none.
 */
static uint64_t switched_bits(const struct finder *finder, du_id node, const struct place *place) {
  const struct graph *graph = finder->settings->graph;
  const struct op *store = op_of_node(graph, node);
  const struct body *body = finder->body;
  if (!store || store->flags & OP_MODELLED)
    return 0;
  const struct op *value = &body->ops[without_casts(body, store->b)];
  /* A null character ends a text. */
  if (store->kind == OP_STORE && store->type.bits == 8 && body->ops[store->a].kind == OP_INDEX &&
      is_integer_constant(value) && !value->number)
    return 0;
  if (stores_no_data(graph, node) || value->kind == OP_LITERAL)
    return UINT64_MAX;
  if (value->kind != OP_COMPUTE || value->a == DU_NONE || value->b == DU_NONE ||
      !is_constant(body, value->b))
    return 0;
  const struct place old = place_of_op(graph, finder->function, without_casts(body, value->a));
  if (!same_place(&old, place))
    return 0;
  const struct op *mask = &body->ops[value->b];
  uint64_t all = store->type.bits >= 64 ? UINT64_MAX : (UINT64_C(1) << store->type.bits) - 1;
  if (is_integer_constant(mask) && value->operation == DU_OR)
    return (uint64_t)mask->number & all;
  if (is_integer_constant(mask) && value->operation == DU_AND)
    return ~(uint64_t)mask->number & all;
  return UINT64_MAX;
}

static void add_setting(struct settings *settings, struct setting setting,
                        const struct place *place) {
  *map_slot(settings->arena, &settings->by_node, setting.node) = settings->all.count;
  *map_slot(settings->arena, &settings->variables, variable_key(settings->graph, place)) = 0;
  PUSH(settings->arena, settings->all, setting);
}

/* The call that the value is the result of, perhaps by way of a temporary. */
static bool is_looked_up(const struct finder *finder, du_id op) {
  const struct body *body = finder->body;
  uint32_t line = instr_of(body, &body->ops[op])->range.line;
  for (du_id id = op; id != DU_NONE && body->ops[id].instr != DU_NONE &&
                      instr_of(body, &body->ops[id])->range.line == line;
       id--)
    if (body->ops[id].kind == OP_CALL)
      return *text_on_line(finder->scratch, body, id);
  return false;
}

/* It is taken from the parser's own state, and not worked out by a call. */
static bool is_plain_value(const struct body *body, du_id write) {
  const struct op *value =
      body->ops[write].kind == OP_CALL ? NULL : &body->ops[without_casts(body, body->ops[write].b)];
  return value && (value->kind == OP_LOAD || value->kind == OP_READ) &&
         !(instr_of(body, &body->ops[write])->flags & DU_IMPLICIT);
}

static bool outlives_arm(const struct graph *graph, const struct place *place, du_id node) {
  const struct du_variable *variable = place_variable(graph, place);
  return !variable || variable->range.line != range_of_node(graph, node).line;
}

/* As in `count = sscanf(...)` or `strtol(text, &end, 10)`, which tell whether the value came and
 * not what it is. */
static bool keeps_status(const struct finder *finder, du_id write) {
  const struct du_program *program = program_of(finder->settings->graph);
  const struct body *body = finder->body;
  const struct op *store = &body->ops[write];
  if (store->flags & OP_MODELLED)
    return store->type.kind == DU_POINTER &&
           mentions_any(callee_name(program, body, write), "strto");
  return store->kind != OP_CALL &&
         mentions_any(callee_name(program, body, without_casts(body, store->b)), "scanf");
}

static void consider_write(const struct finder *finder, du_id node, du_id op, du_id block) {
  struct settings *settings = finder->settings;
  const struct graph *graph = settings->graph;
  enum key_test key = key_before(finder, block, range_of_node(graph, node).line);
  bool looks_up = key == NO_KEY && is_looked_up(finder, op);
  if (key == NO_KEY && !looks_up && !finder->takes_arguments &&
      finder->body->ops[op].kind == OP_CALL)
    return;
  const struct place place = place_of_node(graph, node);
  if (!place_is_named(graph, &place) || keeps_status(finder, op))
    return;
  /* The index that getopt gives is the parser's own, and a formatted message is no setting. */
  const char *callee = callee_name(program_of(graph), finder->body, op);
  if (finder->body->ops[op].flags & OP_MODELLED && mentions_any(callee, "getopt"))
    *map_slot(settings->arena, &settings->parser_state, variable_key(graph, &place)) = 0;
  if (map_get(&settings->parser_state, variable_key(graph, &place)) != DU_NONE ||
      (finder->body->ops[op].flags & OP_MODELLED && mentions_any(callee, "printf") &&
       strchr(text_on_line(finder->scratch, finder->body, op), ' ')))
    return;
  uint64_t bits = switched_bits(finder, node, &place);
  if (bits || stores_no_data(graph, node)) {
    if (bits && key != NO_KEY && outlives_arm(graph, &place, node) && !is_implicit(graph, node))
      add_setting(settings, (struct setting){node, SETTING_SWITCH, bits, .siblings = 0}, &place);
    return;
  }
  struct supply supply = supply_of(
      finder->origins, node, key != NO_KEY || looks_up ? long_search(finder) : SHORT_SEARCH / 4);
  bool is_value = supply.is_option_value && !supply.via_state;
  /* Data often holds a version or a magic number, which is only there to be checked. */
  if (key == KEY_IN_DATA)
    is_value |= supply.from_data && outlives_arm(graph, &place, node);
  else if (key != NO_KEY)
    is_value |= supply.from_command_line || supply.by_literal ||
                (!supply.from_data && is_plain_value(finder->body, op));
  else if (looks_up)
    is_value |= supply.by_literal &&
                (supply.from_command_line || finder->takes_arguments || supply.from_data);
  /* Much of what a call changes goes back to a file that the command line names. */
  bool is_operand = supply.from_command_line && !supply.via_state &&
                    (finder->body->ops[op].kind != OP_CALL || finder->takes_arguments);
  if (is_value || is_operand)
    add_setting(settings,
                (struct setting){node, is_value ? SETTING_VALUE : SETTING_OPERAND, UINT64_MAX,
                                 .siblings = 0},
                &place);
}

du_id filler_of(struct origin_search *origins, du_id access) {
  const struct graph *graph = origins->usage->graph;
  next_round(&origins->meeting);
  find_stores(&origins->meeting, access, UINT32_MAX);
  id_vector stores = {0};
  for (uint32_t i = 0; i < origins->meeting.found.count && stores.count < MAX_FILLERS; i++) {
    const struct op_site site = origins->meeting.found.items[i];
    const struct op *ops = body_at(graph, site.function)->ops;
    const struct op *address = &ops[ops[site.op].a];
    const struct du_field *field =
        address->kind == OP_FIELD ? field_at(program_of(graph), address->id) : NULL;
    du_id node = node_of_site(graph, site.function, site.op);
    if (address->kind != OP_LOCAL && address->kind != OP_SYMBOL && !(field && *field->name) &&
        !is_implicit(graph, node))
      PUSH(origins->arena, stores, node);
  }
  for (uint32_t i = 0; i < stores.count; i++) {
    struct supply supply = supply_of(origins, stores.items[i], LONG_SEARCH);
    if (supply.from_command_line || supply.from_data)
      return stores.items[i];
  }
  return DU_NONE;
}

/* As in `{"width", &width}` or `add("width", &width)`. */
static void consider_address(const struct finder *finder, du_id op) {
  const struct graph *graph = finder->settings->graph;
  du_id access = access_at(finder->origins->usage->shared, finder->function, op);
  if (access == DU_NONE || !*text_on_line(finder->scratch, finder->body, op))
    return;
  const struct place place = place_of_address(graph, finder->function, op);
  du_id record = place_record(graph, &place);
  if (place_is_named(graph, &place) &&
      (record == DU_NONE || record_flags(program_of(graph), record) & DU_SYSTEM) &&
      filler_of(finder->origins, access) != DU_NONE)
    add_setting(finder->settings,
                (struct setting){finder->first + op, SETTING_ADDRESS, UINT64_MAX, .siblings = 0},
                &place);
}

/* From the nearest test for equality with a constant that every way into the block has passed. */
static struct option_arm arm_of(const struct finder *finder, du_id block) {
  const struct body *body = finder->body;
  for (uint32_t i = 0; i < MAX_ARM_BLOCKS && block != DU_ENTRY_BLOCK; i++) {
    du_id prune = prune_of(body, block);
    const struct op *test = prune == DU_NONE ? NULL : &body->ops[body->ops[prune].a];
    if (test && test->kind == OP_COMPUTE && test->operation == DU_EQUAL &&
        instr_of(body, &body->ops[prune])->flags & DU_TAKEN &&
        is_integer_constant(&body->ops[test->b]) &&
        is_known_key_test(finder->settings, finder->function, prune)) {
      du_id key = without_casts(body, test->a);
      key = body->ops[key].kind == OP_READ && body->ops[key].a != DU_NONE ? body->ops[key].a : key;
      return (struct option_arm){block, finder->first + key, body->ops[test->b].number};
    }
    block = finder->loops.dominators[block];
  }
  return (struct option_arm){0};
}

/* Of the settings from `first` on, which are those of one function. */
static void find_parsed_again(struct settings *settings, uint32_t first) {
  for (uint32_t i = first; i < settings->all.count; i++) {
    struct setting *setting = &settings->all.items[i];
    const struct option_arm arm = setting->arm;
    for (const struct setting *later = setting + 1;
         arm.code && setting->kind == SETTING_VALUE &&
         later < settings->all.items + settings->all.count;
         later++)
      setting->is_parsed_again |= later->kind == SETTING_VALUE && later->arm.key == arm.key &&
                                  later->arm.code == arm.code && later->arm.block != arm.block;
  }
}

static void search_block(const struct finder *finder, du_id block, du_id *link) {
  struct settings *settings = finder->settings;
  const struct graph *graph = settings->graph;
  uint32_t before = settings->all.count;
  for (du_id id = finder->body->blocks[block].first; id < finder->body->blocks[block].end; id++) {
    const struct op *op = &finder->body->ops[id];
    if (is_spelt_write(op))
      consider_write(finder, finder->first + id, id, block);
    else if (op->kind == OP_FIELD || op->kind == OP_LOCAL || op->kind == OP_SYMBOL)
      consider_address(finder, id);
    for (; *link < graph->links.count && graph->links.items[*link].caller == finder->function &&
           graph->links.items[*link].call == id;
         ++*link) {
      const struct link *call = &graph->links.items[*link];
      for (uint32_t output = FIRST_PORT_OUTPUT;
           call->out_count <= MAX_SETTER_OUTPUTS && output < call->out_count; output++)
        consider_write(finder, call->first_out + output, id, block);
    }
  }
  for (uint32_t i = before; i < settings->all.count; i++) {
    settings->all.items[i].siblings = settings->all.count - before;
    settings->all.items[i].arm = arm_of(finder, block);
  }
}

static bool takes_arguments(const struct graph *graph, const struct body *body) {
  bool found = body->function->symbol == graph->points_to->linkage->main;
  for (du_id id = 0; id < body->parameter_count; id++)
    found |= holds_arguments(&body->function->variables[id]);
  return found;
}

static struct loops loops_with_dominators(struct arena *arena, const struct cfg *cfg) {
  struct loops loops = loops_of(arena, cfg);
  loops.dominators = loops.dominators ? loops.dominators : dominators_of(arena, cfg);
  return loops;
}

struct settings settings_of(struct arena *arena, struct arena *scratch,
                            struct origin_search *origins) {
  const struct graph *graph = origins->usage->graph;
  struct settings settings = {.arena = arena, .graph = graph};
  du_id link = 0;
  for (uint32_t i = 0; origins->has_sources && i < graph->points_to->order.count; i++) {
    du_id function = graph->points_to->order.items[i];
    const struct body *body = body_at(graph, function);
    bool is_searched = (origins->usage->shared->runs[function] ||
                        runs_for_others(origins->usage->shared, body->function)) &&
                       !is_library_code(program_of(graph), function);
    arena_reset(scratch);
    const struct finder finder = {&settings,
                                  scratch,
                                  origins,
                                  function,
                                  graph->functions[function].first_op,
                                  body,
                                  is_searched ? loops_with_dominators(scratch, &body->cfg)
                                              : (struct loops){0},
                                  takes_arguments(graph, body)};
    uint32_t first = settings.all.count;
    for (uint32_t k = 0; is_searched && k < body->cfg.order.count; k++)
      search_block(&finder, body->cfg.order.items[k], &link);
    find_parsed_again(&settings, first);
    while (link < graph->links.count && graph->links.items[link].caller == function)
      link++;
  }
  return settings;
}
