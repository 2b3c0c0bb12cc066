#include "support/arena.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A request of LARGE bytes or more gets a chunk to itself, so that it can grow in place. */
enum { CHUNK = 64 * 1024, LARGE = 8 * 1024, ALIGNMENT = 8, SMALL_ITEM = 32 };

struct arena_chunk {
  struct arena_chunk *next, *previous;
  alignas(ALIGNMENT) char bytes[];
};

static _Noreturn void fail(const struct arena *arena) { longjmp(*arena->on_failure, 1); }

static size_t byte_size(const struct arena *arena, size_t count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
    fail(arena);
  return (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
}

static struct arena_chunk *chunk_of(void *bytes) {
  return (struct arena_chunk *)((char *)bytes - offsetof(struct arena_chunk, bytes));
}

static char *link_chunk(struct arena *arena, struct arena_chunk *chunk) {
  if (!chunk)
    fail(arena);
  chunk->next = arena->chunks;
  chunk->previous = NULL;
  if (chunk->next)
    chunk->next->previous = chunk;
  arena->chunks = chunk;
  return chunk->bytes;
}

static char *add_chunk(struct arena *arena, size_t bytes) {
  return link_chunk(arena, malloc(sizeof(struct arena_chunk) + bytes));
}

static void *take(struct arena *arena, size_t bytes) {
  if (bytes >= LARGE)
    return add_chunk(arena, bytes);
  if (!arena->next || bytes > (size_t)(arena->end - arena->next)) {
    arena->next = add_chunk(arena, CHUNK);
    arena->end = arena->next + CHUNK;
  }
  arena->next += bytes;
  return arena->next - bytes;
}

static void *resize_chunk(struct arena *arena, void *items, size_t bytes) {
  struct arena_chunk *chunk = realloc(chunk_of(items), sizeof *chunk + bytes);
  if (!chunk)
    fail(arena);
  *(chunk->previous ? &chunk->previous->next : &arena->chunks) = chunk;
  if (chunk->next)
    chunk->next->previous = chunk;
  return chunk->bytes;
}

void *arena_alloc(struct arena *arena, size_t count, size_t size) {
  size_t bytes = byte_size(arena, count, size);
  /* Pages of a large table that are never touched then cost nothing. */
  if (bytes >= CHUNK)
    return link_chunk(arena, calloc(1, sizeof(struct arena_chunk) + bytes));
  return memset(take(arena, bytes), 0, bytes);
}

void *arena_copy(struct arena *arena, const void *items, size_t count, size_t size) {
  void *copy = take(arena, byte_size(arena, count, size));
  return count ? memcpy(copy, items, count * size) : copy;
}

void *arena_grow(struct arena *arena, void *items, uint32_t *capacity, size_t size) {
  uint32_t old = *capacity;
  if (old >= UINT32_MAX / 4)
    fail(arena);
  uint32_t grown = old ? old * 2 : size > SMALL_ITEM ? 1 : 4;
  size_t bytes = byte_size(arena, grown, size);
  size_t old_bytes = byte_size(arena, old, size);
  void *moved = items;
  if (old_bytes >= LARGE) {
    moved = resize_chunk(arena, items, bytes);
  } else if (old && (char *)items + old_bytes == arena->next && bytes < LARGE &&
             bytes <= (size_t)(arena->end - (char *)items)) {
    arena->next = (char *)items + bytes;
  } else {
    moved = take(arena, bytes);
    if (old)
      memcpy(moved, items, old * size);
  }
  *capacity = grown;
  return moved;
}

static void free_chunks_but(struct arena *arena, struct arena_chunk *kept) {
  for (struct arena_chunk *chunk = arena->chunks, *next = NULL; chunk; chunk = next) {
    next = chunk->next;
    if (chunk != kept)
      free(chunk);
  }
  arena->chunks = kept;
  arena->next = kept ? kept->bytes : NULL;
  arena->end = kept ? kept->bytes + CHUNK : NULL;
  if (kept)
    kept->next = kept->previous = NULL;
}

void arena_free(struct arena *arena) { free_chunks_but(arena, NULL); }

void arena_reset(struct arena *arena) {
  free_chunks_but(arena, arena->end ? chunk_of(arena->end - CHUNK) : NULL);
}

char *arena_text(struct arena *arena, const char *text, size_t length) {
  char *copy = NEW(arena, char, length + 1);
  return memcpy(copy, text, length);
}

char *arena_format(struct arena *arena, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  if (length < 0)
    fail(arena);
  char *text = NEW(arena, char, (size_t)length + 1);
  va_start(arguments, format);
  (void)vsnprintf(text, (size_t)length + 1, format, arguments);
  va_end(arguments);
  return text;
}

uint32_t *arena_ids(struct arena *arena, size_t count) {
  size_t bytes = byte_size(arena, count, sizeof(uint32_t));
  return memset(take(arena, bytes), 0xff, bytes);
}
