/* Chooses the members of a pack: the seeds, what their phis are set to, and what those are tested
 * against, nearest first. */
#include "numeric/pack.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_VISITS = 96 };

struct choice {
  struct numbers *numbers;
  struct pack pack;
  struct {
    du_id value;
    bool whole; /* it is compared or assigned, so that even a sum needs a variable */
  } queue[MAX_VISITS];
  uint32_t queued;
};

static void enqueue(struct choice *choice, du_id value, bool whole) {
  for (uint32_t i = 0; i < choice->queued; i++)
    if (choice->queue[i].value == value && choice->queue[i].whole >= whole)
      return;
  if (choice->queued == MAX_VISITS)
    return;
  choice->queue[choice->queued].value = value;
  choice->queue[choice->queued++].whole = whole;
}

static bool admit(struct choice *choice, du_id value) {
  if (choice->pack.count == MAX_MEMBERS || member_index(&choice->pack, value) != DU_NONE)
    return false;
  choice->pack.members[choice->pack.count++] = value;
  return true;
}

static void follow_phi(struct choice *choice, du_id id) {
  const struct numbers *numbers = choice->numbers;
  const struct value *phi = value_at(numbers, id);
  for (uint32_t i = 0; i < phi->b; i++)
    enqueue(choice, numbers->inputs.items[phi->a + i].value, true);
  du_id counter = loop_counter_of(choice->numbers, id);
  if (counter != DU_NONE)
    enqueue(choice, counter, true);
  FOR_EACH_RELATED(&numbers->tests, id, block) {
    enqueue(choice, numbers->conditions[block].left, true);
    enqueue(choice, numbers->conditions[block].right, true);
  }
}

static bool needs_variable(const struct numbers *numbers, const struct value *value, bool whole) {
  const struct value *a = value_at(numbers, value->a);
  switch (value->operation) {
  case DU_CAST:
    return !interval_within(limits_of(a), limits_of(value));
  case DU_ADD:
  case DU_SUBTRACT:
  case DU_INDEX:
    return whole;
  case DU_MULTIPLY:
    return whole ||
           (a->kind != VALUE_CONSTANT && value_at(numbers, value->b)->kind != VALUE_CONSTANT);
  default:
    return true;
  }
}

static void visit(struct choice *choice, du_id id, bool whole) {
  const struct numbers *numbers = choice->numbers;
  id = without_offset(numbers, id, &(wide){0});
  const struct value *value = value_at(numbers, id);
  if (value->kind == VALUE_PHI && admit(choice, id))
    follow_phi(choice, id);
  if (value->kind == VALUE_LEAF && (whole || value->type.kind != DU_POINTER))
    admit(choice, id);
  if (value->kind != VALUE_OPERATION)
    return;
  if (needs_variable(numbers, value, whole))
    admit(choice, id);
  enqueue(choice, value->a, whole && value->operation == DU_CAST);
  if (value->b != DU_NONE)
    enqueue(choice, value->b, false);
}

static int compare_ids(const void *a, const void *b) {
  return (*(const du_id *)a > *(const du_id *)b) - (*(const du_id *)a < *(const du_id *)b);
}

static const struct pack *pack_for(struct numbers *numbers, const du_id *seeds, uint32_t count) {
  struct choice choice = {.numbers = numbers};
  for (uint32_t i = 0; i < count; i++)
    enqueue(&choice, seeds[i], false);
  for (uint32_t i = 0; i < choice.queued; i++)
    visit(&choice, choice.queue[i].value, choice.queue[i].whole);
  struct pack pack = choice.pack;
  qsort(pack.members, pack.count, sizeof *pack.members, compare_ids);
  du_id *known =
      map_slot(numbers->arena, &numbers->pack_ids, hash_bytes(pack.members, sizeof pack.members));
  if (*known != DU_NONE && numbers->packs.items[*known]->count == pack.count &&
      memcmp(numbers->packs.items[*known]->members, pack.members, sizeof pack.members) == 0)
    return numbers->packs.items[*known];
  *known = numbers->packs.count;
  pack.domain = pack.count > 1 ? &octagon_domain : &box_domain;
  pack.states = pack.count ? solve_pack(numbers, &pack) : NULL;
  PUSH(numbers->arena, numbers->packs, arena_copy(numbers->arena, &pack, 1, sizeof pack));
  return LAST(numbers->packs);
}

struct outlook outlook_elsewhere(const struct outlook *outlook, du_id block) {
  const void **states = outlook->pack->states;
  return (struct outlook){outlook->numbers, outlook->pack, states ? states[block] : NULL,
                          states && !states[block]};
}

struct outlook outlook_at(struct numbers *numbers, const du_id *seeds, uint32_t count,
                          du_id block) {
  return outlook_elsewhere(
      &(struct outlook){.numbers = numbers, .pack = pack_for(numbers, seeds, count)}, block);
}
