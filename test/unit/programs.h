/* Random programs that the verifier accepts. */
#ifndef DU_TEST_PROGRAMS_H
#define DU_TEST_PROGRAMS_H

#include "sil/program.h"
#include "sil/syntax.h"
#include "unit.h"

enum { FILES = 2, RECORDS = 3, SYMBOLS = 5, VARIABLES = 4 };

static const struct du_type ADDRESS = {DU_POINTER, 0};

struct maker {
  struct du_program *program;
  VECTOR(struct du_expr) exprs;
  VECTOR(struct du_instr) instrs;
  VECTOR(struct du_argument) arguments;
  VECTOR(struct du_type) pure_types;
};

/* Some repeat, some need quotes, and some are words of the syntax. */
static inline const char *random_name(void) {
  static const char *const names[] = {"x",  "x",   "count", "",      "a b",   "\"\\\n",      "end",
                                      "of", "n$0", "x#1",   "a.b;c", "block", "caf\xc3\xa9", "7"};
  return PICK(names);
}

static inline struct du_range random_range(bool required) {
  if (!required && one_in(3))
    return (struct du_range){0};
  return (struct du_range){random_below(FILES), 1 + random_below(999), random_below(99),
                           random_below(999), random_below(UINT32_MAX)};
}

static inline struct du_type random_type(void) {
  return (struct du_type){random_below(DU_BYTES + 1), random_below(5) * 16};
}

static inline uint32_t random_flags(enum entity entity) {
  uint32_t flags = 0;
  for (const struct flag_word *each = one_in(2) ? NULL : sil_flag_words; each && each->word; each++)
    if (each->entities & entity && (entity != ON_INSTR || each->flag != DU_TAKEN) && one_in(2))
      flags |= each->flag;
  return flags;
}

static inline du_id random_id_or_none(uint32_t count) {
  return count && one_in(2) ? random_below(count) : DU_NONE;
}

static inline int64_t random_number(void) {
  static const int64_t numbers[] = {0, 1, -1, 8, 1000, INT64_MIN, INT64_MAX};
  return PICK(numbers);
}

static inline du_id add_expr(struct maker *maker, struct du_expr expr) {
  PUSH(&test_arena, maker->exprs, expr);
  return maker->exprs.count - 1;
}

/* Operands come just before their expression, which is the order that the parser gives. */
static inline du_id random_expr(struct maker *maker, uint32_t depth) {
  struct du_expr expr = {.kind = random_below(depth && one_in(2) ? DU_MIX + 1 : DU_FIELD),
                         .type = ADDRESS,
                         .left = DU_NONE,
                         .right = DU_NONE};
  if (expr.kind == DU_PURE && !maker->pure_types.count)
    expr.kind = DU_INTEGER;
  if (operand_count(expr.kind) > 0)
    expr.left = random_expr(maker, depth - 1);
  if (operand_count(expr.kind) > 1)
    expr.right = random_expr(maker, depth - 1);
  if (expr.kind <= DU_OPAQUE || expr.kind >= DU_CAST)
    expr.type = random_type();
  if (expr.kind == DU_INTEGER)
    expr.value = random_number();
  else if (expr.kind == DU_INDEX)
    expr.value = random_number() / 8;
  else if (expr.kind == DU_STRING)
    expr.text = one_in(4) ? NULL : random_name();
  else if (expr.kind == DU_VARIABLE)
    expr.id = random_below(VARIABLES);
  else if (expr.kind == DU_SYMBOL)
    expr.id = random_below(maker->program->symbols.count);
  else if (expr.kind == DU_FIELD)
    expr.id = random_below(maker->program->fields.count);
  else if (expr.kind == DU_PURE) {
    expr.id = random_below(maker->pure_types.count);
    expr.type = maker->pure_types.items[expr.id];
  }
  return add_expr(maker, expr);
}

static inline void add_random_instr(struct maker *maker, bool first_in_block) {
  struct du_instr instr = {.kind = random_below(DU_ENTER + 1),
                           .flags = random_flags(ON_INSTR),
                           .result = DU_NONE,
                           .operand = DU_NONE,
                           .value = DU_NONE,
                           .range = random_range(true)};
  if ((instr.kind == DU_PRUNE || instr.kind == DU_LANDING) && !first_in_block)
    instr.kind = DU_LOAD;
  if (instr.kind == DU_PRUNE && one_in(2))
    instr.flags |= DU_TAKEN;
  if (instr.kind == DU_ENTER)
    instr.operand = add_expr(
        maker, (struct du_expr){DU_VARIABLE, ADDRESS, DU_NONE, DU_NONE, {.id = VARIABLES - 1}});
  else if (instr.kind != DU_LANDING && (instr.kind != DU_CALL || !one_in(4)))
    instr.operand = random_expr(maker, 3);
  if (instr.kind == DU_STORE) {
    instr.type = random_type();
    instr.value = random_expr(maker, 3);
  }
  if (instr.kind == DU_CALL) {
    instr.first_argument = maker->arguments.count;
    instr.argument_count = random_below(3);
  }
  for (uint32_t i = 0; i < instr.argument_count; i++)
    PUSH(&test_arena, maker->arguments,
         (struct du_argument){random_expr(maker, 2), random_range(false)});
  if (instr.kind == DU_LOAD || (instr.kind == DU_CALL && one_in(2))) {
    instr.type = random_type();
    instr.result = maker->pure_types.count;
    PUSH(&test_arena, maker->pure_types, instr.type);
  }
  PUSH(&test_arena, maker->instrs, instr);
}

