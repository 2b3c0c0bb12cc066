/* The memory that one function can touch, as objects, and what their pointers may point to.
 *
 * Each function has objects of its own. What it reaches through a parameter is symbolic, and each
 * call maps it to the caller's objects, so that callers are never confused with one another. The
 * exported objects with their accesses are the function's summary. An object that unseen code may
 * reach has escaped: it drops out of the summary, and the one WORLD object stands for it. Every
 * fact here only grows, and every limit is met by letting something escape. */
#ifndef DU_OBJECTS_MEMORY_H
#define DU_OBJECTS_MEMORY_H

#include "objects/handouts.h"
#include "objects/targets.h"
#include "values/body.h"

enum object_kind {
  OBJECT_WORLD,
  OBJECT_CONSTANT,  /* symbol `id`, or any literal */
  OBJECT_FUNCTION,  /* symbol `id` */
  OBJECT_LOCAL,     /* variable `id` */
  OBJECT_GLOBAL,    /* symbol `id` */
  OBJECT_PARAMETER, /* what parameter `id` points to */
  OBJECT_POINTEE,   /* what a pointer in `parent` pointed to; `id` is its field, if any */
  OBJECT_HEAP, /* allocated during this call, at site `id`; `parent` is the call that gave it, if
                  any */
};

enum { WORLD, LITERALS };

enum access_flag {
  READS = 1 << 0,
  WRITES = 1 << 1,
  READS_RAW = 1 << 2,  /* any pointer there is lost from sight */
  WRITES_RAW = 1 << 3, /* a pointer that is loaded from there may be any escaped one */
};

struct access {
  struct region region;
  uint32_t flags;
  du_id pointee; /* stands for the pointers that others put there, or DU_NONE */
  const struct targets *stored;
};

struct object {
  du_id id, parent;
  du_id export_index; /* DU_NONE unless it outlives the call */
  uint32_t depth;     /* of a pointee, in loads; of a heap object, in calls */
  uint8_t kind;       /* an object_kind */
  bool escaped;
  bool many; /* it stands for more than one object at a time */
  bool holds_pointers, loads_pointers;
  /* A symbolic object is wanted if it is called or is a type tag. Callers then tell which functions
   * and tables it may be, or that it may be the world. */
  bool wanted;
  const struct targets *resolved;
  VECTOR(struct access) accesses;
};

/* One function that one call may run. */
struct binding {
  du_id call, callee;
  du_id next;                             /* for the same call, or DU_NONE */
  VECTOR(const struct targets *) actuals; /* by the callee's export index */
};

struct memory {
  struct arena *arena;
  const struct linkage *linkage;
  const struct body *body;
  struct handouts *handouts; /* shared by all functions */
  struct target_pool *pool;  /* likewise */
  const struct targets *world;

  VECTOR(struct object) objects;
  id_vector exports;
  struct map object_ids;
  const struct targets **targets; /* by operation, where it may hold a pointer */
  VECTOR(struct binding) bindings;
  struct map first_binding; /* by call */
  bool *calls_unseen;       /* by call: it may run code that has no summary */
  id_vector escaping;
  uint32_t global_count, symbolic_count;

  bool has_unseen_caller;
  bool reads_world;
  bool runs_unseen; /* code that is in no summary may run, and then the call returns */
  bool pooled;      /* it touches too many globals to show them to its callers */

  uint32_t rounds;      /* how often its callees made it be solved */
  uint32_t epoch;       /* counts the changes that can change another fact */
  bool summary_changed; /* since its callers were told */
  bool has_news;        /* a wanted object was resolved further since it was solved */
};

static inline struct object *object_at(const struct memory *memory, du_id object) {
  return &memory->objects.items[object];
}

static inline bool is_symbolic(const struct object *object) {
  return object->kind == OBJECT_PARAMETER || object->kind == OBJECT_POINTEE;
}

/* Whether it is a function or a constant that has a symbol. */
static inline bool is_code(const struct object *object) {
  return object->kind == OBJECT_FUNCTION ||
         (object->kind == OBJECT_CONSTANT && object->id != DU_NONE);
}

/* Whether it can be written, and is followed, as neither the world, a constant nor a function is.
 */
static inline bool holds_data(const struct object *object) {
  return object->kind != OBJECT_WORLD && object->kind != OBJECT_CONSTANT &&
         object->kind != OBJECT_FUNCTION;
}

/* Whether the object's accesses are part of the summary. */
static inline bool is_summarised(const struct memory *memory, const struct object *object) {
  return object->export_index != DU_NONE && !object->escaped &&
         !(object->kind == OBJECT_GLOBAL && memory->pooled);
}

void memory_init(struct memory *memory, struct handouts *handouts, struct target_pool *pool,
                 const struct body *body);

/* Finds or makes the object. `key` tells apart those of one kind. */
du_id object_for(struct memory *memory, enum object_kind kind, uint64_t key, du_id id);
du_id object_of_symbol(struct memory *memory, du_id symbol);

/* These return `set` itself when it already holds what is added. */
const struct targets *targets_add(struct memory *memory, const struct targets *set,
                                  const struct pointer *pointer);
const struct targets *targets_join(struct memory *memory, const struct targets *set,
                                   const struct targets *more);
const struct targets *targets_add_object(struct memory *memory, const struct targets *set,
                                         du_id object);
/* Where the value of an operation may point. A number that is not zero may point to the world. */
const struct targets *targets_of(const struct memory *memory, du_id id);

void escape(struct memory *memory, const struct targets *set);
void escape_object(struct memory *memory, du_id object);
bool summary_is_full(const struct memory *memory);
/* The targets outlive the call. */
void export_targets(struct memory *memory, const struct targets *set);
void raise_flag(struct memory *memory, bool *flag);

struct transfer {
  struct region region; /* from the address */
  uint32_t flags;       /* of an access */
  bool pointers;        /* whether pointers are loaded */
  du_id field;          /* that they are loaded from, if it is known */
  bool by_callee;
};

/* Adds to `loaded` the pointers that the load may give. */
const struct targets *memory_load(struct memory *memory, const struct targets *address,
                                  const struct transfer *load, const struct targets *loaded);
void memory_store(struct memory *memory, const struct targets *address,
                  const struct transfer *store, const struct targets *stored);

#endif
