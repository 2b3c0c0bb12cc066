/* Applies a callee's summary at one call, with the caller's objects in place of symbolic ones. */
#include "objects/dispatch.h"
#include "objects/points_to.h"

/* A heap object is told apart by the last few calls that returned it. */
enum { MAX_HEAP_CONTEXT = 3 };

struct application {
  struct solving *solving;
  struct memory *caller;
  struct memory *callee;
  struct binding *binding;
};

bool is_known_function(const struct memory *memory, du_id id) {
  const struct object *object = object_at(memory, id);
  return object->kind == OBJECT_FUNCTION && memory->linkage->symbols[object->id].known;
}

static const struct targets *argument_targets(const struct memory *memory, const struct op *call,
                                              uint32_t index) {
  return index < call->number ? targets_of(memory, memory->body->arguments[call->id + index])
                              : memory->world;
}

static void set_actual(const struct application *application, du_id export_index,
                       const struct targets *actual) {
  const struct targets **slot = &application->binding->actuals.items[export_index];
  /* Exports come in the order they were found, but a cycle can lead back to an earlier one. */
  if (*slot && *slot != actual)
    application->caller->epoch++;
  *slot = actual;
}

static du_id heap_instance(const struct application *application, du_id id) {
  struct memory *caller = application->caller;
  const struct object original = *object_at(application->callee, id);
  bool merged = original.depth >= MAX_HEAP_CONTEXT;
  du_id binding = (du_id)(application->binding - caller->bindings.items);
  uint64_t key = merged ? pair_key(1, original.id) : pair_key(binding + 2, id);
  du_id instance = object_for(caller, OBJECT_HEAP, key, original.id);
  struct object *object = object_at(caller, instance);
  object->parent = merged ? DU_NONE : application->binding->call;
  object->depth = merged ? MAX_HEAP_CONTEXT : original.depth + 1;
  if (merged || original.many || application->solving->in_loop)
    raise_flag(caller, &object->many);
  return instance;
}

static void bind_export(const struct application *application, du_id export_index) {
  struct memory *caller = application->caller;
  du_id id = application->callee->exports.items[export_index];
  const struct object *object = object_at(application->callee, id);
  const struct targets *actual = application->binding->actuals.items[export_index];
  if (object->kind == OBJECT_PARAMETER &&
      application->callee->body->function->variables[object->id].kind == DU_VARARGS)
    actual = caller->world;
  else if (object->kind == OBJECT_PARAMETER)
    actual = argument_targets(caller, &caller->body->ops[application->binding->call], object->id);
  else if (object->kind == OBJECT_HEAP && (!object->escaped || actual))
    actual = targets_add_object(caller, actual, heap_instance(application, id));
  else if (object->kind == OBJECT_GLOBAL && !actual && is_summarised(application->callee, object))
    actual = targets_add_object(caller, actual, object_of_symbol(caller, object->id));
  application->binding->actuals.items[export_index] = actual;
}

static const struct targets *map_pointer(const struct application *application,
                                         struct pointer pointer, const struct targets *mapped) {
  struct memory *caller = application->caller;
  const struct object *object = object_at(application->callee, pointer.object);
  if (object->escaped || pointer.object == LITERALS)
    return targets_add_object(caller, mapped, object->escaped ? WORLD : LITERALS);
  if (!holds_data(object) || object->kind == OBJECT_GLOBAL) {
    pointer.object = object_of_symbol(caller, object->id);
    return targets_add(caller, mapped, &pointer);
  }
  if (object->export_index >= application->binding->actuals.count)
    return mapped; /* recursion has just found it, and will come round again */
  const struct targets *actual = application->binding->actuals.items[object->export_index];
  for (uint32_t i = 0; i < target_count(actual); i++) {
    const struct pointer *base = &actual->items[i];
    mapped = targets_add(caller, mapped,
                         &(struct pointer){base->object, position_at(&base->at, &pointer.at)});
  }
  return mapped;
}

static const struct targets *map_targets(const struct application *application,
                                         const struct targets *set, const struct targets *mapped) {
  for (uint32_t i = 0; i < target_count(set); i++)
    mapped = map_pointer(application, set->items[i], mapped);
  return mapped;
}

