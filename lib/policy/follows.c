/* One slip, one warning: the rules that make a claim follow one that was judged before it. */
#include "policy/hearing.h"

#include <inttypes.h>
#include <string.h>

static du_id own_id(const struct hearing *hearing) {
  return (du_id)(hearing->claim - hearing->claims->all.items);
}

static bool is_led_by(struct hearing *hearing, du_id leader) {
  hearing->leader = leader;
  return leader != DU_NONE && leader != own_id(hearing);
}

/* The first claim that has asked for the key. */
static du_id first_with(struct hearing *hearing, const char *key) {
  du_id *first = text_map_slot(hearing->claims->arena, &hearing->leaders.by_key, key, strlen(key));
  return *first = *first == DU_NONE ? own_id(hearing) : *first;
}

static void keep_first(struct hearing *hearing, struct map *map, du_id node) {
  du_id *first = map_slot(hearing->claims->arena, map, node);
  *first = *first == DU_NONE ? own_id(hearing) : *first;
}

static const char *setting_key(const struct hearing *hearing) {
  return arena_format(hearing->claims->arena, "setting %" PRIx64 ":%" PRIx64,
                      variable_key(hearing->claims->graph, &hearing->claim->place),
                      hearing->claim->bits);
}

/* A variable that is ignored is one slip, however many switches and presets set it. */
bool repeats_setting(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  if (claim->passed_on_from != DU_NONE)
    return is_led_by(hearing, claim->passed_on_from);
  bool is_held = is_about_input(claim) && !(claim->hints & HINT_SETTING) &&
                 hearing->claims->usage->is_held[claim->starts.items[0]];
  const char *key = setting_key(hearing);
  return (claim->hints & HINT_SWITCH || is_about_variable(claim) || is_held) &&
         is_led_by(hearing, text_map_get(&hearing->leaders.by_key, key, strlen(key)));
}

/* Inputs and parameters are lost each in its own right. Anything else that dies together with a
 * reported one only serves it. */
bool carries_lost_data(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct map *reached = claim->kind == CLAIM_FRESH_INPUT ? &hearing->leaders.reached_directly
                                                               : &hearing->leaders.reached;
  bool stands_alone = is_about_input(claim) || claim->kind == CLAIM_PARAMETER;
  FOR_EACH(step, hearing->trail->steps)
    if ((!stands_alone || step->from == DU_NONE) &&
        is_led_by(hearing, map_get(reached, step->node)))
      return true;
  return false;
}

/* A setter only hands an input on to the field where it is lost. */
bool feeds_lost_input(struct hearing *hearing) {
  for (uint32_t i = 0; hearing->claim->kind == CLAIM_PARAMETER && i < hearing->trail->steps.count;
       i++)
    if (hearing->trail->steps.items[i].direct &&
        is_led_by(hearing,
                  map_get(&hearing->leaders.lost_inputs, hearing->trail->steps.items[i].node)))
      return true;
  return false;
}

/* Two stores of input into one variable that is never used are one slip. */
bool repeats_variable(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct place *place = &claim->place;
  return is_about_input(claim) && !(claim->hints & (HINT_OTHERS_USED | HINT_PART_OF_RECORD)) &&
         is_led_by(
             hearing,
             first_with(hearing, arena_format(hearing->claims->arena, "variable %u:%u:%u:%s",
                                              place->symbol == DU_NONE ? place->function : 0,
                                              place->variable, place->symbol, claim->subject)));
}

static const char *elements_key(const struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  return arena_format(hearing->claims->arena, "elements %u:%.*s", claim->left_out->gap.blame.node,
                      (int)(strrchr(claim->subject, ']') - claim->subject), claim->subject);
}

/* One bound that loses the same part of several fields, copies or parameters in turn is one slip.
 * Two arrays that enter together are lost each in its own right. */
bool repeats_elements(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  if (claim->kind == CLAIM_INPUT_ELEMENTS &&
      is_led_by(hearing, first_with(hearing, elements_key(hearing))))
    return true;
  if (!is_led_by(hearing, map_get(&hearing->leaders.blamers, claim->left_out->gap.blame.node)))
    return false;
  const struct claim *first = &hearing->claims->all.items[hearing->leader];
  return claim->kind == CLAIM_INPUT_ELEMENTS
             ? first->range.line != claim->range.line && claim->hints & HINT_COPIED
             : first->kind != claim->kind || first->place.function != claim->place.function;
}

/* C's templates are files that are included once for each type, under other names each time. */
bool repeats_warning(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  return is_led_by(
      hearing, first_with(hearing, arena_format(hearing->claims->arena, "place %u:%u:%u:%u:%s",
                                                claim->range.file, claim->range.line,
                                                claim->range.column, claim->kind, claim->subject)));
}

void take_the_lead(struct hearing *hearing, enum du_quiet quiet) {
  const struct claim *claim = hearing->claim;
  if (claim->left_out) {
    keep_first(hearing, &hearing->leaders.blamers, claim->left_out->gap.blame.node);
    first_with(hearing, elements_key(hearing));
  }
  if (is_about_input(claim) && quiet != DU_QUIET_IDIOM)
    first_with(hearing, setting_key(hearing));
  if (!has_trail(claim))
    return;
  if (claim->kind == CLAIM_FRESH_INPUT && quiet == DU_LOUD)
    keep_first(hearing, &hearing->leaders.lost_inputs, claim->starts.items[0]);
  /* What the user has silenced must not come back under the name of the next variable. */
  bool is_silenced = quiet == DU_QUIET_SUPPRESSED &&
                     (hearing->own_sign == quiet || is_excluded_by_config(hearing));
  bool leads = quiet == DU_LOUD || quiet == DU_QUIET_FOLLOWS || is_silenced ||
               is_about_input(claim) || claim->kind == CLAIM_PARAMETER_PART;
  for (uint32_t i = 0; leads && i < hearing->trail->steps.count; i++) {
    const struct trail_step *step = &hearing->trail->steps.items[i];
    const struct op *op = op_of_node(hearing->claims->graph, step->node);
    /* A parameter is a slip of its own unless the input that it gets is warned of. */
    if (is_used(hearing->claims->usage, step->node) ||
        (claim->kind == CLAIM_COMPUTED_INPUT && quiet != DU_LOUD && op && op->kind == OP_PARAMETER))
      continue;
    keep_first(hearing, &hearing->leaders.reached, step->node);
    if (step->direct)
      keep_first(hearing, &hearing->leaders.reached_directly, step->node);
  }
}
