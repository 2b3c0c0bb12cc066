/* Each case breaks one thing in a function that is otherwise valid. */
#include "datause/sil.h"
#include "unit.h"

enum { ADDRESS, PURE, SYMBOL, FIELD, SUM, CHAIN };
enum { ENTER, LOAD, CALL, PRUNE, STORE };

struct sample {
  struct du_function function;
  struct du_variable variables[4];
  struct du_expr exprs[CHAIN + DU_MAX_EXPR_DEPTH + 1];
  struct du_instr instrs[5];
  struct du_argument arguments[1];
  struct du_block blocks[3];
  du_id successors[3];
};

static const struct du_range HERE = {0, 1, 1, 1, 1};

static struct du_instr instr(enum du_instr_kind kind, du_id result, du_id operand, du_id value) {
  return (struct du_instr){
      .kind = kind, .result = result, .operand = operand, .value = value, .range = HERE};
}

static struct du_variable variable(enum du_variable_kind kind) {
  return (struct du_variable){.kind = kind, .name = "v", .record = DU_NONE, .range = HERE};
}

/* Its last expression is as deep as one may be, and a deeper one lies just past the count. */
static struct sample *new_sample(void) {
  struct sample *s = NEW(&test_arena, struct sample, 1);
  *s = (struct sample){.function = {.range = HERE,
                                    .variables = s->variables,
                                    .exprs = s->exprs,
                                    .instrs = s->instrs,
                                    .arguments = s->arguments,
                                    .blocks = s->blocks,
                                    .successors = s->successors,
                                    .variable_count = LENGTH(s->variables),
                                    .expr_count = LENGTH(s->exprs) - 1,
                                    .instr_count = LENGTH(s->instrs),
                                    .argument_count = LENGTH(s->arguments),
                                    .block_count = LENGTH(s->blocks),
                                    .successor_count = LENGTH(s->successors),
                                    .pure_count = 3},
                       .variables = {variable(DU_RESULT_SLOT), variable(DU_PARAMETER),
                                     variable(DU_VARARGS), variable(DU_LOCAL)},
                       .exprs = {[ADDRESS] = {.kind = DU_VARIABLE},
                                 [PURE] = {.kind = DU_PURE},
                                 [SYMBOL] = {.kind = DU_SYMBOL},
                                 [FIELD] = {.kind = DU_FIELD, .left = PURE},
                                 [SUM] = {.kind = DU_ADD, .left = PURE, .right = PURE}},
                       .instrs = {[ENTER] = instr(DU_ENTER, DU_NONE, ADDRESS, DU_NONE),
                                  [LOAD] = instr(DU_LOAD, 0, ADDRESS, DU_NONE),
                                  [CALL] = instr(DU_CALL, 1, SYMBOL, DU_NONE),
                                  [PRUNE] = instr(DU_PRUNE, DU_NONE, SUM, DU_NONE),
                                  [STORE] = instr(DU_STORE, DU_NONE, FIELD, SUM)},
                       .arguments = {{SUM, HERE}},
                       .blocks = {{0, 3, 0, 2, {0}}, {3, 0, 2, 0, {0}}, {3, 2, 2, 1, {0}}},
                       .successors = {DU_EXIT_BLOCK, 2, DU_EXIT_BLOCK}};
  s->instrs[CALL].argument_count = 1;
  for (du_id id = CHAIN; id < LENGTH(s->exprs); id++)
    s->exprs[id] = (struct du_expr){.kind = DU_NEGATE, .left = id == CHAIN ? PURE : id - 1};
  return s;
}

static struct du_program *new_program(void) {
  struct du_program *program = du_program_new();
  du_add_file(program, "a.c");
  const struct du_field field = {.name = "x", .record = DU_NONE};
  du_add_record(program, &(struct du_record){.name = "r", .fields = &field, .field_count = 1});
  du_add_symbol(program,
                &(struct du_symbol){DU_FUNCTION, "f", "f", 0, DU_NONE, DU_NONE, .range = HERE});
  return program;
}

/* Frees the program. */
static bool failed_with(struct du_program *program, const char *cause) {
  bool found = du_program_error(program) && strstr(du_program_error(program), cause);
  du_program_free(program);
  return found;
}

static bool is_refused(const struct sample *sample, const char *cause) {
  struct du_program *program = new_program();
  bool added = du_add_function(program, &sample->function);
  return failed_with(program, cause) && !added;
}

#define ASSERT_REFUSED(change, cause)                                                              \
  do {                                                                                             \
    struct sample *s = new_sample();                                                               \
    change;                                                                                        \
    assert_true(is_refused(s, cause));                                                             \
  } while (0)

TEST(the_unbroken_sample_is_accepted) {
  struct du_program *program = new_program();
  assert_true(du_add_function(program, &new_sample()->function));
  du_program_free(program);
}

TEST(a_function_needs_a_symbol_and_a_range) {
  ASSERT_REFUSED(s->function.symbol = 1, "no symbol");
  ASSERT_REFUSED(s->function.range.line = 0, "no source range");
  ASSERT_REFUSED(s->function.range.file = 1, "no source range");
}

TEST(parameters_come_first_and_in_order) {
  ASSERT_REFUSED(s->variables[0].kind = DU_LOCAL, "out of order");
  ASSERT_REFUSED(s->variables[1].kind = DU_RESULT_SLOT, "out of order");
  ASSERT_REFUSED(s->variables[3].kind = DU_PARAMETER, "out of order");
}

