/* Preconditions, postconditions and loop invariants. */
#include "contracts/wording.h"

static slot_set slots_in(const struct facts *facts) {
  slot_set slots = 0;
  for (uint32_t i = 0; i < facts->all.count; i++)
    for (uint32_t k = 0; k < facts->all.items[i].form.count; k++)
      slots |= only(facts->all.items[i].form.variables[k]);
  return slots;
}

static void add_facts(struct draft *draft, enum du_clause_kind kind, const struct facts *facts) {
  const word_vector words = facts_words(draft, facts, kind);
  draft->spoken_of |= !du_is_loop_clause(kind) ? slots_in(facts) : 0;
  for (uint32_t i = 0; i < words.count; i++)
    add_clause(draft, kind, words.items[i]);
}

static void add_implication(struct draft *draft, enum du_clause_kind kind,
                            const struct facts *premise, const struct facts *outcome) {
  const word_vector before = facts_words(draft, premise, kind);
  const word_vector after = facts_words(draft, outcome, kind);
  draft->spoken_of |= !du_is_loop_clause(kind) ? slots_in(premise) | slots_in(outcome) : 0;
  if (after.count)
    add_clause(draft, kind,
               arena_format(draft->scratch, "%s ==> %s",
                            joined_words(draft->scratch, &before, " && "),
                            joined_words(draft->scratch, &after, " && ")));
}

static void *both(const struct draft *draft, const void *a, const void *b) {
  void *state = b ? state_copy(draft->scratch, draft->frame, a) : NULL;
  return state && octagon_domain.meet(state, b) ? state : NULL;
}

static void *assuming(const struct draft *draft, const void *before, const struct facts *facts) {
  void *state = state_copy(draft->scratch, draft->frame, before);
  return state && assume_facts(state, facts) ? state : NULL;
}

static bool has_words(const struct draft *draft, const struct facts *facts) {
  return named_slots(draft, slots_in(facts)) == slots_in(facts);
}

static const void *on_entry(const struct draft *draft) {
  return assuming(draft, state_new(draft->scratch, draft->frame), &draft->behaviour->premise);
}

static const void *on_return(const struct draft *draft) {
  const struct run *run = draft->behaviour->with_premise;
  const void *state = assuming(draft, on_entry(draft), &draft->behaviour->outcome);
  return run ? both(draft, state, run->exit) : state;
}

static struct facts outcome_beyond(const struct draft *draft, const void *state,
                                   const void *given) {
  return facts_of(draft->scratch, draft->scratch, draft->frame, state,
                  named_slots(draft, interface_slots(draft->frame)), given);
}

bool find_news(const struct draft *draft, const struct context *context, struct facts *news) {
  const void *known = assuming(draft, on_return(draft), &context->premise);
  if (!known || !has_words(draft, &context->premise))
    return false;
  *news = outcome_beyond(draft, assuming(draft, known, &context->outcome), known);
  return news->all.count || news->impossible;
}

void add_conditions(struct draft *draft) {
  const struct behaviour *behaviour = draft->behaviour;
  const struct facts premise =
      facts_of(draft->scratch, draft->scratch, draft->frame, on_entry(draft),
               named_slots(draft, parameter_slots(draft->frame)), NULL);
  add_facts(draft, DU_REQUIRES, &premise);
  add_assigns(draft);
  const struct facts outcome = outcome_beyond(draft, on_return(draft), on_entry(draft));
  add_facts(draft, DU_ENSURES, &outcome);
  for (uint32_t i = 0; i < behaviour->contexts.count; i++) {
    struct facts news;
    if (behaviour->contexts.items[i]->is_cited &&
        find_news(draft, behaviour->contexts.items[i], &news))
      add_implication(draft, DU_ENSURES, &behaviour->contexts.items[i]->premise, &news);
  }
}

static bool belongs_to(const struct slot *slot, du_id parameter) {
  return slot->spot.root == BEHIND_PARAMETER ? slot->spot.id == parameter
                                             : slot->kind == SLOT_REGISTER && slot->id == parameter;
}

/* Without `loop assigns`, a verifier forgets even what the loop does not mention. */
static void add_constants(struct draft *draft) {
  const struct body *body = body_of_frame(draft->frame);
  word_vector words = {0};
  for (du_id id = 0; id < body->parameter_count; id++) {
    const struct du_variable *parameter = &body->function->variables[id];
    bool matters = false;
    for (du_id slot = 0; slot < draft->frame->count; slot++)
      matters |= draft->spoken_of & only(slot) && belongs_to(&draft->frame->slots[slot], id);
    const char *name =
        place_words(draft, &(struct place){draft->frame->function, id, .symbol = DU_NONE}, NULL);
    if (name && matters && parameter->kind == DU_PARAMETER && !draft->frame->spotter.changed[id] &&
        !(parameter->flags & (DU_BY_ADDRESS | DU_THIS)))
      PUSH(draft->scratch, words, arena_format(draft->scratch, "%s == \\at(%s, Pre)", name, name));
  }
  if (words.count)
    add_clause(draft, DU_LOOP_INVARIANT, joined_words(draft->scratch, &words, " && "));
}

static struct facts invariant_beyond(struct draft *draft, const void *state, const void *known,
                                     slot_set changed) {
  const struct frame *frame = draft->frame;
  void *given = state_copy(draft->scratch, frame, state);
  for (du_id slot = 0; given && slot < frame->count; slot++)
    if (changed & only(slot))
      forget_slot(frame, given, slot);
  return facts_of(draft->scratch, draft->scratch, frame, state,
                  named_slots(draft, frame->known[draft->head]),
                  given && known ? both(draft, given, known) : given);
}

void add_invariants(struct draft *draft) {
  const struct behaviour *behaviour = draft->behaviour;
  const void *state = behaviour->run ? behaviour->run->heads[draft->head] : NULL;
  if (behaviour->with_premise)
    state = both(draft, state, behaviour->with_premise->heads[draft->head]);
  slot_set changed = 0;
  bool is_framed = add_loop_assigns(draft, &changed);
  if (!state)
    return;
  if (!is_framed)
    add_constants(draft);
  const struct facts invariant = invariant_beyond(draft, state, NULL, changed);
  add_facts(draft, DU_LOOP_INVARIANT, &invariant);
  for (uint32_t i = 0; i < behaviour->contexts.count; i++) {
    const struct context *context = behaviour->contexts.items[i];
    const void *known = context->is_cited ? assuming(draft, state, &context->premise) : NULL;
    const void *inner = known ? both(draft, known, context->run->heads[draft->head]) : NULL;
    if (!inner || !has_words(draft, &context->premise))
      continue;
    const struct facts news = invariant_beyond(draft, inner, known, changed);
    add_implication(draft, DU_LOOP_INVARIANT, &context->premise, &news);
  }
}
