#include "contracts/wording.h"

#include "naming/spelling.h"

#include <inttypes.h>
#include <string.h>

struct place place_of_spot(const struct frame *frame, const struct spot *spot) {
  struct place place = {frame->function, spot->root == IN_GLOBAL ? DU_NONE : spot->id,
                        .symbol = spot->root == IN_GLOBAL ? spot->id : DU_NONE};
  if (spot->root == BEHIND_PARAMETER)
    place_add(&place, (struct place_step){THROUGH_POINTER, DU_NONE, 0});
  for (uint32_t i = 0; i < spot->step_count; i++)
    place_add(&place, (struct place_step){spot->steps[i] == ANY_ELEMENT ? INTO_ELEMENT : INTO_FIELD,
                                          spot->steps[i], 0});
  return place;
}

/* A callee's global may be declared further down, or in another file. */
static bool is_in_sight(const struct draft *draft, du_id id) {
  const struct body *body = body_of_frame(draft->frame);
  const struct du_symbol *symbol = symbol_at(program_of(draft->graph), id);
  if (symbol->owner != DU_NONE || symbol->flags & DU_SYSTEM || !symbol->range.line)
    return false;
  for (du_id parameter = 0; parameter < body->parameter_count; parameter++)
    if (strcmp(body->function->variables[parameter].name, symbol->name) == 0)
      return false;
  if (is_hidden_at(body->function, symbol->name, (struct du_range){0}, opening_of(draft)))
    return false;
  for (du_id op = 0; op < body->op_count; op++)
    if (body->ops[op].kind == OP_SYMBOL && body->ops[op].id == id)
      return true;
  return symbol->range.file == body->function->range.file &&
         symbol->range.line < body->function->range.line;
}

static const char *root_words(const struct draft *draft, const struct place *place) {
  if (place->symbol != DU_NONE)
    return is_in_sight(draft, place->symbol)
               ? symbol_at(program_of(draft->graph), place->symbol)->name
               : NULL;
  const struct du_variable *variable = place_variable(draft->graph, place);
  if (variable && (variable->kind == DU_RESULT || variable->kind == DU_RESULT_SLOT))
    return draft->head == DU_ENTRY_BLOCK ? "\\result" : NULL;
  if (!variable || variable->kind == DU_TEMPORARY || !*variable->name ||
      (draft->head == DU_ENTRY_BLOCK
           ? variable->kind == DU_LOCAL
           : is_hidden_at(body_of_frame(draft->frame)->function, variable->name, variable->range,
                          opening_of(draft))))
    return NULL;
  return variable->name;
}

const char *place_words(const struct draft *draft, const struct place *place,
                        const char *subscript) {
  const char *text = root_words(draft, place);
  const struct du_variable *root = place_variable(draft->graph, place);
  bool is_silent = root && (root->flags & DU_BY_ADDRESS || root->kind == DU_RESULT_SLOT);
  bool is_dereferenced = false;
  for (uint32_t i = 0; text && i < place->step_count; i++) {
    const struct place_step *step = &place->steps[i];
    const struct du_field *field =
        step->kind == INTO_FIELD ? field_at(program_of(draft->graph), step->id) : NULL;
    if (field && !*field->name && (field->record == DU_NONE || i + 1 == place->step_count))
      return NULL;
    if (step->kind == THROUGH_POINTER && is_dereferenced)
      text = arena_format(draft->scratch, "(*%s)", text);
    else if (step->kind == INTO_ELEMENT)
      text = arena_format(draft->scratch, "%s[%s]", text, subscript);
    else if (field && *field->name)
      text =
          arena_format(draft->scratch, "%s%s%s", text, is_dereferenced ? "->" : ".", field->name);
    if (!field || *field->name)
      is_dereferenced = step->kind == THROUGH_POINTER && !is_silent;
    is_silent = field && field->flags & DU_BY_ADDRESS;
  }
  return text && is_dereferenced ? arena_format(draft->scratch, "*%s", text) : text;
}

