/* Control-flow graphs as empty boxes. Graphviz lays these out several times faster than text, and
 * the reader's fonts need not be Graphviz's. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for fmemopen */

#include "dump/selection.h"
#include "sil/print.h"

#include <string.h>

enum { MIN_COLUMNS = 16, MAX_COLUMNS = 56, POINTS_PER_INCH = 72 };

static size_t columns_of(struct printer *printer, const struct du_instr *instr) {
  char line[MAX_COLUMNS + 2] = {0};
  struct printer into_line = *printer;
  into_line.out = fmemopen(line, MAX_COLUMNS + 1, "w");
  if (!into_line.out)
    longjmp(printer->on_failure, 1);
  print_instr(&into_line, instr);
  (void)fclose(into_line.out); /* it fails where the line was cut short */
  return strnlen(line, MAX_COLUMNS);
}

/* Not with %f, whose decimal point depends on the locale. */
static void print_inches(FILE *out, const char *key, size_t points) {
  size_t thousandths = ((points * 1000) + POINTS_PER_INCH - 1) / POINTS_PER_INCH;
  fprintf(out, " %s=%zu.%03zu", key, thousandths / 1000, thousandths % 1000);
}

static void print_box(struct printer *printer, const struct cfg *cfg, du_id id) {
  const struct du_block *block = &printer->function->blocks[id];
  size_t columns = MIN_COLUMNS;
  for (uint32_t i = 0; i < block->instr_count; i++) {
    size_t needed = columns_of(printer, &printer->function->instrs[block->first_instr + i]);
    columns = needed > columns ? needed : columns;
  }
  fprintf(printer->out, "  b%u [", id);
  print_inches(printer->out, "width", (columns + 2) * DU_BOX_COLUMN);
  print_inches(printer->out, "height", ((size_t)block->instr_count + 2) * DU_BOX_LINE);
  fputs("];\n", printer->out);
  FOR_EACH_RELATED(&cfg->successors, id, successor)
    fprintf(printer->out, "  b%u -> b%u;\n", id, successor);
}

static void list_graphs(struct printer *printer, const void *context) {
  const struct selection *selection = context;
  for (size_t i = 0; i < selection->count; i++) {
    const struct body *body = &selection->analysis->bodies[selection->functions[i]];
    printer_enter(printer, body->function);
    fputs("digraph sil {\n  node [shape=box, fixedsize=true, label=\"\"];\n", printer->out);
    for (uint32_t k = 0; k < body->cfg.order.count; k++)
      print_box(printer, &body->cfg, body->cfg.order.items[k]);
    fputs("}\n", printer->out);
  }
}

bool du_list_cfgs(const struct du_analysis *analysis, const du_id *functions, size_t count,
                  FILE *out) {
  const struct selection selection = {analysis, functions, count};
  return with_printer(analysis->program, out, list_graphs, &selection);
}