TEST(variables_and_arguments_refer_to_what_exists) {
  ASSERT_REFUSED(s->variables[3].record = 1, "a variable refers to nothing");
  ASSERT_REFUSED(s->variables[3].range.file = 1, "a variable refers to nothing");
  ASSERT_REFUSED(s->arguments[0].value = s->function.expr_count, "an argument refers to nothing");
  ASSERT_REFUSED(s->arguments[0].range.file = 1, "an argument refers to nothing");
}

TEST(expressions_name_what_exists) {
  ASSERT_REFUSED(s->exprs[ADDRESS].id = 4, "never declared");
  ASSERT_REFUSED(s->exprs[SYMBOL].id = 1, "never declared");
  ASSERT_REFUSED(s->exprs[FIELD].id = 1, "never declared");
  ASSERT_REFUSED(s->exprs[PURE].id = 2, "never declared or assigned");
  ASSERT_REFUSED(s->exprs[PURE].id = 3, "never declared or assigned");
  ASSERT_REFUSED(s->exprs[SUM].kind = DU_MIX + 1, "never declared");
}

TEST(expressions_are_ordered_and_shallow) {
  ASSERT_REFUSED(s->exprs[SUM].right = SUM, "before its operand");
  ASSERT_REFUSED(s->exprs[FIELD].left = DU_NONE, "before its operand");
  ASSERT_REFUSED(s->function.expr_count++, "too deep");
}

TEST(each_instruction_has_its_own_operands) {
  ASSERT_REFUSED(s->instrs[LOAD].result = DU_NONE, "wrong operands");
  ASSERT_REFUSED(s->instrs[LOAD].operand = DU_NONE, "wrong operands");
  ASSERT_REFUSED(s->instrs[LOAD].value = SUM, "wrong operands");
  ASSERT_REFUSED(s->instrs[LOAD].argument_count = 1, "wrong operands");
  ASSERT_REFUSED(s->instrs[STORE].value = DU_NONE, "wrong operands");
  ASSERT_REFUSED(s->instrs[STORE].result = 2, "wrong operands");
  ASSERT_REFUSED(s->instrs[CALL].operand = s->function.expr_count, "wrong operands");
  ASSERT_REFUSED(s->instrs[CALL].first_argument = UINT32_MAX, "wrong operands");
  ASSERT_REFUSED(s->instrs[PRUNE].result = 2, "wrong operands");
  ASSERT_REFUSED(s->instrs[ENTER].operand = SYMBOL, "wrong operands");
  ASSERT_REFUSED(s->instrs[ENTER].kind = DU_ENTER + 1, "wrong operands");
}

TEST(each_instruction_has_a_range) {
  ASSERT_REFUSED(s->instrs[STORE].range.line = 0, "no source range");
  ASSERT_REFUSED(s->instrs[STORE].range.file = 1, "no source range");
}

TEST(a_pure_variable_is_assigned_once) {
  ASSERT_REFUSED(s->instrs[CALL].result = 0, "assigned twice");
  ASSERT_REFUSED(s->instrs[CALL].result = 3, "out of range");
}

TEST(blocks_share_out_the_instructions) {
  ASSERT_REFUSED(s->blocks[2].first_instr = 2, "a block is out of range");
  ASSERT_REFUSED(s->blocks[2].instr_count = 3, "a block is out of range");
  ASSERT_REFUSED(s->blocks[2].successor_count = 2, "a block is out of range");
  ASSERT_REFUSED(s->blocks[2].instr_count = 1, "in no block");
  ASSERT_REFUSED(s->instrs[STORE] = s->instrs[PRUNE], "not first");
}

TEST(edges_run_from_the_entry_towards_the_exit) {
  ASSERT_REFUSED(s->function.block_count = 1, "no exit block");
  ASSERT_REFUSED(s->blocks[DU_EXIT_BLOCK].successor_count = 1, "no exit block");
  ASSERT_REFUSED(s->successors[2] = DU_ENTRY_BLOCK, "to the entry");
  ASSERT_REFUSED(s->successors[2] = 3, "to no block");
}

TEST(declarations_refer_to_what_exists) {
  struct du_program *program = new_program();
  const struct du_field field = {.name = "x", .record = 1};
  du_add_record(program, &(struct du_record){.name = "s", .fields = &field, .field_count = 1});
  assert_true(failed_with(program, "a record refers to nothing"));

  program = new_program();
  du_add_symbol(program, &(struct du_symbol){DU_GLOBAL, "g", "g", 0, DU_NONE, 1, .range = HERE});
  assert_true(failed_with(program, "a symbol refers to nothing"));

  program = new_program();
  du_add_reference(program, (struct du_reference){0, 1, 0});
  assert_true(failed_with(program, "a reference names no symbol"));

  program = new_program();
  du_add_skipped(program, 0, 1, "why");
  assert_true(failed_with(program, "a skipped function refers to nothing"));

  program = new_program();
  du_add_suppression(program, (struct du_range){1, 1, 1, 1, 1});
  assert_true(failed_with(program, "a suppression names no file"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(the_unbroken_sample_is_accepted),
      CASE(a_function_needs_a_symbol_and_a_range),
      CASE(parameters_come_first_and_in_order),
      CASE(variables_and_arguments_refer_to_what_exists),
      CASE(expressions_name_what_exists),
      CASE(expressions_are_ordered_and_shallow),
      CASE(each_instruction_has_its_own_operands),
      CASE(each_instruction_has_a_range),
      CASE(a_pure_variable_is_assigned_once),
      CASE(blocks_share_out_the_instructions),
      CASE(edges_run_from_the_entry_towards_the_exit),
      CASE(declarations_refer_to_what_exists),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