/* In a function's own clauses a parameter is always what the caller passed. */
const char *slot_words(const struct draft *draft, du_id slot, enum du_clause_kind kind) {
  const struct slot *own = &draft->frame->slots[slot];
  const struct slot *source = own->kind == SLOT_ENTRY ? &draft->frame->slots[own->id] : own;
  if (is_scratch_slot(source))
    return NULL;
  const struct place place =
      source->kind == SLOT_SPOT
          ? place_of_spot(draft->frame, &source->spot)
          : (struct place){draft->frame->function, source->id, .symbol = DU_NONE};
  const char *text = place_words(draft, &place, NULL);
  if (!text || own->kind != SLOT_ENTRY)
    return text;
  if (du_is_loop_clause(kind))
    return arena_format(draft->scratch, "\\at(%s, Pre)", text);
  return kind == DU_ENSURES && source->kind == SLOT_SPOT
             ? arena_format(draft->scratch, "\\old(%s)", text)
             : text;
}

slot_set named_slots(const struct draft *draft, slot_set slots) {
  for (du_id slot = 0; slot < draft->frame->count; slot++)
    if (slots & only(slot) && !slot_words(draft, slot, DU_REQUIRES))
      slots &= ~only(slot);
  return slots;
}

static const char *number_words(struct arena *arena, wide number) {
  return arena_format(arena, "%s%" PRIu64, number < 0 ? "-" : "", (uint64_t)wide_abs(number));
}

const char *sum_words(const struct draft *draft, const struct linear *form,
                      enum du_clause_kind kind) {
  if (!form->count)
    return number_words(draft->scratch, form->constant);
  const char *name = slot_words(draft, form->variables[0], kind);
  if (!name || !form->constant)
    return name;
  return arena_format(draft->scratch, "%s %c %s", name, form->constant < 0 ? '-' : '+',
                      number_words(draft->scratch, wide_abs(form->constant)));
}

/* A fact solved for its subject, which is what changes if anything does. */
struct sentence {
  const char *subject, *bound;
  bool is_lower;
};

static struct sentence sentence_of(const struct draft *draft, const struct fact *fact,
                                   enum du_clause_kind kind) {
  const struct linear *form = &fact->form;
  uint32_t first = form->count - 1;
  if (first && draft->frame->slots[form->variables[1]].entry == form->variables[1] &&
      draft->frame->slots[form->variables[0]].entry != form->variables[0])
    first = 0;
  struct sentence sentence = {slot_words(draft, form->variables[first], kind),
                              .is_lower = form->factors[first] < 0};
  struct linear rest =
      linear_scale(-form->factors[first], linear_without(*form, form->variables[first]));
  if (rest.count && rest.factors[0] < 0) {
    sentence.subject = arena_format(draft->scratch, "%s + %s", sentence.subject,
                                    slot_words(draft, rest.variables[0], kind));
    rest = linear_constant(rest.constant);
  }
  sentence.bound = sum_words(draft, &rest, kind);
  return sentence;
}

word_vector facts_words(const struct draft *draft, const struct facts *facts,
                        enum du_clause_kind kind) {
  word_vector words = {0};
  if (facts->impossible)
    PUSH(draft->scratch, words, "\\false");
  const struct fact *all = facts->all.items;
  for (uint32_t i = 0; i < facts->all.count; i++) {
    const struct sentence own = sentence_of(draft, &all[i], kind);
    const struct linear opposite = linear_scale(-1, all[i].form);
    if (i + 1 < facts->all.count && linear_parallel(&opposite, &all[i + 1].form)) {
      const struct sentence other = sentence_of(draft, &all[++i], kind);
      PUSH(draft->scratch, words,
           arena_format(draft->scratch, "%s <= %s <= %s", own.is_lower ? own.bound : other.bound,
                        own.subject, own.is_lower ? other.bound : own.bound));
      continue;
    }
    const char *order = own.is_lower ? ">=" : "<=";
    PUSH(draft->scratch, words,
         arena_format(draft->scratch, "%s %s %s", own.subject, all[i].is_equality ? "==" : order,
                      own.bound));
  }
  return words;
}

const char *joined_words(struct arena *arena, const word_vector *words, const char *between) {
  const char *text = "";
  for (uint32_t i = 0; i < words->count; i++)
    text = arena_format(arena, "%s%s%s", text, i ? between : "", words->items[i]);
  return text;
}

void add_words(struct arena *arena, word_vector *list, const char *words) {
  for (uint32_t i = 0; i < list->count; i++)
    if (strcmp(list->items[i], words) == 0)
      return;
  PUSH(arena, *list, words);
}
