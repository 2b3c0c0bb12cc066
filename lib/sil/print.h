/* SIL as text, piece by piece, for the dumps that annotate it. */
#ifndef DU_SIL_PRINT_H
#define DU_SIL_PRINT_H

#include "sil/program.h"

/* A name stands for itself, with `#id` after it where an earlier one in its scope has it too. */
struct printer {
  const struct du_program *program;
  FILE *out;
  struct arena arena;
  jmp_buf on_failure;
  bool *symbol_repeats, *record_repeats, *field_repeats, *variable_repeats;
  const struct du_function *function;
};

/* Runs `print` with a printer, then frees it. False if memory ran out or writing failed. */
bool with_printer(const struct du_program *program, FILE *out,
                  void (*print)(struct printer *printer, const void *context), const void *context);

/* Makes `function` the one whose variables and instructions are printed. */
void printer_enter(struct printer *printer, const struct du_function *function);
void print_symbol(const struct printer *printer, du_id symbol);
void print_variable(const struct printer *printer, du_id variable);
/* Without source ranges or a newline. */
void print_instr(const struct printer *printer, const struct du_instr *instr);
void print_block_header(const struct printer *printer, du_id id, bool with_range);

#endif
