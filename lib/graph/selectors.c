#include "graph/selectors.h"

#include "flow/loops.h"

enum { MAX_CANDIDATES = 64, MAX_VARIANT_OPERATIONS = 100000, MAX_COPIES = 256 };

/* How many bits the operation adds to its pointer. False unless that is a modest constant. */
static bool constant_step(const struct memory *memory, const struct op *op, int64_t *bits) {
  if (op->kind == OP_FIELD) {
    uint64_t offset = field_at(memory->linkage->program, op->id)->offset;
    *bits = (int64_t)offset;
    return offset <= INT32_MAX;
  }
  const struct op *index =
      op->kind == OP_INDEX && op->b != DU_NONE ? &memory->body->ops[op->b] : NULL;
  return index && is_integer_constant(index) &&
         !__builtin_mul_overflow(op->number, index->number, bits) &&
         !__builtin_mul_overflow(*bits, 8, bits) && *bits >= INT32_MIN && *bits <= INT32_MAX;
}

static du_id copied_from(const struct op *op) {
  if (op->kind == OP_ASSIGN && !(op->flags & OP_WEAK))
    return op->b;
  return op->kind == OP_READ || op->kind == OP_COPY ? op->a : DU_NONE;
}

/* Goes back through copies, so that all spellings of one value have one root. */
static struct decider canonical(const struct memory *memory, struct decider decider) {
  for (uint32_t i = 0; i < MAX_COPIES; i++) {
    const struct op *op = &memory->body->ops[decider.root];
    int64_t bits = 0;
    if (copied_from(op) != DU_NONE)
      decider.root = copied_from(op);
    else if (decider.is_tag && constant_step(memory, op, &bits))
      decider = (struct decider){op->a, true, decider.offset + bits};
    else
      break;
  }
  return decider;
}

struct decider decider_of_call(const struct memory *memory, du_id call) {
  const struct op *ops = memory->body->ops;
  const struct decider pointer = canonical(memory, (struct decider){ops[call].a, false, 0});
  if (ops[pointer.root].kind != OP_LOAD)
    return pointer;
  const struct op *table =
      &ops[canonical(memory, (struct decider){ops[pointer.root].a, true, 0}).root];
  return table->flags & OP_TYPE_TAG ? canonical(memory, (struct decider){table->a, true, 0})
                                    : pointer;
}

struct decider decider_in_caller(const struct memory *caller, du_id call, const struct body *callee,
                                 const struct selector *selector) {
  const struct op *parameter = &callee->ops[selector->decider.root];
  const struct op *op = &caller->body->ops[call];
  if (parameter->kind != OP_PARAMETER || parameter->id >= op->number)
    return (struct decider){.root = DU_NONE};
  struct decider decider = selector->decider;
  decider.root = caller->body->arguments[op->id + parameter->id];
  return canonical(caller, decider);
}

struct alternatives alternatives_of(const struct memory *memory, struct decider decider) {
  return decider.is_tag ? tags_at(memory, decider.root, decider.offset)
                        : functions_of(memory, decider.root);
}

static bool same_decider(struct decider a, struct decider b) {
  return a.root == b.root && a.is_tag == b.is_tag && a.offset == b.offset;
}

const struct selector *selector_for(const struct selectors *selectors, struct decider decider) {
  for (uint32_t i = 0; selectors && i < selectors->count; i++)
    if (same_decider(selectors->items[i].decider, decider))
      return &selectors->items[i];
  return NULL;
}

struct candidate {
  struct decider decider;
  uint32_t uses;
};

struct search {
  struct arena *arena;
  const struct memory *memory;
  struct candidate candidates[MAX_CANDIDATES];
  uint32_t count;
  bool *repeats; /* by operation, once it is needed */
};

static void note_use(struct search *search, struct decider decider) {
  if (decider.root == DU_NONE || search->memory->body->ops[decider.root].kind == OP_SYMBOL)
    return;
  uint32_t i = 0;
  while (i < search->count && !same_decider(search->candidates[i].decider, decider))
    i++;
  if (i < search->count)
    search->candidates[i].uses++;
  else if (i < MAX_CANDIDATES)
    search->candidates[search->count++] = (struct candidate){decider, 1};
}

