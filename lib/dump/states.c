/* The state of each variable before each instruction, read back from what the analysis found used.
 *
 *   U  its value is used
 *   B  its value is used, but only after the branch or loop that this instruction is in
 *   W  it is overwritten before a use
 *   N  it is not used; such variables are left out, unless the instruction names them */
#include "dump/selection.h"
#include "sil/print.h"

#include <string.h>

enum state { NOT_USED, OVERWRITTEN, BELOW, USED };
static const char state_letters[] = "NWBU";

/* A function with more blocks times variables than this is printed without states. */
enum { MAX_STATES = 50 * 1000 * 1000 };

struct viewer {
  struct printer *printer;
  const struct usage *usage;
  du_id function;
  const struct body *body;
  const struct memory *memory;
  uint32_t variable_count, width; /* the pure variables follow the program variables */
  uint32_t *depth;                /* by block: how many branches it is in */
  uint8_t *at_start;              /* by block and variable */
  struct op_span *ops;            /* by instruction */
  struct relation passed;         /* by call: the variables whose memory it uses */
  bool is_listing;                /* in the form of du_list_states */
};

static bool used(const struct viewer *viewer, du_id op) {
  return op_is_used(viewer->usage, viewer->function, op);
}

static void note_passed(const struct viewer *viewer, const struct link *link, du_id actual,
                        pair_vector *passed) {
  const struct function_graph *callee = &viewer->usage->graph->functions[link->callee];
  const struct memory *memory = memory_of(viewer->usage->graph, link->callee);
  uint32_t input = actual - link->first_in;
  if (input < first_port_input(memory->body))
    return;
  du_id cell = callee->cells.in_ports.items[input - first_port_input(memory->body)];
  du_id export_index = object_at(memory, callee->cells.all.items[cell].object)->export_index;
  const struct targets *targets =
      viewer->memory->bindings.items[link->binding].actuals.items[export_index];
  for (uint32_t i = 0; i < target_count(targets); i++) {
    const struct object *object = object_at(viewer->memory, targets->items[i].object);
    if (object->kind == OBJECT_LOCAL)
      PUSH(&viewer->printer->arena, *passed, (struct pair){link->call, object->id});
  }
}

static void index_operations(struct viewer *viewer) {
  struct arena *arena = &viewer->printer->arena;
  const struct body *body = viewer->body;
  viewer->ops = NEW(arena, struct op_span, body->function->instr_count);
  for (du_id op = 0; op < body->op_count; op++) {
    struct op_span *span =
        body->ops[op].instr == DU_NONE ? NULL : &viewer->ops[body->ops[op].instr];
    if (span)
      *span = (struct op_span){span->end ? span->first : op, op + 1};
  }
  const struct graph *graph = viewer->usage->graph;
  pair_vector passed = {0};
  FOR_EACH(link, graph->links)
    for (uint32_t k = 0; link->caller == viewer->function && k < link->in_count; k++)
      if (is_used(viewer->usage, link->first_in + k))
        note_passed(viewer, link, link->first_in + k, &passed);
  viewer->passed = relation_of(arena, body->op_count, &passed);
}

static void find_depths(struct viewer *viewer) {
  const struct cfg *cfg = &viewer->body->cfg;
  struct budget budget = budget_for(viewer->body->function);
  struct relation branches = control_dependence(&viewer->printer->arena, cfg, &budget);
  viewer->depth = NEW(&viewer->printer->arena, uint32_t, cfg->block_count);
  bool *placed = NEW(&viewer->printer->arena, bool, cfg->block_count);
  FOR_EACH_ID(block, cfg->order) {
    struct id_list deciding = related(&branches, block);
    for (uint32_t k = 0; k < deciding.count; k++)
      if (placed[deciding.items[k]] && viewer->depth[deciding.items[k]] >= viewer->depth[block])
        viewer->depth[block] = viewer->depth[deciding.items[k]] + 1;
    placed[block] = true;
  }
}

static void overwrite(uint8_t *state) { *state = *state == NOT_USED ? NOT_USED : OVERWRITTEN; }

static void use_locals(const struct viewer *viewer, const struct targets *targets,
                       uint8_t *states) {
  for (uint32_t i = 0; i < target_count(targets); i++) {
    const struct object *object = object_at(viewer->memory, targets->items[i].object);
    if (object->kind == OBJECT_LOCAL)
      states[object->id] = USED;
  }
}

static void use_escaped_locals(const struct viewer *viewer, uint8_t *states) {
  for (du_id id = 0; id < viewer->memory->objects.count; id++) {
    const struct object *object = object_at(viewer->memory, id);
    if (object->kind == OBJECT_LOCAL && object->escaped)
      states[object->id] = USED;
  }
}

