/* Claims about settings that usage counts as used, and about switches. */
#include "claims/claims.h"
#include "naming/obstacle.h"
#include "settings/fate.h"
#include "settings/wording.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NOTES = 4, MAX_SEPARATE_BITS = 8 };

struct judge {
  struct claims *claims;
  const struct settings *settings;
  struct origin_search *origins;
  struct arena *scratch;
  struct fates *fates;
  struct map passed; /* by write: the claim about a setting that passes it */
};

static void add_note(const struct judge *judge, struct claim *claim, struct du_range range,
                     const char *message) {
  for (uint32_t i = 0; i < claim->notes.count; i++)
    if (claim->notes.items[i].range.line == range.line &&
        claim->notes.items[i].range.file == range.file)
      return;
  if (range.line)
    PUSH(judge->claims->arena, claim->notes,
         (struct du_note){judge->claims->program->files.items[range.file], range, message});
}

static struct du_range range_of_ending(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  const struct body *body = body_at(graph, node->function);
  if (is_library_code(program_of(graph), node->function))
    return (struct du_range){0};
  if (node->kind == NODE_FORMAL_OUT)
    return body->function->range;
  if (node->kind != NODE_BRANCH)
    return range_of_node(graph, id);
  du_id side = related(&body->cfg.successors, node->index).items[0];
  return body->function->instrs[body->function->blocks[side].first_instr].range;
}

static const char *tell_ending(const struct judge *judge, const struct claim *claim,
                               const struct ending *ending) {
  static const char *const echoes[ECHO_KINDS] = {
      [ECHO_HELP] = "is printed in the help text here",
      [ECHO_LIST] = "is printed in a list of the settings here",
      [ECHO_LOG] = "is printed to the log here",
      [ECHO_CHECK] = "is checked against constant limits here"};
  struct arena *arena = judge->claims->arena;
  const struct graph *graph = judge->claims->graph;
  switch (ending->kind) {
  case ENDS_IN_ECHO:
    return arena_format(arena, "'%s' %s", claim->subject, echoes[ending->echo]);
  case ENDS_FREED:
    return arena_format(arena, "'%s' is only freed here", claim->subject);
  case ENDS_MASKED:
    return "only other bits are kept here";
  case ENDS_DROPPED:
    return arena_format(arena, "'%s' is returned by '%s', whose result is never used",
                        claim->subject, function_name(graph, function_of(graph, ending->node)));
  case ENDS_UNREAD:
    break;
  }
  const struct place place = place_of_node(graph, ending->node);
  const char *name =
      place_is_named(graph, &place) ? place_text(arena, graph, &place) : claim->subject;
  return arena_format(arena, "no code that can run reads '%s' after this", name);
}

static void write_fate(const struct judge *judge, struct claim *claim, const struct fate *fate) {
  const struct graph *graph = judge->claims->graph;
  if (fate->obstacle) {
    const struct obstacle obstacle = obstacle_of(judge->claims->arena, graph, fate->obstacle);
    add_note(judge, claim, obstacle.range.line ? obstacle.range : claim->range,
             arena_format(judge->claims->arena, "that it has no effect is not proved, because %s",
                          obstacle.text));
    return;
  }
  /* The kinds of ending are in order of how much they tell, and each kind of echo is shown. */
  uint32_t shown = 0;
  for (int pass = 0; pass < 2; pass++) {
    for (enum ending_kind kind = ENDS_IN_ECHO;
         kind <= ENDS_UNREAD && (pass || kind == ENDS_IN_ECHO); kind++) {
      FOR_EACH(ending, fate->endings) {
        if (ending->kind != kind ||
            (pass ? claim->notes.count >= MAX_NOTES || (fate->echoes && kind != ENDS_IN_ECHO)
                  : shown >> ending->echo & 1))
          continue;
        shown |= 1U << ending->echo;
        add_note(judge, claim, range_of_ending(graph, ending->node),
                 tell_ending(judge, claim, ending));
      }
    }
  }
  if (!claim->notes.count)
    add_note(
        judge, claim, claim->range,
        arena_format(judge->claims->arena, "'%s' is never read to any effect", claim->subject));
}

static const char *list_echoes(struct arena *arena, uint32_t echoes) {
  static const char *const names[ECHO_KINDS] = {[ECHO_HELP] = "the help text",
                                                [ECHO_LIST] = "the list of settings",
                                                [ECHO_LOG] = "the log",
                                                [ECHO_CHECK] = "a check of its limits"};
  const char *list = NULL;
  for (enum echo echo = ECHO_HELP; echo < ECHO_KINDS; echo++)
    if (echoes >> echo & 1)
      list = list ? arena_format(arena, "%s%s%s", list, echoes >> (echo + 1) ? ", " : " and ",
                                 names[echo])
                  : names[echo];
  return list;
}

