/* The inside of a program, which later stages read and never change. */
#ifndef DU_SIL_PROGRAM_H
#define DU_SIL_PROGRAM_H

#include "sil/kinds.h"
#include "support/map.h"

struct record {
  struct du_record declared; /* its fields are in the program's, from `first_field` */
  du_id first_field;
};

struct field {
  struct du_field declared;
  du_id owner;
};

struct skipped_function {
  du_id symbol, file;
  const char *reason;
};

struct typed_results {
  const struct du_typed_result *items;
  uint32_t count;
};

struct function_origin {
  du_id unit;                   /* DU_NONE if several have it */
  du_id previous;               /* another definition of its symbol, or DU_NONE */
  struct typed_results results; /* in order */
};

/* A symbol that other units can name, as one unit defines it. */
struct definition {
  du_id unit, symbol;
  struct du_symbol declared;
};

/* The first of each that the unit at hand has added. */
struct unit_start {
  du_id symbol, reference, function;
};

struct du_program {
  struct arena arena, scratch;
  jmp_buf on_failure;
  const char *error;

  VECTOR(const char *) files;
  VECTOR(struct record) records;
  VECTOR(struct field) fields;
  VECTOR(struct du_symbol) symbols;
  VECTOR(struct du_reference) references;
  struct map exact_references; /* by reference: how many bits into its target it points */
  VECTOR(struct du_function) functions;
  VECTOR(struct function_origin) origins; /* beside `functions` */
  VECTOR(struct skipped_function) skipped;
  VECTOR(struct du_range) suppressions;
  uint32_t unit_count;
  bool has_unseen_code;
  uint32_t pointer_bits, long_bits; /* 0 if not known */

  const char *(*name_file)(void *context, const char *path);
  void *namer_context;

  /* What only linking needs. */
  struct text_map file_ids, record_ids, external_ids, header_statics;
  struct map last_definitions; /* by symbol */
  id_vector reference_units;   /* beside `references`, once their unit has ended */
  VECTOR(struct definition) definitions;
  struct unit_start unit_start;
  bool is_ended;
};

static inline const struct du_symbol *symbol_at(const struct du_program *program, du_id symbol) {
  return &program->symbols.items[symbol];
}

/* DU_NONE if no unit mentions an external symbol with that link name. */
du_id external_named(const struct du_program *program, const char *name);

static inline const struct du_field *field_at(const struct du_program *program, du_id field) {
  return &program->fields.items[field].declared;
}

static inline bool is_scalar_field(const struct du_field *field) {
  return field->record == DU_NONE && !(field->flags & DU_ARRAY);
}

/* Code that hands out `&x` of `float x, y, z` often means all three, whatever the standard says.
 * This gives the last field of such a run. */
static inline du_id last_of_run(const struct du_program *program, du_id first) {
  const struct field *fields = program->fields.items;
  du_id last = first;
  while (is_scalar_field(&fields[first].declared) && last + 1 < program->fields.count &&
         fields[last + 1].owner == fields[first].owner &&
         fields[last + 1].declared.bits == fields[first].declared.bits &&
         is_scalar_field(&fields[last + 1].declared))
    last++;
  return last;
}

/* With those that are taken to hold where a front end does not list its casts. */
static inline uint32_t record_flags(const struct du_program *program, du_id record) {
  uint32_t flags = program->records.items[record].declared.flags;
  return flags & DU_CASTS_LISTED ? flags : flags | DU_CONVERTED | DU_RECAST | DU_MAY_ALIAS;
}

/* A string of the C++ library is one cell. */
static inline bool is_string_record(const struct du_program *program, du_id id) {
  const struct record *record = &program->records.items[id];
  return record->declared.flags & DU_SYSTEM && record->declared.field_count == 1 &&
         field_at(program, record->first_field)->flags & DU_ARRAY &&
         !*field_at(program, record->first_field)->name &&
         field_at(program, record->first_field)->bits < record->declared.bits;
}

/* Whether the function comes from a system header or from the compiler. */
static inline bool is_library_code(const struct du_program *program, du_id function) {
  const uint32_t both = DU_SYSTEM | DU_IN_HEADER;
  return (symbol_at(program, program->functions.items[function].symbol)->flags & both) == both;
}

static inline uint32_t parameter_count(const struct du_function *function) {
  uint32_t count = 0;
  while (count < function->variable_count && is_parameter(&function->variables[count]))
    count++;
  return count;
}

/* The record that a pure variable is said to point to, or DU_NONE. */
du_id typed_result(const struct du_program *program, du_id function, du_id pure);

/* These jump to the program's `on_failure` when they fail, and so need a guard above them. */
du_id program_add_file(struct du_program *program, const char *path);
du_id program_add_record(struct du_program *program, const struct du_record *record);
du_id program_add_symbol(struct du_program *program, const struct du_symbol *symbol);
/* `into` is DU_NONE unless the address is exact. */
void program_add_reference(struct du_program *program, struct du_reference reference,
                           uint32_t into);
void program_add_function(struct du_program *program, const struct du_function *function,
                          struct typed_results results);
_Noreturn void program_fail(struct du_program *program, const char *error);

#endif