static inline const struct du_variable *random_variables(const struct du_program *program) {
  static const enum du_variable_kind layouts[][VARIABLES] = {
      {DU_RESULT_SLOT, DU_PARAMETER, DU_VARARGS, DU_LOCAL},
      {DU_PARAMETER, DU_PARAMETER, DU_PARAMETER_COPY, DU_RESULT},
      {DU_TEMPORARY, DU_LOCAL, DU_LOCAL, DU_LOCAL}};
  const enum du_variable_kind *kinds = PICK(layouts);
  struct du_variable *variables = NEW(&test_arena, struct du_variable, VARIABLES);
  for (du_id id = 0; id < VARIABLES; id++)
    variables[id] = (struct du_variable){kinds[id],
                                         random_name(),
                                         random_type(),
                                         random_id_or_none(program->records.count),
                                         random_flags(ON_VARIABLE),
                                         random_range(false),
                                         {0}};
  return variables;
}

static inline void add_random_function(struct du_program *program, du_id symbol) {
  struct maker maker = {.program = program};
  uint32_t block_count = 2 + random_below(4);
  struct du_block *blocks = NEW(&test_arena, struct du_block, block_count);
  id_vector successors = {0};
  for (du_id id = 0; id < block_count; id++) {
    blocks[id] = (struct du_block){maker.instrs.count,
                                   random_below(4),
                                   successors.count,
                                   id == DU_EXIT_BLOCK ? 0 : random_below(3),
                                   {0}};
    for (uint32_t i = 0; i < blocks[id].instr_count; i++)
      add_random_instr(&maker, i == 0);
    for (uint32_t i = 0; i < blocks[id].successor_count; i++)
      PUSH(&test_arena, successors, 1 + random_below(block_count - 1));
  }
  const struct du_function function = {.symbol = symbol,
                                       .range = random_range(true),
                                       .variables = random_variables(program),
                                       .exprs = maker.exprs.items,
                                       .instrs = maker.instrs.items,
                                       .arguments = maker.arguments.items,
                                       .blocks = blocks,
                                       .successors = successors.items,
                                       .variable_count = VARIABLES,
                                       .expr_count = maker.exprs.count,
                                       .instr_count = maker.instrs.count,
                                       .argument_count = maker.arguments.count,
                                       .block_count = block_count,
                                       .successor_count = successors.count,
                                       .pure_count = maker.pure_types.count};
  du_add_function(program, &function);
}

static inline void add_random_record(struct du_program *program) {
  struct du_field fields[3];
  for (size_t i = 0; i < LENGTH(fields); i++)
    fields[i] = (struct du_field){.name = random_name(),
                                  .offset = random_below(999),
                                  .bits = random_below(999),
                                  .record = random_id_or_none(program->records.count),
                                  .flags = random_flags(ON_FIELD),
                                  .range = random_range(false)};
  du_add_record(program,
                &(struct du_record){random_name(), random_below(999), random_flags(ON_RECORD),
                                    random_range(false), fields, 1 + random_below(3)});
}

static inline void add_random_symbol(struct du_program *program, enum du_symbol_kind kind) {
  const char *name = random_name();
  du_add_symbol(program, &(struct du_symbol){.kind = kind,
                                             .link_name = name,
                                             .name = one_in(3) ? random_name() : name,
                                             .flags = random_flags(ON_SYMBOL),
                                             .record = random_id_or_none(program->records.count),
                                             .owner = random_id_or_none(program->symbols.count),
                                             .range = random_range(false)});
}

/* For the caller to free. */
static inline struct du_program *random_program(void) {
  struct du_program *program = du_program_new();
  if (one_in(2))
    du_set_target(program, 64, 32);
  du_add_file(program, "a.c");
  du_add_file(program, "an odd \"name\".h");
  for (int i = 0; i < RECORDS; i++)
    add_random_record(program);
  while (program->symbols.count < SYMBOLS)
    add_random_symbol(program, program->symbols.count < 3 ? DU_FUNCTION : DU_GLOBAL);
  du_add_reference(program, (struct du_reference){3, random_below(SYMBOLS), random_number()});
  du_add_skipped(program, 2, random_below(FILES), random_name());
  du_add_suppression(program, random_range(true));
  add_random_function(program, 0);
  add_random_function(program, 1);
  du_end_unit(program);
  return program;
}

#endif
