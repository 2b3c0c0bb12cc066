#include "sil/program.h"

#include "sil/copies.h"
#include "sil/verify.h"

#include <stdlib.h>
#include <string.h>

static int compare_results(const void *left, const void *right) {
  const struct du_typed_result *a = left;
  const struct du_typed_result *b = right;
  return (a->pure > b->pure) - (a->pure < b->pure);
}

du_id typed_result(const struct du_program *program, du_id function, du_id pure) {
  const struct typed_results all = program->origins.items[function].results;
  const struct du_typed_result *found =
      all.count ? bsearch(&(struct du_typed_result){pure, DU_NONE}, all.items, all.count,
                          sizeof *found, compare_results)
                : NULL;
  return found ? found->record : DU_NONE;
}

void program_fail(struct du_program *program, const char *error) {
  program->error = error;
  longjmp(program->on_failure, 1);
}

static void require(struct du_program *program, bool holds, const char *error) {
  if (!holds)
    program_fail(program, error);
}

static const char *keep(struct du_program *program, const char *text) {
  return text && *text ? arena_text(&program->arena, text, strlen(text)) : "";
}

du_id program_add_file(struct du_program *program, const char *path) {
  if (program->name_file)
    path = program->name_file(program->namer_context, path);
  du_id known = text_map_get(&program->file_ids, path, strlen(path));
  if (known != DU_NONE)
    return known;
  path = keep(program, path);
  PUSH(&program->arena, program->files, path);
  *text_map_slot(&program->arena, &program->file_ids, path, strlen(path)) =
      program->files.count - 1;
  return program->files.count - 1;
}

/* Two units have the same record if it stands in the same place and has the same layout. */
static const char *record_key(struct du_program *program, const struct du_record *record) {
  uint64_t layout = record->bits;
  for (uint32_t i = 0; i < record->field_count; i++) {
    const struct du_field *field = &record->fields[i];
    uint64_t parts[] = {layout, field->offset, field->bits, field->record,
                        hash_bytes(field->name, strlen(field->name))};
    layout = hash_bytes(parts, sizeof parts);
  }
  return arena_format(&program->arena, "%u:%u:%u:%u:%llx:%s", record->range.file,
                      record->range.line, record->range.column, record->field_count,
                      (unsigned long long)layout, record->name);
}

/* A promise holds only if every unit makes it. */
static uint32_t merged_flags(uint32_t a, uint32_t b, uint32_t promises) {
  return (a | b) & ~((a ^ b) & promises);
}

static void merge_record(struct du_program *program, du_id id, const struct du_record *record) {
  struct record *known = &program->records.items[id];
  known->declared.flags = merged_flags(known->declared.flags, record->flags, DU_CASTS_LISTED);
  for (uint32_t i = 0; i < record->field_count; i++)
    program->fields.items[known->first_field + i].declared.flags |= record->fields[i].flags;
}

du_id program_add_record(struct du_program *program, const struct du_record *record) {
  require(program, record_is_valid(program, record), "a record refers to nothing");
  const char *key = record_key(program, record);
  du_id *id = text_map_slot(&program->arena, &program->record_ids, key, strlen(key));
  if (*id != DU_NONE) {
    merge_record(program, *id, record);
    return *id;
  }
  *id = program->records.count;
  struct record added = {*record, program->fields.count};
  added.declared.name = keep(program, record->name);
  added.declared.fields = NULL;
  PUSH(&program->arena, program->records, added);
  for (uint32_t i = 0; i < record->field_count; i++) {
    struct field field = {record->fields[i], *id};
    field.declared.name = keep(program, field.declared.name);
    PUSH(&program->arena, program->fields, field);
  }
  return *id;
}

static void merge_symbol(struct du_symbol *known, const struct du_symbol *symbol) {
  if (symbol->flags & ~known->flags & DU_DEFINED) {
    known->range = symbol->range;
    known->record = symbol->record;
    known->elements = symbol->elements;
  }
  known->flags = merged_flags(known->flags, symbol->flags,
                              DU_CONSTANT | DU_CONST_CALL | DU_PURE_CALL | DU_NEVER_WRAPS);
  if (known->kind != symbol->kind)
    known->flags |= DU_EXPOSED;
}

du_id program_add_symbol(struct du_program *program, const struct du_symbol *symbol) {
  require(program, symbol_is_valid(program, symbol), "a symbol refers to nothing");
  struct du_symbol added = *symbol;
  added.link_name = keep(program, symbol->link_name);
  if (!(symbol->flags & DU_INTERNAL)) {
    du_id *id = text_map_slot(&program->arena, &program->external_ids, added.link_name,
                              strlen(added.link_name));
    if (symbol->kind == DU_GLOBAL && symbol->flags & DU_DEFINED)
      PUSH(&program->arena, program->definitions,
           (struct definition){program->unit_count, *id == DU_NONE ? program->symbols.count : *id,
                               added});
    if (*id != DU_NONE) {
      merge_symbol(&program->symbols.items[*id], symbol);
      return *id;
    }
    *id = program->symbols.count;
  }
  bool same_name = strcmp(symbol->name, symbol->link_name) == 0;
  added.name = same_name ? added.link_name : keep(program, symbol->name);
  PUSH(&program->arena, program->symbols, added);
  return program->symbols.count - 1;
}

#define COPY(items, count) arena_copy(&program->arena, items, count, sizeof *(items))

static struct typed_results keep_results(struct du_program *program, struct typed_results results) {
  if (!results.count)
    return results;
  struct du_typed_result *kept = COPY(results.items, results.count);
  for (uint32_t i = 0; i < results.count; i++)
    require(program, kept[i].record < program->records.count, "a typed result names no record");
  qsort(kept, results.count, sizeof *kept, compare_results);
  return (struct typed_results){kept, results.count};
}

