#include "dump/view.h"

#include "sil/print.h"

#include <stdlib.h>
#include <string.h>

enum { ARENA_COUNT = 2 + SCRATCH_COUNT };

struct request {
  const struct du_analysis *analysis;
  enum du_mode mode;
  void (*print)(const struct view *view, du_id function);
  uint32_t call_depth;   /* DU_NONE if no behaviours are wanted */
  struct arena *scratch; /* the view's, that of the ranges, and those of the behaviours */
};

static void print_functions(struct printer *printer, const void *context) {
  const struct request *request = context;
  const struct du_analysis *analysis = request->analysis;
  for (size_t i = 0; i < ARENA_COUNT; i++)
    request->scratch[i].on_failure = &printer->on_failure;
  struct ranges ranges = ranges_new(&printer->arena, &request->scratch[1], &analysis->usage);
  struct view view = {&request->scratch[0], printer->out, analysis, .ranges = &ranges};
  struct behaviours behaviours;
  if (request->call_depth != DU_NONE) {
    behaviours = behaviours_new(&printer->arena, &request->scratch[2], &analysis->points_to,
                                request->call_depth);
    find_premises(&behaviours);
    view.behaviours = &behaviours;
  }
  if (request->mode != DU_CONTEXT_SENSITIVE)
    view.merged =
        merged_of(&printer->arena, &analysis->points_to, request->mode == DU_FLOW_SENSITIVE);
  for (du_id function = 0; function < analysis->program->functions.count; function++) {
    arena_reset(view.arena);
    if (!analysis->given_up[function])
      request->print(&view, function);
  }
}

static bool print_request(struct request request, FILE *out) {
  struct arena scratch[ARENA_COUNT] = {0};
  request.scratch = scratch;
  bool written = with_printer(request.analysis->program, out, print_functions, &request);
  for (size_t i = 0; i < ARENA_COUNT; i++)
    arena_free(&scratch[i]);
  return written;
}

bool print_view(const struct du_analysis *analysis, enum du_mode mode, FILE *out,
                void (*print)(const struct view *view, du_id function)) {
  return print_request((struct request){analysis, mode, print, .call_depth = DU_NONE}, out);
}

bool print_numbers(const struct du_analysis *analysis, uint32_t call_depth, FILE *out,
                   void (*print)(const struct view *view, du_id function)) {
  return print_request(
      (struct request){analysis, DU_CONTEXT_SENSITIVE, print, .call_depth = call_depth}, out);
}

const struct memory *memory_in(const struct view *view, du_id function) {
  return view->merged ? merged_select(view->merged, function)
                      : &view->analysis->points_to.memories[function];
}

const char *name_of_function(const struct view *view, du_id function) {
  const struct du_program *program = view->analysis->program;
  return symbol_at(program, program->functions.items[function].symbol)->name;
}

uint32_t line_of_op(const struct view *view, du_id function, du_id op) {
  const struct body *body = &view->analysis->bodies[function];
  const struct du_instr *instr = instr_of(body, &body->ops[op]);
  return instr ? instr->range.line : body->function->range.line;
}

static int compare_names(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *join_names(const struct view *view, name_vector *names) {
  if (!names->count)
    return "";
  qsort((void *)names->items, names->count, sizeof *names->items, compare_names);
  VECTOR(char) text = {0};
  for (uint32_t i = 0; i < names->count; i++) {
    if (i && strcmp(names->items[i], names->items[i - 1]) == 0)
      continue;
    for (const char *c = i ? ", " : ""; *c; c++)
      PUSH(view->arena, text, *c);
    for (const char *c = names->items[i]; *c; c++)
      PUSH(view->arena, text, *c);
  }
  PUSH(view->arena, text, '\0');
  return text.items;
}
