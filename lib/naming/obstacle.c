#include "naming/obstacle.h"

#include "naming/place.h"

const char *why_unseen(struct arena *arena, const struct graph *graph, du_id symbol) {
  const struct du_program *program = program_of(graph);
  for (uint32_t i = 0; i < program->skipped.count; i++)
    if (program->skipped.items[i].symbol == symbol)
      return arena_format(arena, "which was skipped (%s)", program->skipped.items[i].reason);
  for (du_id id = 0; id < program->functions.count; id++)
    if (program->functions.items[id].symbol == symbol)
      return graph->functions[id].in_count ? "which another definition may replace"
                                           : "whose analysis ran out of its budget";
  return "whose code is not seen";
}

static struct du_range range_of_cause(const struct graph *graph, const struct cause *cause) {
  if (cause->site.function == DU_NONE)
    return cause->symbol == DU_NONE ? (struct du_range){0}
                                    : symbol_at(program_of(graph), cause->symbol)->range;
  if (cause->site.op == DU_NONE)
    return body_at(graph, cause->site.function)->function->range;
  return range_of_node(graph, node_of_site(graph, cause->site.function, cause->site.op));
}

static const char *text_of(struct arena *arena, const struct graph *graph,
                           const struct cause *cause) {
  const struct du_program *program = program_of(graph);
  const char *name = cause->symbol == DU_NONE ? NULL : symbol_at(program, cause->symbol)->name;
  const char *around =
      cause->site.function == DU_NONE
          ? NULL
          : symbol_at(program, body_at(graph, cause->site.function)->function->symbol)->name;
  switch (cause->kind) {
  case CAUSE_CALL:
    return name ? arena_format(arena, "'%s' calls '%s', %s, and that can reach it", around, name,
                               why_unseen(arena, graph, cause->symbol))
                : arena_format(arena, "'%s' runs code that is not seen, and that can reach it",
                               around);
  case CAUSE_ESCAPE:
    return arena_format(
        arena, "in '%s', a pointer that leads to it is a number or is kept by a library", around);
  case CAUSE_VARARGS:
    return arena_format(arena, "a pointer that leads to it is a variable argument of '%s'", name);
  case CAUSE_BYTES:
    return arena_format(
        arena, "in '%s', a pointer that leads to it may be read or written as plain data", around);
  case CAUSE_VISIBLE:
    return arena_format(arena, "code that is not seen can name '%s', which leads to it", name);
  case CAUSE_CALLBACK:
    return arena_format(arena, "code that is not seen may call '%s', and can reach it that way",
                        around);
  case CAUSE_STORE:
    return arena_format(
        arena, "'%s' stores a pointer that leads to it in memory that is not followed", around);
  case CAUSE_LIMIT:
    break;
  }
  return arena_format(arena,
                      "a pointer%s%s%s that leads to it is past the limit on the places that one "
                      "pointer may lead to",
                      around ? " in '" : "", around ? around : "", around ? "'" : "");
}

struct obstacle obstacle_of(struct arena *arena, const struct graph *graph,
                            const struct cause *cause) {
  bool is_hidden =
      cause->site.function != DU_NONE && is_library_code(program_of(graph), cause->site.function);
  bool is_system = cause->site.function == DU_NONE && cause->symbol != DU_NONE &&
                   symbol_at(program_of(graph), cause->symbol)->flags & DU_SYSTEM;
  return (struct obstacle){is_hidden || is_system ? (struct du_range){0}
                                                  : range_of_cause(graph, cause),
                           text_of(arena, graph, cause)};
}
