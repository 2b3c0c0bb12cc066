/* The control-flow graphs of a program, for Graphviz. Edges that cannot be taken are dashed. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for fmemopen */

#include "flow/cfg.h"
#include "datause/analysis.h"
#include "sil/print.h"

enum { MAX_LINE = 240 };

static void print_escaped(FILE *out, const char *text) {
  for (const char *c = text; *c; c++) {
    if (*c == '&')
      fputs("&amp;", out);
    else if (*c == '"' || *c == '\\')
      fprintf(out, "\\%c", *c);
    else
      fputc(*c, out);
  }
}

/* Prints the instruction, or the function's name if there is none, as part of a quoted label. */
static void print_label_line(struct printer *printer, const struct du_instr *instr) {
  char line[MAX_LINE + 1] = {0};
  struct printer into_line = *printer;
  into_line.out = fmemopen(line, MAX_LINE, "w");
  if (!into_line.out)
    longjmp(printer->on_failure, 1);
  if (instr)
    print_instr(&into_line, instr);
  else
    print_symbol(&into_line, printer->function->symbol);
  (void)fclose(into_line.out); /* it fails where the line was cut short */
  print_escaped(printer->out, line);
}

static bool can_be_taken(const struct cfg *cfg, du_id from, du_id to) {
  struct id_list sources = related(&cfg->predecessors, to);
  struct id_list targets = related(&cfg->successors, from);
  bool by_source = sources.count < targets.count;
  struct id_list ends = by_source ? sources : targets;
  for (uint32_t i = 0; i < ends.count; i++)
    if (ends.items[i] == (by_source ? from : to))
      return true;
  return false;
}

static void print_block(struct printer *printer, const struct cfg *cfg, du_id function, du_id id) {
  const struct du_function *sil = printer->function;
  const struct du_block *block = &sil->blocks[id];
  static const char *const roles[] = {" (entry)", " (exit)"};
  fprintf(printer->out, "    f%ub%u [label=\"block %u%s\\l", function, id, id,
          id < LENGTH(roles) ? roles[id] : "");
  for (uint32_t i = 0; i < block->instr_count; i++) {
    print_label_line(printer, &sil->instrs[block->first_instr + i]);
    fputs("\\l", printer->out);
  }
  fprintf(printer->out, "\"%s];\n", cfg->reachable[id] ? "" : ", style=dashed");
  for (uint32_t i = 0; i < block->successor_count; i++) {
    du_id to = sil->successors[block->first_successor + i];
    fprintf(printer->out, "    f%ub%u -> f%ub%u%s;\n", function, id, function, to,
            can_be_taken(cfg, id, to) ? "" : " [style=dashed]");
  }
}

static void print_graphs(struct printer *printer, const void *context) {
  (void)context;
  fputs("digraph sil {\n  node [shape=box, fontname=monospace];\n", printer->out);
  for (du_id function = 0; function < printer->program->functions.count; function++) {
    printer_enter(printer, &printer->program->functions.items[function]);
    const struct cfg cfg = cfg_of(&printer->arena, &printer->arena, printer->function);
    fprintf(printer->out, "  subgraph cluster_%u {\n    label=\"", function);
    print_label_line(printer, NULL);
    fputs("\";\n", printer->out);
    for (du_id block = 0; block < cfg.block_count; block++)
      print_block(printer, &cfg, function, block);
    fputs("  }\n", printer->out);
  }
  fputs("}\n", printer->out);
}

bool du_dump_cfg(const struct du_program *program, FILE *out) {
  return !program->error && with_printer(program, out, print_graphs, NULL);
}