static void find_candidates(struct search *search, const struct points_to *points_to,
                            const struct selectors *const *known) {
  const struct memory *memory = search->memory;
  FOR_EACH(binding, memory->bindings) {
    if (binding->next == DU_NONE)
      note_use(search, decider_of_call(memory, binding->call));
    const struct selectors *inner = known[binding->callee];
    for (uint32_t k = 0; inner && k < inner->count; k++)
      note_use(search, decider_in_caller(memory, binding->call, &points_to->bodies[binding->callee],
                                         &inner->items[k]));
  }
}

/* By operation: whether it may have several values in one run. A phi changes only by an assignment
 * that it joins, even if it stands in a loop. */
static bool *find_repeats(struct arena *arena, const struct body *body) {
  const du_id *cycle = loops_of(arena, &body->cfg).cycle;
  pair_vector joins = {0};
  for (du_id op = body->op_count - body->phi_operands.size; op < body->op_count; op++) {
    FOR_EACH_RELATED(&body->phi_operands, body->ops[op].id, operand)
      PUSH(arena, joins, (struct pair){operand, op});
  }
  const struct relation phis = relation_of(arena, body->op_count, &joins);
  bool *repeats = NEW(arena, bool, body->op_count);
  id_vector reached = {0};
  for (du_id block = 0; block < body->cfg.block_count; block++)
    for (du_id op = body->blocks[block].first;
         cycle[block] != DU_NONE && op < body->blocks[block].end; op++)
      relation_post_order(arena, &phis, op, repeats, &reached);
  return repeats;
}

/* One use has nothing to agree with, unless a caller can decide it. */
static void try_candidate(struct search *search, const struct candidate *candidate,
                          struct selectors *selectors) {
  const struct body *body = search->memory->body;
  if (candidate->uses < 2 && body->ops[candidate->decider.root].kind != OP_PARAMETER)
    return;
  const struct alternatives alternatives = alternatives_of(search->memory, candidate->decider);
  uint32_t variants = selectors->variant_count * alternatives.count;
  if (alternatives.unknown || alternatives.changing || alternatives.count < 2 ||
      variants > MAX_VARIANTS || (uint64_t)variants * body->op_count > MAX_VARIANT_OPERATIONS)
    return;
  if (!search->repeats)
    search->repeats = find_repeats(search->arena, body);
  if (search->repeats[candidate->decider.root])
    return;
  selectors->items[selectors->count++] =
      (struct selector){candidate->decider, alternatives, selectors->variant_count};
  selectors->variant_count = variants;
}

static const struct selectors *find_selectors(struct arena *arena,
                                              const struct points_to *points_to,
                                              const struct selectors *const *known,
                                              du_id function) {
  _Static_assert(MAX_VARIANTS <= 1 << MAX_SELECTORS, "each selector at least doubles the variants");
  struct search search = {.arena = arena, .memory = &points_to->memories[function]};
  find_candidates(&search, points_to, known);
  struct selectors selectors = {.variant_count = 1};
  for (uint32_t i = 0; i < search.count; i++)
    try_candidate(&search, &search.candidates[i], &selectors);
  return selectors.count ? arena_copy(arena, &selectors, 1, sizeof selectors) : NULL;
}

const struct selectors *const *selectors_of(struct arena *arena,
                                            const struct points_to *points_to) {
  const struct relation calls = call_graph(points_to, arena);
  bool *seen = NEW(arena, bool, calls.size);
  id_vector callees_first = {0};
  for (uint32_t i = 0; i < points_to->order.count; i++)
    relation_post_order(arena, &calls, points_to->order.items[i], seen, &callees_first);
  const struct selectors **all = NEW(arena, const struct selectors *, calls.size);
  bool any = false;
  FOR_EACH_ID(function, callees_first) {
    all[function] = find_selectors(arena, points_to, all, function);
    any |= all[function] != NULL;
  }
  return any ? all : NULL;
}
