#include "sil/print.h"

#include "sil/syntax.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void print_quoted(FILE *out, const char *text) {
  fputc('"', out);
  for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
    if (*c < ' ' || *c > '~' || *c == '"' || *c == '\\')
      fprintf(out, "\\%02x", *c);
    else
      fputc(*c, out);
  }
  fputc('"', out);
}

static void print_label(FILE *out, const char *name, bool repeats, du_id id) {
  const char *end = name;
  while (is_word_character(*end))
    end++;
  if (*end || end == name)
    print_quoted(out, name);
  else
    fputs(name, out);
  if (repeats)
    fprintf(out, "#%u", id);
}

void print_symbol(const struct printer *printer, du_id symbol) {
  fputc('@', printer->out);
  print_label(printer->out, symbol_at(printer->program, symbol)->link_name,
              printer->symbol_repeats[symbol], symbol);
}

void print_variable(const struct printer *printer, du_id variable) {
  fputc('&', printer->out);
  print_label(printer->out, printer->function->variables[variable].name,
              printer->variable_repeats[variable], variable);
}

static void print_record(const struct printer *printer, du_id record) {
  print_label(printer->out, printer->program->records.items[record].declared.name,
              printer->record_repeats[record], record);
}

static void print_field(const struct printer *printer, du_id id) {
  const struct field *field = &printer->program->fields.items[id];
  print_record(printer, field->owner);
  fputc('.', printer->out);
  print_label(printer->out, field->declared.name, printer->field_repeats[id], id);
}

static void print_type(FILE *out, struct du_type type) {
  fprintf(out, ":%c%u", sil_type_letters[type.kind], type.bits);
}

static void print_range(FILE *out, struct du_range range) {
  if (range.line)
    fprintf(out, " [%u:%u:%u-%u:%u]", range.file, range.line, range.column, range.end_line,
            range.end_column);
}

static void print_flags(FILE *out, uint32_t flags, enum entity entity) {
  for (const struct flag_word *each = sil_flag_words; each->word && each->flag <= flags; each++)
    if (flags & each->flag && each->entities & entity)
      fprintf(out, " +%s", each->word);
}

static void print_record_of(const struct printer *printer, du_id record) {
  if (record == DU_NONE)
    return;
  fputs(" of ", printer->out);
  print_record(printer, record);
}

static void print_attributes(const struct printer *printer, enum entity entity, du_id record,
                             uint32_t flags, struct du_range range,
                             const struct du_elements *elements) {
  print_record_of(printer, record);
  print_flags(printer->out, flags, entity);
  print_range(printer->out, range);
  if (elements && (elements->bytes || elements->column_bytes))
    fprintf(printer->out, " elements %" PRIu32 " %" PRIu32 " %" PRIu32 "%s", elements->bytes,
            elements->count, elements->column_bytes, elements->are_text ? " text" : "");
  fputc('\n', printer->out);
}

static void print_expr(const struct printer *printer, du_id id);

static void print_operation(const struct printer *printer, const struct du_expr *expr) {
  FILE *out = printer->out;
  fputs(sil_expr_words[expr->kind], out);
  if (expr->kind != DU_FIELD && expr->kind != DU_INDEX)
    print_type(out, expr->type);
  if (!operand_count(expr->kind))
    return;
  fputc('(', out);
  print_expr(printer, expr->left);
  if (expr->kind == DU_FIELD) {
    fputs(", ", out);
    print_field(printer, expr->id);
  } else if (operand_count(expr->kind) == 2) {
    fputs(", ", out);
    print_expr(printer, expr->right);
  }
  if (expr->kind == DU_INDEX)
    fprintf(out, ", %" PRId64, expr->value);
  fputc(')', out);
}

static void print_expr(const struct printer *printer, du_id id) {
  const struct du_expr *expr = &printer->function->exprs[id];
  switch (expr->kind) {
  case DU_INTEGER:
    fprintf(printer->out, "%" PRId64, expr->value);
    if (expr->type.kind != DU_SIGNED || expr->type.bits != 32)
      print_type(printer->out, expr->type);
    break;
  case DU_STRING:
    if (expr->text)
      print_quoted(printer->out, expr->text);
    else
      fputs(sil_expr_words[DU_STRING], printer->out);
    break;
  case DU_PURE:
    fprintf(printer->out, "n$%u", expr->id);
    break;
  case DU_VARIABLE:
    print_variable(printer, expr->id);
    break;
  case DU_SYMBOL:
    print_symbol(printer, expr->id);
    break;
  default:
    print_operation(printer, expr);
  }
}

