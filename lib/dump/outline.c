/* Where a function is, and how large. */
#include "analysis/analysis.h"

struct du_outline du_function_outline(const struct du_analysis *analysis, du_id id) {
  const struct du_program *program = analysis->program;
  const struct du_function *function = &program->functions.items[id];
  const struct cfg *cfg = &analysis->bodies[id].cfg;
  struct du_outline outline = {.name = symbol_at(program, function->symbol)->name,
                               .path = program->files.items[function->range.file],
                               .line = function->range.line,
                               .first_line = function->range.line,
                               .last_line = function->range.end_line,
                               .block_count = cfg->order.count,
                               .instr_count = function->instr_count,
                               .variable_count = function->variable_count};
  for (uint32_t i = 0; i < cfg->order.count; i++)
    outline.edge_count += related(&cfg->successors, cfg->order.items[i]).count;
  for (uint32_t i = 0; i < function->instr_count; i++) {
    const struct du_range *range = &function->instrs[i].range;
    if (!range->line || range->file != function->range.file)
      continue;
    if (range->line < outline.first_line)
      outline.first_line = range->line;
    if (range->end_line > outline.last_line)
      outline.last_line = range->end_line;
  }
  return outline;
}