/* Other than to be stored to, or copied with its record. Code that cannot run counts too. */
static bool is_named(const struct graph *graph, du_id field) {
  for (uint32_t i = 0; i < graph->points_to->order.count; i++) {
    const struct body *body = body_at(graph, graph->points_to->order.items[i]);
    for (const struct op *op = body->ops; op < body->ops + body->op_count; op++) {
      const du_id operands[] = {op->kind == OP_STORE ||
                                        (op->kind == OP_LOAD && instr_of(body, op) &&
                                         instr_of(body, op)->flags & DU_IMPLICIT)
                                    ? DU_NONE
                                    : op->a,
                                op->b};
      for (uint32_t k = 0; k < LENGTH(operands) + (op->kind == OP_CALL ? op->number : 0); k++) {
        du_id id =
            k < LENGTH(operands) ? operands[k] : body->arguments[op->id + k - LENGTH(operands)];
        if (id != DU_NONE && body->ops[id].kind == OP_FIELD && body->ops[id].id == field)
          return true;
      }
    }
  }
  return graph->points_to->linkage->named_unseen[field];
}

/* A record is not the program's own if unseen code takes it by its type, or as bytes. */
static bool is_never_read(const struct claims *claims, const struct place *place,
                          const struct fate *fate) {
  du_id field = place_field(claims->graph, place);
  if (field == DU_NONE || fate->is_read || fate->echoes || fate->obstacle->as_bytes ||
      field_at(claims->program, field)->flags & DU_EXPOSED ||
      field_at(claims->program, field)->record != DU_NONE)
    return false;
  uint32_t flags = record_flags(claims->program, claims->program->fields.items[field].owner);
  bool closed = claims->graph->points_to->linkage->closed;
  return !(flags & DU_SYSTEM) && flags & DU_CASTS_LISTED && flags & DU_CONVERTED &&
         (closed || !(flags & DU_IN_HEADER)) && !is_named(claims->graph, field);
}

static struct echoed echoed_as(const struct claims *claims, const struct place *place,
                               du_id write) {
  const struct graph *graph = claims->graph;
  du_id field = place_field(graph, place);
  const char *name = field != DU_NONE ? field_at(claims->program, field)->name
                                      : place_text(claims->arena, graph, place);
  const struct du_elements *elements = place_elements(graph, place);
  const struct op *op = write == DU_NONE ? NULL : op_of_node(graph, write);
  bool is_string = place_shares_name(graph, place) || place_record(graph, place) != DU_NONE;
  return (struct echoed){name, is_string || (elements && elements->are_text) ||
                                   (op && op->type.kind == DU_POINTER)};
}

static const char *name_of_bits(const struct claims *claims, du_id node, uint64_t bits,
                                bool is_all) {
  const struct du_function *function =
      body_at(claims->graph, function_of(claims->graph, node))->function;
  const struct du_range range = range_of_node(claims->graph, node);
  for (const struct du_variable *each = function->variables;
       is_all && each < function->variables + function->variable_count; each++)
    if (each->flags & DU_NAMES_BITS && each->range.line == range.line &&
        each->range.column == range.column)
      return each->name;
  return arena_format(claims->arena, "0x%" PRIx64, bits);
}

/* As in `count = atoi(argv[1])`, and unlike a status that a call with `argv` gives. */
static bool is_parsed_number(const struct graph *graph, du_id write, struct echoed setting) {
  const struct op *op = op_of_node(graph, write);
  const struct body *body = body_at(graph, function_of(graph, write));
  return op && !setting.is_text &&
         mentions_any(callee_name(program_of(graph), body,
                                  op->flags & OP_MODELLED ? node_at(graph, write)->index
                                                          : without_casts(body, op->b)),
                      "ato strto sscanf");
}

/* Null if it may have an effect. */
static struct claim *judge_place(struct judge *judge, const struct place *place,
                                 struct fate_question question, du_id start, struct du_range range,
                                 const char *mask) {
  struct claims *claims = judge->claims;
  if (runs_for_others(claims->usage->shared,
                      body_at(claims->graph, function_of(claims->graph, start))->function))
    return NULL;
  arena_reset(judge->scratch);
  question.variable = variable_key(claims->graph, place);
  question.echoed = echoed_as(claims, place, question.write);
  const struct fate fate = fate_of(judge->fates, judge->scratch, &question);
  const struct setting *setting = setting_at(judge->settings, start);
  bool may_echo = !setting || setting->kind != SETTING_OPERAND ||
                  is_parsed_number(claims->graph, start, question.echoed);
  if (fate.has_effect || (fate.echoes && !may_echo) ||
      (fate.obstacle && (mask || !is_never_read(claims, place, &fate))))
    return NULL;
  struct claim *claim = add_claim(claims, CLAIM_FRESH_INPUT, place, range);
  PUSH(claims->arena, claim->starts, start);
  if (mask)
    claim->subject = arena_format(claims->arena, "%s & %s", claim->subject, mask);
  claim->bits = question.bits;
  claim->exception = list_echoes(claims->arena, fate.echoes);
  claim->hints = HINT_SETTING | HINT_HAS_FATE | HINT_OTHERS_USED |
                 (fate.obstacle ? HINT_UNPROVED : 0) |
                 (question.is_switch || question.write == DU_NONE ? HINT_SWITCH : 0);
  claim->passed_on_from = map_get(&judge->passed, start);
  /* A bit passes the switches for the other bits of its word, and gives them nothing. */
  for (uint32_t i = 0; i < fate.writes.count; i++)
    if (!mask || !setting_at(judge->settings, fate.writes.items[i]))
      *map_slot(judge->settings->arena, &judge->passed, fate.writes.items[i]) =
          claims->all.count - 1;
  write_fate(judge, claim, &fate);
  return claim;
}

