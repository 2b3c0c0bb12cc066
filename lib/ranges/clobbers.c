#include "ranges/clobbers.h"

bool is_single_place(const struct targets *address, const struct region *relative) {
  bool single = !address;
  for (uint32_t i = 0; address && i < address->count; i++)
    single |= address->items[i].object == WORLD || position_is_exact(&address->items[i].at);
  return single && region_is_exact(relative);
}

bool is_stream_state(const struct body *body, const struct op *store) {
  return store->type.kind == DU_UNSIGNED && store->type.bits > 128 && store->flags & OP_WEAK &&
         instr_of(body, store)->flags & DU_IMPLICIT;
}

static bool sets_escaped_variable(const struct memory *memory, const struct op *op) {
  const struct targets *address = op->kind == OP_STORE ? targets_of(memory, op->a) : NULL;
  bool escaped = op->kind == OP_STORE && !address;
  for (uint32_t i = 0; i < target_count(address); i++) {
    const struct object *object = object_at(memory, address->items[i].object);
    escaped |= object->escaped && object->kind != OBJECT_LOCAL;
  }
  const struct region size = region_of_size(op->type.bits);
  return escaped && !is_stream_state(memory->body, op) && is_single_place(address, &size);
}

static bool runs_hidden_code(const struct memory *memory, du_id id) {
  const struct op *op = &memory->body->ops[id];
  return op->kind == OP_CALL ? calls_unseen_code(memory, id)
                             : op->kind == OP_UNSEEN && !(op->flags & OP_DOES_IO);
}

static bool goes_on(const struct cfg *cfg, du_id block) {
  struct id_list successors = related(&cfg->successors, block);
  bool found = block == DU_EXIT_BLOCK;
  for (uint32_t i = 0; i < successors.count; i++)
    found |= !cfg->is_landing || !cfg->is_landing[successors.items[i]];
  return found;
}

/* A call that never returns changes nothing that is seen, unless it throws and that is caught. A
 * throw itself is a call of no function. */
static bool clobbers_itself(const struct memory *memory, bool catches) {
  const struct body *body = memory->body;
  FOR_EACH_ID(block, body->cfg.order)
    for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++)
      if ((runs_hidden_code(memory, id) || sets_escaped_variable(memory, &body->ops[id])) &&
          (goes_on(&body->cfg, block) || (catches && body->ops[id].a != DU_NONE)))
        return true;
  return memory->pooled;
}

static void find_clobberers(struct ranges *ranges) {
  const struct points_to *points_to = ranges->graph->points_to;
  ranges->clobbers = NEW(ranges->arena, bool, program_of(ranges->graph)->functions.count);
  id_vector pending = {0};
  FOR_EACH_ID(function, points_to->order) {
    ranges->clobbers[function] =
        clobbers_itself(&points_to->memories[function], points_to->linkage->has_landings);
    if (ranges->clobbers[function])
      PUSH(ranges->arena, pending, function);
  }
  while (pending.count) {
    const id_vector *callers = &points_to->callers[POP(pending)];
    for (uint32_t i = 0; i < callers->count; i++) {
      if (!ranges->clobbers[callers->items[i]])
        PUSH(ranges->arena, pending, callers->items[i]);
      ranges->clobbers[callers->items[i]] = true;
    }
  }
}

bool may_clobber(struct ranges *ranges, du_id function, du_id op) {
  const struct memory *memory = memory_of(ranges->graph, function);
  if (runs_hidden_code(memory, op))
    return true;
  for (du_id id = memory->body->ops[op].kind == OP_CALL ? map_get(&memory->first_binding, op)
                                                        : DU_NONE;
       id != DU_NONE; id = memory->bindings.items[id].next) {
    if (!ranges->clobbers)
      find_clobberers(ranges);
    if (ranges->clobbers[memory->bindings.items[id].callee])
      return true;
  }
  return false;
}