static void apply_read(const struct application *application, const struct targets *actual,
                       const struct access *access) {
  struct transfer load = {access->region, access->flags & (READS | READS_RAW), false, DU_NONE,
                          true};
  du_id export_index = DU_NONE;
  if (access->pointee != DU_NONE) {
    const struct object *pointee = object_at(application->callee, access->pointee);
    export_index = pointee->export_index;
    load.field = pointee->id;
    load.pointers = export_index < application->binding->actuals.count;
  }
  const struct targets *known =
      load.pointers ? application->binding->actuals.items[export_index] : NULL;
  const struct targets *loaded = memory_load(application->caller, actual, &load, known);
  if (load.pointers)
    set_actual(application, export_index, loaded);
}

static void apply_reads(const struct application *application, du_id export_index) {
  du_id id = application->callee->exports.items[export_index];
  const struct targets *actual = application->binding->actuals.items[export_index];
  /* In recursion the callee's arrays move as the caller's grow, so nothing points into them. */
  for (uint32_t i = 0, count = object_at(application->callee, id)->accesses.count; i < count; i++) {
    const struct access access = object_at(application->callee, id)->accesses.items[i];
    if (access.flags & READS)
      apply_read(application, actual, &access);
  }
}

static void apply_writes(const struct application *application, du_id export_index) {
  du_id id = application->callee->exports.items[export_index];
  const struct targets *actual = application->binding->actuals.items[export_index];
  for (uint32_t i = 0, count = object_at(application->callee, id)->accesses.count; i < count; i++) {
    const struct access access = object_at(application->callee, id)->accesses.items[i];
    const struct transfer store = {access.region, access.flags & (WRITES | WRITES_RAW), false,
                                   DU_NONE, true};
    if (access.flags & WRITES)
      memory_store(application->caller, actual, &store,
                   map_targets(application, access.stored, NULL));
  }
}

static bool is_escaped(const struct memory *memory, const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++)
    if (!object_at(memory, set->items[i].object)->escaped)
      return false;
  return set != NULL;
}

static void apply_summary(const struct application *application) {
  const struct memory *callee = application->callee;
  struct binding *binding = application->binding;
  uint32_t count = callee->exports.count;
  while (binding->actuals.count < count)
    PUSH(application->caller->arena, binding->actuals, NULL);
  for (du_id i = 0; i < count; i++) {
    bind_export(application, i);
    const struct object *object = object_at(callee, callee->exports.items[i]);
    spend(&application->solving->budget, 1 + object->accesses.count / 8);
    if (object->escaped)
      escape(application->caller, binding->actuals.items[i]);
    else if (is_summarised(callee, object))
      apply_reads(application, i);
  }
  for (du_id i = 0; i < count; i++) {
    const struct object *object = object_at(callee, callee->exports.items[i]);
    if (is_summarised(callee, object) &&
        (object->holds_pointers || !is_escaped(application->caller, binding->actuals.items[i])))
      apply_writes(application, i);
  }
}

static void resolve_wanted(const struct application *application) {
  for (du_id i = 0; i < application->binding->actuals.count; i++) {
    du_id id = application->callee->exports.items[i];
    const struct object *object = object_at(application->callee, id);
    if (object->wanted && !object->escaped)
      push_down(application->caller, application->binding->actuals.items[i], application->callee,
                id);
  }
}

/* A pointer that is passed or returned as anything else can no longer be followed. */
static void escape_mismatches(const struct application *application, const struct op *call) {
  struct memory *caller = application->caller;
  const struct body *callee = application->callee->body;
  for (uint32_t i = 0; i < call->number; i++) {
    du_id parameter = parameter_for(callee, i);
    if (parameter == DU_NONE || callee->function->variables[parameter].kind == DU_VARARGS ||
        !may_hold_pointer(callee->ops[parameter].type))
      escape(caller, argument_targets(caller, call, i));
  }
  if (call->type.kind != DU_VOID && !may_hold_pointer(call->type))
    escape(caller, map_targets(application, targets_of(application->callee, callee->result), NULL));
}

