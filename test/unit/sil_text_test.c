#include "programs.h"

/* In the test's arena. */
static const char *printed(const struct du_program *program) {
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  assert_true(du_print_sil(program, out));
  assert_int_equal(fclose(out), 0);
  const char *kept = arena_text(&test_arena, text, size);
  free(text);
  return kept;
}

static struct du_program *parsed(const char *text, size_t size) {
  struct du_program *program = du_program_new();
  bool accepted = du_parse_sil(program, "t.sil", text, size);
  assert_int_equal(accepted, du_program_error(program) == NULL);
  return program;
}

static void assert_sound(const struct du_program *program) {
  assert_string_equal(program->error ? program->error : "", "");
}

#define ASSERT_SAME_ITEMS(a, b, items, count)                                                      \
  do {                                                                                             \
    assert_int_equal((a)->count, (b)->count);                                                      \
    if ((a)->count)                                                                                \
      assert_memory_equal((a)->items, (b)->items, (a)->count * sizeof *(a)->items);                \
  } while (0)

static void assert_same_expr(const struct du_expr *a, const struct du_expr *b) {
  assert_memory_equal(a, b, offsetof(struct du_expr, right) + sizeof a->right);
  if (a->kind == DU_STRING)
    assert_string_equal(a->text ? a->text : "null", b->text ? b->text : "null");
  else if (a->kind == DU_INTEGER || a->kind == DU_INDEX)
    assert_int_equal(a->value, b->value);
  else if (a->kind >= DU_PURE && a->kind <= DU_FIELD)
    assert_int_equal(a->id, b->id);
}

static void assert_same_variable(const struct du_variable *a, const struct du_variable *b) {
  assert_true(a->kind == b->kind && a->record == b->record && a->flags == b->flags);
  assert_string_equal(a->name, b->name);
  assert_memory_equal(&a->type, &b->type, sizeof a->type);
  assert_memory_equal(&a->range, &b->range, sizeof a->range);
}

static void assert_same_function(const struct du_function *a, const struct du_function *b) {
  assert_true(a->symbol == b->symbol && a->pure_count == b->pure_count);
  ASSERT_SAME_ITEMS(a, b, instrs, instr_count);
  ASSERT_SAME_ITEMS(a, b, arguments, argument_count);
  ASSERT_SAME_ITEMS(a, b, blocks, block_count);
  ASSERT_SAME_ITEMS(a, b, successors, successor_count);
  assert_int_equal(a->expr_count, b->expr_count);
  for (du_id id = 0; id < a->expr_count; id++)
    assert_same_expr(&a->exprs[id], &b->exprs[id]);
  assert_int_equal(a->variable_count, b->variable_count);
  for (du_id id = 0; id < a->variable_count; id++)
    assert_same_variable(&a->variables[id], &b->variables[id]);
}

TEST(a_printed_program_parses_back_to_itself) {
  for (int round = 0; round < 600; round++, arena_reset(&test_arena)) {
    struct du_program *program = random_program();
    assert_sound(program);
    const char *text = printed(program);
    struct du_program *copy = parsed(text, strlen(text));
    assert_sound(copy);
    assert_string_equal(printed(copy), text);
    assert_int_equal(copy->functions.count, program->functions.count);
    for (du_id id = 0; id < program->functions.count; id++)
      assert_same_function(&program->functions.items[id], &copy->functions.items[id]);
    du_program_free(copy);
    du_program_free(program);
  }
}

/* What the parser accepts must print as text that it accepts too. */
static bool check_damaged(const char *text) {
  size_t size = strlen(text);
  char *damaged = mutated(text, &size);
  struct du_program *program = parsed(damaged, size);
  free(damaged);
  bool accepted = !program->error;
  if (accepted) {
    const char *again = printed(program);
    struct du_program *copy = parsed(again, strlen(again));
    assert_sound(copy);
    du_program_free(copy);
  } else {
    assert_int_equal(du_add_file(program, "late.c"), DU_NONE);
  }
  du_program_free(program);
  return accepted;
}

TEST(damaged_text_is_refused_or_gives_a_valid_program) {
  uint32_t accepted = 0;
  for (int round = 0; round < 100; round++, arena_reset(&test_arena)) {
    struct du_program *program = random_program();
    const char *text = printed(program);
    du_program_free(program);
    for (int i = 0; i < 50; i++)
      accepted += check_damaged(text);
  }
  assert_in_range(accepted, 50, 2500);
}

static void assert_refused(const char *text, const char *error) {
  struct du_program *program = parsed(text, strlen(text));
  assert_non_null(program->error);
  assert_non_null(strstr(program->error, error));
  du_program_free(program);
}

TEST(errors_give_the_place_and_the_cause) {
  assert_refused("", "t.sil:1:1: expected 'sil'");
  assert_refused("sil 1\n\n  nonsense", "t.sil:3:3: expected a declaration");
  assert_refused("sil 1 define @f", "'f' is not declared");
  assert_refused("sil 1 file 0 \"a.c", "no closing quote");
  assert_refused("sil 99999999999999999999", "too large");
}

TEST(sizes_that_no_type_has_are_refused) {
  assert_refused("sil 1 record r -1", "negative");
  assert_refused("sil 1 record r 8 field r.f -8 8", "negative");
  assert_refused("sil 1 file 0 \"a.c\" function @f define @f [0:1:1-1:1] block 0 -> 1 "
                 "n$0:p64 = *index(@f, 0, 9223372036854775807) [0:1:1-1:1] block 1 end",
                 "an element is too large");
}

TEST(deep_nesting_is_refused_before_the_stack_runs_out) {
  static const char start[] = "sil 1 function @f define @f block 0 *";
  static const char level[] = "neg:i32(";
  VECTOR(char) text = {0};
  for (const char *c = start; *c; c++)
    PUSH(&test_arena, text, *c);
  for (size_t i = 0; i < 200000 * strlen(level); i++)
    PUSH(&test_arena, text, level[i % strlen(level)]);
  PUSH(&test_arena, text, '\0');
  assert_refused(text.items, "too deep");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(a_printed_program_parses_back_to_itself),
      CASE(damaged_text_is_refused_or_gives_a_valid_program),
      CASE(errors_give_the_place_and_the_cause),
      CASE(sizes_that_no_type_has_are_refused),
      CASE(deep_nesting_is_refused_before_the_stack_runs_out),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
