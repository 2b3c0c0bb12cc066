/* Memory that is freed all at once, and arrays that grow in it.
 *
 * Allocation never returns null: when memory runs out it jumps to `on_failure`, which each public
 * entry point sets. So the stages need no error paths, and the host process lives on. */
#ifndef DU_SUPPORT_ARENA_H
#define DU_SUPPORT_ARENA_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct arena {
  struct arena_chunk *chunks;
  char *next, *end;
  jmp_buf *on_failure;
};

/* Zeroed. */
void *arena_alloc(struct arena *arena, size_t count, size_t size);
void *arena_copy(struct arena *arena, const void *items, size_t count, size_t size);
/* Makes room for more items, and returns where they now are. */
void *arena_grow(struct arena *arena, void *items, uint32_t *capacity, size_t size);
/* Frees everything. The arena can be used again. */
void arena_free(struct arena *arena);
/* Frees everything, but keeps one chunk for the next use. */
void arena_reset(struct arena *arena);

char *arena_text(struct arena *arena, const char *text, size_t length);
__attribute__((format(printf, 2, 3))) char *arena_format(struct arena *arena, const char *format,
                                                         ...);
/* An array of `count` ids, each UINT32_MAX. */
uint32_t *arena_ids(struct arena *arena, size_t count);

#define NEW(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))

#define VECTOR(type)                                                                               \
  struct {                                                                                         \
    type *items;                                                                                   \
    uint32_t count, capacity;                                                                      \
  }

/* May move the items, so the value must not be read through a pointer into them. */
#define PUSH(arena, vector, ...)                                                                   \
  do {                                                                                             \
    if ((vector).count == (vector).capacity)                                                       \
      (vector).items =                                                                             \
          arena_grow(arena, (vector).items, &(vector).capacity, sizeof *(vector).items);           \
    (vector).items[(vector).count] = __VA_ARGS__;                                                  \
    (vector).count++;                                                                              \
  } while (0)

#define POP(vector) ((vector).items[--(vector).count])
#define LAST(vector) ((vector).items[(vector).count - 1])
#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* `item` points to each in turn. The loop must not make the vector grow. */
#define FOR_EACH(item, vector)                                                                     \
  for (__typeof__ (&*(vector).items)(item) = (vector).items;                                       \
       (item) < (vector).items + (vector).count; (item)++)

static inline int compare_numbers(uint32_t a, uint32_t b) { return (a > b) - (a < b); }

typedef VECTOR(uint32_t) id_vector;

/* `id` is each in turn, also of those that the loop adds. */
#define FOR_EACH_ID(id, ids)                                                                       \
  for (uint32_t id##_at = 0, (id) = 0;                                                             \
       id##_at < (ids).count && ((id) = (ids).items[id##_at], true); id##_at++)

/* Opens a public function that changes its owner, which has an `error` and an `on_failure`. It
 * returns `failure` if the owner has failed, or when it does. */
#define GUARD(owner, failure)                                                                      \
  do {                                                                                             \
    if ((owner)->error)                                                                            \
      return failure;                                                                              \
    if (setjmp((owner)->on_failure)) {                                                             \
      if (!(owner)->error)                                                                         \
        (owner)->error = "out of memory";                                                          \
      return failure;                                                                              \
    }                                                                                              \
  } while (0)

#endif