void program_add_function(struct du_program *program, const struct du_function *function,
                          struct typed_results results) {
  const char *fault = verify_function(program, function);
  if (fault)
    program_fail(program, fault);
  if (has_copy(program, function))
    return;
  struct du_variable *variables = COPY(function->variables, function->variable_count);
  for (uint32_t i = 0; i < function->variable_count; i++)
    variables[i].name = keep(program, variables[i].name);
  struct du_expr *exprs = COPY(function->exprs, function->expr_count);
  for (uint32_t i = 0; i < function->expr_count; i++)
    if (exprs[i].kind == DU_STRING && exprs[i].text)
      exprs[i].text = keep(program, exprs[i].text);

  struct du_function added = *function;
  added.variables = variables;
  added.exprs = exprs;
  added.instrs = COPY(function->instrs, function->instr_count);
  added.arguments = COPY(function->arguments, function->argument_count);
  added.blocks = COPY(function->blocks, function->block_count);
  added.successors = COPY(function->successors, function->successor_count);
  PUSH(&program->arena, program->functions, added);
  PUSH(&program->arena, program->origins,
       (struct function_origin){program->unit_count, DU_NONE, keep_results(program, results)});
}

struct du_program *du_program_new(void) {
  struct du_program *program = calloc(1, sizeof *program);
  if (program)
    program->arena.on_failure = program->scratch.on_failure = &program->on_failure;
  return program;
}

void du_program_free(struct du_program *program) {
  if (!program)
    return;
  arena_free(&program->arena);
  arena_free(&program->scratch);
  free(program);
}

const char *du_program_error(const struct du_program *program) { return program->error; }

void du_set_file_namer(struct du_program *program,
                       const char *(*name)(void *context, const char *path), void *context) {
  program->name_file = name;
  program->namer_context = context;
}

du_id du_add_file(struct du_program *program, const char *path) {
  GUARD(program, DU_NONE);
  return program_add_file(program, path);
}

du_id external_named(const struct du_program *program, const char *name) {
  return text_map_get(&program->external_ids, name, strlen(name));
}

du_id du_add_record(struct du_program *program, const struct du_record *record) {
  GUARD(program, DU_NONE);
  return program_add_record(program, record);
}

du_id du_field_id(const struct du_program *program, du_id record, uint32_t index) {
  if (record >= program->records.count)
    return DU_NONE;
  const struct record *known = &program->records.items[record];
  return index < known->declared.field_count ? known->first_field + index : DU_NONE;
}

du_id du_add_symbol(struct du_program *program, const struct du_symbol *symbol) {
  GUARD(program, DU_NONE);
  return program_add_symbol(program, symbol);
}

void du_flag_record(struct du_program *program, du_id record, uint32_t flags) {
  if (record < program->records.count)
    program->records.items[record].declared.flags |= flags;
}

void du_flag_symbol(struct du_program *program, du_id symbol, uint32_t flags) {
  if (symbol < program->symbols.count)
    program->symbols.items[symbol].flags |= flags;
}

void program_add_reference(struct du_program *program, struct du_reference reference,
                           uint32_t into) {
  require(program,
          reference.holder < program->symbols.count && reference.target < program->symbols.count,
          "a reference names no symbol");
  if (into != DU_NONE)
    *map_slot(&program->arena, &program->exact_references, program->references.count) = into;
  PUSH(&program->arena, program->references, reference);
}

bool du_add_reference(struct du_program *program, struct du_reference reference) {
  return du_add_exact_reference(program, reference, DU_NONE);
}

bool du_add_exact_reference(struct du_program *program, struct du_reference reference,
                            uint32_t into) {
  GUARD(program, false);
  program_add_reference(program, reference, into);
  return true;
}

bool du_add_function(struct du_program *program, const struct du_function *function) {
  return du_add_typed_function(program, function, NULL, 0);
}

bool du_add_typed_function(struct du_program *program, const struct du_function *function,
                           const struct du_typed_result *results, uint32_t result_count) {
  GUARD(program, false);
  program_add_function(program, function, (struct typed_results){results, result_count});
  return true;
}

bool du_add_skipped(struct du_program *program, du_id symbol, du_id file, const char *reason) {
  GUARD(program, false);
  require(program, symbol < program->symbols.count && file < program->files.count,
          "a skipped function refers to nothing");
  struct skipped_function skipped = {symbol, file, keep(program, reason)};
  PUSH(&program->arena, program->skipped, skipped);
  return true;
}

bool du_add_suppression(struct du_program *program, struct du_range range) {
  GUARD(program, false);
  require(program, range.file < program->files.count, "a suppression names no file");
  PUSH(&program->arena, program->suppressions, range);
  return true;
}

void du_set_target(struct du_program *program, uint32_t pointer_bits, uint32_t long_bits) {
  bool first = program->unit_count == 0;
  program->pointer_bits = first || program->pointer_bits == pointer_bits ? pointer_bits : 0;
  program->long_bits = first || program->long_bits == long_bits ? long_bits : 0;
}

void du_end_unit(struct du_program *program) {
  GUARD(program, );
  merge_header_statics(program);
  while (program->reference_units.count < program->references.count)
    PUSH(&program->arena, program->reference_units, program->unit_count);
  program->unit_count++;
  program->unit_start = (struct unit_start){program->symbols.count, program->references.count,
                                            program->functions.count};
}

void du_add_unseen_code(struct du_program *program) { program->has_unseen_code = true; }