static void print_call(const struct printer *printer, const struct du_instr *instr, bool ranges) {
  fputs("call ", printer->out);
  if (instr->operand == DU_NONE)
    fputs("unknown", printer->out);
  else
    print_expr(printer, instr->operand);
  fputc('(', printer->out);
  for (uint32_t i = 0; i < instr->argument_count; i++) {
    const struct du_argument *argument = &printer->function->arguments[instr->first_argument + i];
    fputs(i ? ", " : "", printer->out);
    print_expr(printer, argument->value);
    if (ranges)
      print_range(printer->out, argument->range);
  }
  fputc(')', printer->out);
}

static void print_any_instr(const struct printer *printer, const struct du_instr *instr,
                            bool ranges) {
  FILE *out = printer->out;
  if (instr->result != DU_NONE) {
    fprintf(out, "n$%u", instr->result);
    print_type(out, instr->type);
    fputs(" = ", out);
  }
  switch (instr->kind) {
  case DU_LOAD:
    fputc('*', out);
    print_expr(printer, instr->operand);
    break;
  case DU_STORE:
    fputc('*', out);
    print_expr(printer, instr->operand);
    fputc(' ', out);
    print_type(out, instr->type);
    fputs(" = ", out);
    print_expr(printer, instr->value);
    break;
  case DU_CALL:
    print_call(printer, instr, ranges);
    break;
  case DU_PRUNE:
    fputs("prune(", out);
    print_expr(printer, instr->operand);
    fputs(instr->flags & DU_TAKEN ? ", true)" : ", false)", out);
    break;
  case DU_LANDING:
    fputs("landing", out);
    break;
  case DU_ENTER:
    fputs("enter ", out);
    print_expr(printer, instr->operand);
    break;
  }
  if (ranges && instr->kind == DU_CALL)
    print_record_of(printer,
                    typed_result(printer->program,
                                 (du_id)(printer->function - printer->program->functions.items),
                                 instr->result));
  print_flags(out, instr->flags & ~(uint32_t)DU_TAKEN, ON_INSTR);
  if (ranges)
    print_range(out, instr->range);
}

void print_instr(const struct printer *printer, const struct du_instr *instr) {
  print_any_instr(printer, instr, false);
}

void print_block_header(const struct printer *printer, du_id id, bool with_range) {
  const struct du_block *block = &printer->function->blocks[id];
  fprintf(printer->out, "block %u", id);
  for (uint32_t i = 0; i < block->successor_count; i++)
    fprintf(printer->out, "%s %u", i ? "" : " ->",
            printer->function->successors[block->first_successor + i]);
  if (with_range)
    print_range(printer->out, block->opening);
  fputc('\n', printer->out);
}

static bool repeats(struct arena *arena, struct text_map *seen, const char *name) {
  uint32_t *slot = text_map_slot(arena, seen, name, strlen(name));
  bool known = *slot != DU_NONE;
  *slot = 0;
  return known;
}

void printer_enter(struct printer *printer, const struct du_function *function) {
  printer->function = function;
  printer->variable_repeats = NEW(&printer->arena, bool, function->variable_count);
  struct text_map seen = {0};
  for (du_id id = 0; id < function->variable_count; id++)
    printer->variable_repeats[id] = repeats(&printer->arena, &seen, function->variables[id].name);
}

static void find_repeats(struct printer *printer) {
  const struct du_program *program = printer->program;
  struct arena *arena = &printer->arena;
  printer->symbol_repeats = NEW(arena, bool, program->symbols.count);
  printer->record_repeats = NEW(arena, bool, program->records.count);
  printer->field_repeats = NEW(arena, bool, program->fields.count);
  struct text_map symbols = {0};
  for (du_id id = 0; id < program->symbols.count; id++)
    printer->symbol_repeats[id] = repeats(arena, &symbols, symbol_at(program, id)->link_name);
  struct text_map records = {0};
  for (du_id id = 0; id < program->records.count; id++) {
    const struct record *record = &program->records.items[id];
    printer->record_repeats[id] = repeats(arena, &records, record->declared.name);
    struct text_map fields = {0};
    for (du_id field = record->first_field;
         field < record->first_field + record->declared.field_count; field++)
      printer->field_repeats[field] = repeats(arena, &fields, field_at(program, field)->name);
  }
}

static bool print_guarded(struct printer *printer,
                          void (*print)(struct printer *printer, const void *context),
                          const void *context) {
  if (setjmp(printer->on_failure))
    return false;
  find_repeats(printer);
  print(printer, context);
  return true;
}

bool with_printer(const struct du_program *program, FILE *out,
                  void (*print)(struct printer *printer, const void *context),
                  const void *context) {
  struct printer printer = {.program = program, .out = out};
  printer.arena.on_failure = &printer.on_failure;
  bool printed = print_guarded(&printer, print, context);
  arena_free(&printer.arena);
  return printed && fflush(out) == 0 && !ferror(out);
}