static void judge_write(struct judge *judge, const struct setting *setting) {
  struct claims *claims = judge->claims;
  const struct place place = place_of_node(claims->graph, setting->node);
  const struct du_range range = range_of_node(claims->graph, setting->node);
  struct fate_question question = {setting->node, DU_NONE, setting->bits,
                                   .is_switch = setting->kind == SETTING_SWITCH};
  /* A container's name stands for more than one write fills. */
  if (!names_one_write(claims, setting->node, &place) || setting->is_parsed_again ||
      origin_of(judge->origins, setting->node).program_name)
    return;
  const char *mask =
      setting->bits == UINT64_MAX ? NULL : name_of_bits(claims, setting->node, setting->bits, true);
  if (judge_place(judge, &place, question, setting->node, range, mask) || !mask ||
      __builtin_popcountll(setting->bits) == 1 ||
      __builtin_popcountll(setting->bits) > MAX_SEPARATE_BITS)
    return;
  for (uint64_t rest = setting->bits; rest; rest &= rest - 1) {
    question.bits = rest & -rest;
    judge_place(judge, &place, question, setting->node, range,
                name_of_bits(claims, setting->node, question.bits, false));
  }
}

static void judge_address(struct judge *judge, du_id address) {
  const struct graph *graph = judge->claims->graph;
  const struct node *node = node_at(graph, address);
  const struct place place = place_of_address(graph, node->function, node->index);
  du_id access = access_at(judge->claims->usage->shared, node->function, node->index);
  judge_place(judge, &place,
              (struct fate_question){DU_NONE, access, UINT64_MAX, .is_switch = false}, address,
              range_of_node(graph, address), NULL);
}

static void judge_slot(struct judge *judge, const struct table_slot *slot) {
  const struct du_program *program = judge->claims->program;
  const struct du_field *field = slot->field == DU_NONE ? NULL : field_at(program, slot->field);
  struct du_range range = field ? field->range : symbol_at(program, slot->symbol)->range;
  bool is_nested =
      field && field->record != DU_NONE && !(record_flags(program, field->record) & DU_SYSTEM);
  /* Another unit may have objects of its own. */
  bool is_known = !field || judge->claims->graph->points_to->linkage->closed ||
                  !(record_flags(program, program->fields.items[slot->field].owner) & DU_IN_HEADER);
  du_id filler =
      range.line && !is_nested && is_known ? filler_of(judge->origins, slot->access) : DU_NONE;
  if (filler == DU_NONE)
    return;
  struct place place = {.function = DU_NONE, .variable = DU_NONE, .symbol = slot->symbol};
  if (field)
    place_add(&place, (struct place_step){INTO_FIELD, slot->field, 0});
  judge_place(judge, &place,
              (struct fate_question){DU_NONE, slot->access, UINT64_MAX, .is_switch = false}, filler,
              range, NULL);
}

/* A value says more than a switch, and a switch by itself more than a preset that sets many. */
static int by_worth(const void *left, const void *right) {
  const struct setting *a = left;
  const struct setting *b = right;
  uint64_t first = a->kind == SETTING_ADDRESS  ? UINT32_MAX
                   : a->kind == SETTING_SWITCH ? a->siblings
                                               : 0;
  uint64_t second = b->kind == SETTING_ADDRESS  ? UINT32_MAX
                    : b->kind == SETTING_SWITCH ? b->siblings
                                                : 0;
  first = first << 32 | a->node;
  second = second << 32 | b->node;
  return (first > second) - (first < second);
}

void claim_settings(struct claims *claims, const struct settings *settings,
                    struct origin_search *origins, struct arena *scratch) {
  const struct shared *shared = claims->usage->shared;
  if (!origins->has_sources || (!settings->all.count && !shared->slot_count))
    return;
  struct judge judge = {
      claims, settings, origins, scratch, fates_new(settings->arena, settings, claims->usage), {0}};
  struct setting *sorted =
      arena_copy(settings->arena, settings->all.items, settings->all.count, sizeof *sorted);
  qsort(sorted, settings->all.count, sizeof *sorted, by_worth);
  for (const struct setting *setting = sorted; setting < sorted + settings->all.count; setting++) {
    if (setting->kind == SETTING_ADDRESS)
      judge_address(&judge, setting->node);
    else if (is_used(claims->usage, setting->node))
      judge_write(&judge, setting);
    else if (setting->kind == SETTING_SWITCH)
      claim_unused_write(claims, origins, setting, setting->node);
  }
  for (uint32_t i = 0; i < shared->slot_count; i++)
    judge_slot(&judge, &shared->slots[i]);
}