static void step_back_over_op(const struct viewer *viewer, du_id id, uint8_t *states) {
  const struct op *op = &viewer->body->ops[id];
  const struct op *address = op->kind == OP_STORE ? &viewer->body->ops[op->a] : NULL;
  if (op->kind == OP_ASSIGN && !(op->flags & OP_WEAK))
    overwrite(&states[op->id]);
  else if (address && address->kind == OP_LOCAL && !(op->flags & OP_WEAK) &&
           op->type.bits == viewer->body->function->variables[address->id].type.bits)
    overwrite(&states[address->id]);
  else if (op->kind == OP_READ && used(viewer, id))
    states[op->id] = USED;
  else if (op->kind == OP_LOAD && used(viewer, id))
    use_locals(viewer, targets_of(viewer->memory, op->a), states);
  else if (op->kind == OP_CALL || op->kind == OP_UNSEEN)
    use_escaped_locals(viewer, states);
  struct id_list passed = related(&viewer->passed, id);
  for (uint32_t i = 0; i < passed.count; i++)
    states[passed.items[i]] = USED;
}

static bool result_is_used(const struct viewer *viewer, du_id pure) {
  du_id op = viewer->body->op_of_pure[pure];
  return op != DU_NONE && used(viewer, op);
}

/* Calls `found` for each variable that the expression names. */
static void each_variable(const struct viewer *viewer, du_id id, uint8_t *states,
                          void (*found)(const struct viewer *, uint32_t, uint8_t *)) {
  const struct du_expr *expr = id == DU_NONE ? NULL : &viewer->body->function->exprs[id];
  if (!expr)
    return;
  if (expr->kind == DU_PURE || expr->kind == DU_VARIABLE)
    found(viewer, expr->id + (expr->kind == DU_PURE ? viewer->variable_count : 0), states);
  if (operand_count(expr->kind) > 0)
    each_variable(viewer, expr->left, states, found);
  if (operand_count(expr->kind) > 1)
    each_variable(viewer, expr->right, states, found);
}

static void each_operand(const struct viewer *viewer, const struct du_instr *instr, uint8_t *states,
                         void (*found)(const struct viewer *, uint32_t, uint8_t *)) {
  each_variable(viewer, instr->operand, states, found);
  each_variable(viewer, instr->value, states, found);
  for (uint32_t i = 0; i < instr->argument_count; i++)
    each_variable(viewer, viewer->body->function->arguments[instr->first_argument + i].value,
                  states, found);
}

static void use_pure(const struct viewer *viewer, uint32_t slot, uint8_t *states) {
  if (slot >= viewer->variable_count && result_is_used(viewer, slot - viewer->variable_count))
    states[slot] = USED;
}

static void show(const struct viewer *viewer, uint32_t slot, uint8_t *shown) {
  (void)viewer;
  shown[slot] = 1;
}

static void step_back(const struct viewer *viewer, du_id id, uint8_t *states) {
  const struct du_instr *instr = &viewer->body->function->instrs[id];
  if (instr->result != DU_NONE)
    states[viewer->variable_count + instr->result] = NOT_USED;
  for (du_id op = viewer->ops[id].end; op-- > viewer->ops[id].first;)
    step_back_over_op(viewer, op, states);
  each_operand(viewer, instr, states, use_pure);
}

static void states_at_end(const struct viewer *viewer, du_id block, uint8_t *states) {
  memset(states, NOT_USED, viewer->width);
  for (du_id id = 0; block == DU_EXIT_BLOCK && id < viewer->variable_count; id++)
    if (viewer->body->function->variables[id].kind == DU_RESULT)
      states[id] = USED;
  FOR_EACH_RELATED(&viewer->body->cfg.successors, block, successor) {
    const uint8_t *next = &viewer->at_start[(size_t)successor * viewer->width];
    uint32_t depth = viewer->depth[successor];
    for (uint32_t slot = 0; slot < viewer->width; slot++) {
      uint8_t state = next[slot];
      if (state >= BELOW && depth != viewer->depth[block])
        state = depth < viewer->depth[block] ? BELOW : USED;
      states[slot] = state > states[slot] ? state : states[slot];
    }
  }
}

static void solve_states(const struct viewer *viewer) {
  const struct body *body = viewer->body;
  uint8_t *states = NEW(&viewer->printer->arena, uint8_t, viewer->width);
  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t i = body->cfg.order.count; i-- > 0;) {
      du_id id = body->cfg.order.items[i];
      const struct du_block *block = &body->function->blocks[id];
      states_at_end(viewer, id, states);
      for (uint32_t k = block->instr_count; k-- > 0;)
        step_back(viewer, block->first_instr + k, states);
      uint8_t *known = &viewer->at_start[(size_t)id * viewer->width];
      changed |= memcmp(known, states, viewer->width) != 0;
      memcpy(known, states, viewer->width);
    }
  }
}