static void print_record_declaration(const struct printer *printer, du_id id) {
  const struct record *record = &printer->program->records.items[id];
  fputs("record ", printer->out);
  print_record(printer, id);
  fprintf(printer->out, " %" PRIu64, record->declared.bits);
  print_attributes(printer, ON_RECORD, DU_NONE, record->declared.flags, record->declared.range,
                   NULL);
  for (uint32_t i = 0; i < record->declared.field_count; i++) {
    const struct du_field *field = field_at(printer->program, record->first_field + i);
    fputs("  field ", printer->out);
    print_field(printer, record->first_field + i);
    fprintf(printer->out, " %" PRIu64 " %" PRIu64, field->offset, field->bits);
    print_attributes(printer, ON_FIELD, field->record, field->flags, field->range,
                     &field->elements);
  }
}

static void print_symbol_declaration(const struct printer *printer, du_id id) {
  const struct du_symbol *symbol = symbol_at(printer->program, id);
  fputs(symbol->kind == DU_FUNCTION ? "function " : "global ", printer->out);
  print_symbol(printer, id);
  if (strcmp(symbol->name, symbol->link_name) != 0) {
    fputs(" as ", printer->out);
    print_quoted(printer->out, symbol->name);
  }
  if (symbol->owner != DU_NONE) {
    fputs(" in ", printer->out);
    print_symbol(printer, symbol->owner);
  }
  print_attributes(printer, ON_SYMBOL, symbol->record, symbol->flags, symbol->range,
                   &symbol->elements);
}

static void print_function(struct printer *printer, const struct du_function *function) {
  FILE *out = printer->out;
  printer_enter(printer, function);
  fputs("\ndefine ", out);
  print_symbol(printer, function->symbol);
  print_range(out, function->range);
  fputc('\n', out);
  for (du_id id = 0; id < function->variable_count; id++) {
    const struct du_variable *variable = &function->variables[id];
    fprintf(out, "  %s ", sil_variable_words[variable->kind]);
    print_variable(printer, id);
    print_type(out, variable->type);
    print_attributes(printer, ON_VARIABLE, variable->record, variable->flags, variable->range,
                     &variable->elements);
  }
  for (du_id id = 0; id < function->block_count; id++) {
    print_block_header(printer, id, true);
    const struct du_block *block = &function->blocks[id];
    for (uint32_t i = 0; i < block->instr_count; i++) {
      fputs("  ", out);
      print_any_instr(printer, &function->instrs[block->first_instr + i], true);
      fputc('\n', out);
    }
  }
  fputs("end\n", out);
}

static void print_facts(const struct printer *printer) {
  const struct du_program *program = printer->program;
  FILE *out = printer->out;
  for (uint32_t i = 0; i < program->references.count; i++) {
    const struct du_reference *reference = &program->references.items[i];
    fputs("reference ", out);
    print_symbol(printer, reference->holder);
    fprintf(out, " %" PRId64 " ", reference->offset);
    print_symbol(printer, reference->target);
    if (map_get(&program->exact_references, i) != DU_NONE)
      fprintf(out, " at %u", map_get(&program->exact_references, i));
    fputc('\n', out);
  }
  for (uint32_t i = 0; i < program->skipped.count; i++) {
    fputs("skipped ", out);
    print_symbol(printer, program->skipped.items[i].symbol);
    fprintf(out, " %u ", program->skipped.items[i].file);
    print_quoted(out, program->skipped.items[i].reason);
    fputc('\n', out);
  }
  for (uint32_t i = 0; i < program->suppressions.count; i++) {
    fputs("suppress", out);
    print_range(out, program->suppressions.items[i]);
    fputc('\n', out);
  }
  if (program->has_unseen_code)
    fputs("unseen\n", out);
}

static void print_program(struct printer *printer, const void *context) {
  (void)context;
  const struct du_program *program = printer->program;
  fprintf(printer->out, "sil %d\n", SIL_VERSION);
  if (program->pointer_bits || program->long_bits)
    fprintf(printer->out, "target %u %u\n", program->pointer_bits, program->long_bits);
  for (du_id id = 0; id < program->files.count; id++) {
    fprintf(printer->out, "file %u ", id);
    print_quoted(printer->out, program->files.items[id]);
    fputc('\n', printer->out);
  }
  for (du_id id = 0; id < program->records.count; id++)
    print_record_declaration(printer, id);
  for (du_id id = 0; id < program->symbols.count; id++)
    print_symbol_declaration(printer, id);
  print_facts(printer);
  for (du_id id = 0; id < program->functions.count; id++)
    print_function(printer, &program->functions.items[id]);
}

bool du_print_sil(const struct du_program *program, FILE *out) {
  return !program->error && with_printer(program, out, print_program, NULL);
}