static struct binding *binding_for(struct solving *solving, du_id call, du_id callee) {
  struct memory *memory = solving->memory;
  du_id *first = map_slot(memory->arena, &memory->first_binding, call);
  for (du_id id = *first; id != DU_NONE; id = memory->bindings.items[id].next)
    if (memory->bindings.items[id].callee == callee)
      return &memory->bindings.items[id];
  PUSH(memory->arena, memory->bindings, (struct binding){call, callee, *first, {0}});
  *first = memory->bindings.count - 1;

  struct points_to *points_to = solving->points_to;
  du_id *known =
      map_slot(memory->arena, &points_to->caller_pairs, pair_key(callee, solving->function));
  if (*known == DU_NONE)
    PUSH(memory->arena, points_to->callers[callee], solving->function);
  *known = 0;
  return &LAST(memory->bindings);
}

static const struct targets *apply_callee(struct solving *solving, du_id call, du_id function,
                                          const struct targets *result) {
  struct memory *caller = solving->memory;
  struct memory *callee = &solving->points_to->memories[function];
  const struct application application = {solving, caller, callee,
                                          binding_for(solving, call, function)};
  const struct op *op = &caller->body->ops[call];
  apply_summary(&application);
  resolve_wanted(&application);
  escape_mismatches(&application, op);
  if (callee->reads_world)
    raise_flag(caller, &caller->reads_world);
  if (callee->runs_unseen && solving->returns)
    raise_flag(caller, &caller->runs_unseen);
  if (!may_hold_pointer(op->type))
    return NULL;
  return callee->body->result == DU_NONE
             ? targets_add_object(caller, result, WORLD)
             : map_targets(&application, targets_of(callee, callee->body->result), result);
}

static const struct targets *apply_unseen(struct solving *solving, const struct op *call,
                                          const struct targets *result) {
  struct memory *memory = solving->memory;
  for (uint32_t i = 0; i < call->number; i++)
    escape(memory, argument_targets(memory, call, i));
  raise_flag(memory, &memory->reads_world);
  if (solving->returns)
    raise_flag(memory, &memory->runs_unseen);
  return targets_add_object(memory, result, WORLD);
}

static const struct targets *apply_symbol(struct solving *solving, du_id call, du_id symbol,
                                          const struct targets *result) {
  FOR_EACH_RELATED(&solving->memory->linkage->definitions, symbol, function)
    result = apply_callee(solving, call, function, result);
  return result;
}

/* A pointer that has escaped no longer names the callees that it had. They stay bound to the call,
 * and their summaries may still grow. */
static const struct targets *apply_bound(struct solving *solving, du_id call,
                                         const struct targets *result) {
  const struct memory *memory = solving->memory;
  for (du_id id = map_get(&memory->first_binding, call); id != DU_NONE;
       id = memory->bindings.items[id].next)
    result = apply_callee(solving, call, memory->bindings.items[id].callee, result);
  return result;
}

const struct targets *apply_call(struct solving *solving, du_id call,
                                 const struct targets *result) {
  struct memory *memory = solving->memory;
  const struct op *op = &memory->body->ops[call];
  /* The summaries know one thread, in which a call is over when it returns. */
  if (op->flags & OP_DEFERRED) {
    escape(memory, targets_of(memory, op->a));
    memory->calls_unseen[call] = true;
    return apply_unseen(solving, op, result);
  }
  const struct targets *callees = resolve_targets(memory, targets_of(memory, op->a));
  memory->calls_unseen[call] |= op->a == DU_NONE;
  for (uint32_t i = 0; i < target_count(callees); i++) {
    du_id callee = callees->items[i].object;
    if (is_known_function(memory, callee)) {
      result = apply_symbol(solving, call, object_at(memory, callee)->id, result);
    } else {
      /* A callback's own data may lie beside the code that it points to. */
      escape_object(memory, callee);
      memory->calls_unseen[call] = true;
    }
  }
  if (!calls_unseen_code(memory, call))
    return result;
  return apply_unseen(solving, op, apply_bound(solving, call, result));
}