static void print_states(const struct viewer *viewer, const struct du_instr *instr,
                         const uint8_t *states, uint8_t *shown) {
  FILE *out = viewer->printer->out;
  memset(shown, 0, viewer->width);
  each_operand(viewer, instr, shown, show);
  if (!viewer->is_listing)
    fputs("  ;", out);
  for (uint32_t slot = 0; slot < viewer->width; slot++) {
    if (states[slot] == NOT_USED && !shown[slot])
      continue;
    fputc(viewer->is_listing ? '\t' : ' ', out);
    if (slot < viewer->variable_count)
      print_variable(viewer->printer, slot);
    else
      fprintf(out, "n$%u", slot - viewer->variable_count);
    fprintf(out, ":%c", state_letters[states[slot]]);
  }
}

static void print_block(const struct viewer *viewer, du_id id, uint8_t *rows) {
  const struct du_function *function = viewer->body->function;
  const struct du_block *block = &function->blocks[id];
  size_t width = viewer->width;
  if (rows)
    states_at_end(viewer, id, rows + block->instr_count * width);
  for (uint32_t i = block->instr_count; rows && i-- > 0;) {
    memcpy(rows + i * width, rows + (i + 1) * width, width);
    step_back(viewer, block->first_instr + i, rows + i * width);
  }
  print_block_header(viewer->printer, id, false);
  for (uint32_t i = 0; i < block->instr_count; i++) {
    const struct du_instr *instr = &function->instrs[block->first_instr + i];
    if (viewer->is_listing)
      fprintf(viewer->printer->out, "%u\t",
              instr->range.file == function->range.file ? instr->range.line : 0);
    else
      fputs("  ", viewer->printer->out);
    print_instr(viewer->printer, instr);
    if (rows)
      print_states(viewer, instr, rows + i * width, rows + block->instr_count * width);
    fputc('\n', viewer->printer->out);
  }
}

static void print_function(struct viewer *viewer) {
  struct printer *printer = viewer->printer;
  const struct du_function *function = viewer->body->function;
  printer_enter(printer, function);
  fputs("define ", printer->out);
  print_symbol(printer, function->symbol);
  uint32_t longest = 0;
  for (du_id id = 0; id < function->block_count; id++)
    if (function->blocks[id].instr_count > longest)
      longest = function->blocks[id].instr_count;
  uint8_t *rows = NULL;
  if (((uint64_t)function->block_count + longest) * viewer->width <= MAX_STATES) {
    rows = NEW(&printer->arena, uint8_t, ((size_t)longest + 1) * viewer->width);
    viewer->at_start = NEW(&printer->arena, uint8_t, (size_t)function->block_count * viewer->width);
    index_operations(viewer);
    find_depths(viewer);
    solve_states(viewer);
  }
  fputs(rows ? "\n" : "  ; too large to show states\n", printer->out);
  for (uint32_t i = 0; i < viewer->body->cfg.order.count; i++)
    print_block(viewer, viewer->body->cfg.order.items[i], rows);
  fputs("end\n\n", printer->out);
}

static void view_function(struct printer *printer, const struct du_analysis *analysis, du_id id,
                          bool is_listing) {
  const struct du_function *function = &analysis->program->functions.items[id];
  struct viewer viewer = {printer,
                          &analysis->usage,
                          id,
                          &analysis->bodies[id],
                          &analysis->points_to.memories[id],
                          function->variable_count,
                          .width = function->variable_count + function->pure_count,
                          .is_listing = is_listing};
  print_function(&viewer);
}

static void print_functions(struct printer *printer, const void *context) {
  const struct du_analysis *analysis = context;
  for (du_id id = 0; id < analysis->program->functions.count; id++)
    if (!analysis->given_up[id])
      view_function(printer, analysis, id, false);
}

bool du_dump_states(const struct du_analysis *analysis, FILE *out) {
  return with_printer(analysis->program, out, print_functions, analysis);
}

static void list_functions(struct printer *printer, const void *context) {
  const struct selection *selection = context;
  for (size_t i = 0; i < selection->count; i++)
    view_function(printer, selection->analysis, selection->functions[i], true);
}

bool du_list_states(const struct du_analysis *analysis, const du_id *functions, size_t count,
                    FILE *out) {
  const struct selection selection = {analysis, functions, count};
  return with_printer(analysis->program, out, list_functions, &selection);
}
