#include "models/models.h"
#include "unit.h"

extern const char standard_models_text[];
extern const size_t standard_models_size;

static const char *parse(struct models *models, const char *text) {
  return models_parse(&test_arena, models, "m", text, strlen(text));
}

/* The model of `f` in the text. */
static const struct model *model_of(const char *text) {
  struct models models = {0};
  assert_null(parse(&models, text));
  return model_named(&models, "f");
}

static void assert_extent(struct extent extent, uint32_t bytes, uint8_t first, uint8_t second) {
  assert_int_equal(extent.bytes, bytes);
  assert_int_equal(extent.factors[0], first);
  assert_int_equal(extent.factors[1], second);
}

TEST(the_standard_table_parses) {
  struct models models = {0};
  const char *error =
      models_parse(&test_arena, &models, "standard", standard_models_text, standard_models_size);
  assert_string_equal(error ? error : "", "");
}

TEST(builtin_spellings_share_the_model) {
  struct models models = models_standard(&test_arena);
  assert_non_null(model_named(&models, "memcpy"));
  assert_ptr_equal(model_named(&models, "__builtin_memcpy"), model_named(&models, "memcpy"));
  assert_int_equal(model_named(&models, "__builtin___memcpy_chk")->parameter_count, 4);
  assert_non_null(model_named(&models, "__builtin_expect"));
  assert_null(model_named(&models, "expect"));
  assert_null(model_named(&models, "__builtin_"));
  assert_null(model_named(&models, "qsort"));
  assert_true(is_input_global(&models, "optarg"));
  assert_false(is_input_global(&models, "optind"));
}

static bool extent_mentions(const struct extent *extent, uint8_t argument) {
  return extent->factors[0] == argument || extent->factors[1] == argument;
}

static bool mentions(const struct model *model, uint8_t argument) {
  for (const struct step *step = model->steps; step < model->steps + model->step_count; step++) {
    if (step->argument == argument || extent_mentions(&step->extent, argument))
      return true;
    for (uint32_t i = 0; i < step->source_count; i++)
      if (step->sources[i].argument == argument || step->sources[i].list == argument ||
          extent_mentions(&step->sources[i].extent, argument))
        return true;
  }
  return false;
}

/* A forgotten parameter would be a false claim at every call. */
TEST(each_standard_model_mentions_all_its_parameters) {
  struct models models = models_standard(&test_arena);
  assert_true(models.functions.count > 100);
  for (uint32_t i = 0; i < models.functions.count; i++)
    for (uint32_t argument = 0; argument < models.functions.items[i].parameter_count; argument++)
      assert_true(mentions(&models.functions.items[i], (uint8_t)argument));
  assert_false(mentions(model_of("f (a, b): return = a"), 1));
}

TEST(steps_keep_their_order_and_operands) {
  const struct model *model =
      model_of("# a comment\n"
               "g, f (to, format, ...): # another\r\n"
               "  reads_errno; return = new same to inside to input to to[] printf format;\n\n"
               "\twrite to[]; overwrite to[1]; copy to[2] = format[2]; scanf format;\n"
               " use; io; callback; errno; escape format\n"
               "h (): return");
  assert_true(model->variadic && model->reads_errno);
  assert_int_equal(model->parameter_count, 2);
  assert_int_equal(model->step_count, STEP_ESCAPE + 1);
  for (uint32_t i = 0; i < model->step_count; i++)
    assert_int_equal(model->steps[i].kind, i);
  const enum source_kind kinds[] = {SOURCE_NEW,   SOURCE_SAME,  SOURCE_INSIDE, SOURCE_INPUT,
                                    SOURCE_VALUE, SOURCE_BYTES, SOURCE_PRINTF};
  assert_int_equal(model->steps[0].source_count, LENGTH(kinds));
  for (size_t i = 0; i < LENGTH(kinds); i++)
    assert_int_equal(model->steps[0].sources[i].kind, kinds[i]);
  assert_int_equal(model->steps[STEP_COPY].argument, 0);
  assert_int_equal(model->steps[STEP_COPY].sources[0].argument, 1);
  assert_int_equal(model->steps[STEP_SCANF].argument, 1);
  assert_int_equal(model->steps[STEP_ESCAPE].argument, 1);
}

TEST(a_later_call_lists_what_it_passes) {
  const struct step *step = model_of("f (data, run): later run(_, data)")->steps;
  assert_int_equal(step->argument, 1);
  assert_int_equal(step->source_count, 2);
  assert_int_equal(step->sources[0].kind, SOURCE_OWN);
  assert_int_equal(step->sources[1].argument, 0);
  assert_int_equal(model_of("f (_, run): later run(_)")->steps->sources->kind, SOURCE_VALUE);
}

TEST(a_star_goes_through_a_stored_pointer) {
  const struct step *step = model_of("f (p, n): write *p[2 * n] = n *p[] *p p")->steps;
  assert_true(step->indirect);
  assert_int_equal(step->source_count, 4);
  for (uint32_t i = 0; i < step->source_count; i++)
    assert_int_equal(step->sources[i].indirect, i == 1 || i == 2);
}

TEST(a_parameter_may_be_named_vprintf) {
  assert_int_equal(model_of("f (a, b): use vprintf a b")->steps->sources->list, 1);
  assert_int_equal(model_of("f (vprintf, a, b): use vprintf a b")->steps->source_count, 3);
}

TEST(a_size_is_a_product) {
  const struct source *sources =
      model_of("f (p, n, m): use p[] p[8] p[n] p[2 * m * 3 * n] p[pointer]")->steps[0].sources;
  assert_extent(sources[0].extent, 0, NO_ARGUMENT, NO_ARGUMENT);
  assert_extent(sources[1].extent, 8, NO_ARGUMENT, NO_ARGUMENT);
  assert_extent(sources[2].extent, 1, 1, NO_ARGUMENT);
  assert_extent(sources[3].extent, 6, 2, 1);
  assert_false(sources[0].extent.one_pointer);
  assert_true(sources[4].extent.one_pointer);
}

TEST(a_later_text_replaces_a_model) {
  struct models models = {0};
  assert_null(parse(&models, "f, g (a): use a"));
  assert_null(parse(&models, "f (): io"));
  assert_int_equal(model_named(&models, "f")->parameter_count, 0);
  assert_int_equal(model_named(&models, "g")->parameter_count, 1);
}

TEST(errors_give_the_place_and_the_cause) {
  static const char *const cases[][2] = {
      {"(a): use a", "m:1:1: expected a name"},
      {"f: use", "m:1:2: expected '('"},
      {"f (a) use a", "m:1:7: expected ':'"},
      {"f (a):\nuse a", "m:1:7: expected a step"},
      {"f (a): use a\n\ng (a): eat a", "m:3:8: 'eat' is not a step"},
      {"f (a): use b", "m:1:12: 'b' is not a parameter"},
      {"f (a): use a, a", "m:1:13: expected ';' or the end of the entry"},
      {"f (a): use a + 1", "m:1:14: unexpected character"},
      {"f (a, a): use a", "m:1:7: 'a' appears twice"},
      {"f (input): use", "m:1:4: 'input' is a reserved word"},
      {"f (): return; return", "m:1:15: 'return' appears twice"},
      {"f (): return =", "m:1:15: expected a source"},
      {"f (): io\nf (): io", "m:2:1: 'f' already has a model"},
      {"f (a, ...): use a", "m:1:1: 'f' has '...' but no printf or scanf format"},
      {"f (a): io printf a", "m:1:18: 'a' is a format, so '...' must follow it"},
      {"f (a, b, ...): scanf a", "m:1:22: 'a' is a format, so '...' must follow it"},
      {"f (a): write a = a", "m:1:16: expected '['"},
      {"f (a): overwrite a[]", "m:1:8: 'overwrite' needs a size"},
      {"f (a, b): copy a[4] = b[8]", "m:1:11: 'copy' needs one source: memory of the same size"},
      {"f (a): use a[a * a * a]", "m:1:22: a size has at most two parameters"},
      {"f (a): use a[0]", "m:1:14: '0' does not give a size from 1 to 4294967295"},
      {"f (a): use a[4k]", "m:1:14: '4k' does not give a size from 1 to 4294967295"},
      {"f (a): use a[65536 * 65536]", "m:1:22: '65536' does not give a size from 1 to 4294967295"},
      {"f (a): use new", "m:1:12: 'new' can only be returned, or stored in a [pointer]"},
      {"f (a): write a[8] = same a",
       "m:1:21: 'same' can only be returned, or stored in a [pointer]"},
      {"global x: output", "m:1:11: expected 'input'"},
      {"global x: input x", "m:1:17: expected the end of the entry"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++) {
    const char *error = parse(&(struct models){0}, cases[i][0]);
    assert_string_equal(error ? error : "no error", cases[i][1]);
  }
}

TEST(parameters_stop_before_the_number_that_means_none) {
  const char *list = "p0";
  for (int i = 1; i < NO_ARGUMENT; i++)
    list = arena_format(&test_arena, "%s, p%d", list, i);
  const struct model *model = model_of(arena_format(&test_arena, "f (%s): use p254", list));
  assert_int_equal(model->steps[0].sources[0].argument, 254);
  const char *error = parse(&(struct models){0}, arena_format(&test_arena, "f (%s, q): use", list));
  assert_non_null(strstr(error, "too many parameters"));
}

static void assert_in_bounds(const struct model *model) {
  for (uint32_t argument = model->parameter_count; argument < NO_ARGUMENT; argument++)
    assert_false(mentions(model, (uint8_t)argument));
}

TEST(damaged_text_is_refused_or_gives_valid_models) {
  static const char text[] = "a, b (to, n, f, ...): io printf f; write to[4 * n] = input # c\n"
                             "c (p, q):\n  copy p[pointer] = q[pointer]; return = inside p q[]\n"
                             "global x, y: input\n";
  uint32_t refused = 0;
  for (int round = 0; round < 10000; round++, arena_reset(&test_arena)) {
    size_t size = strlen(text);
    char *damaged = mutated(text, &size);
    struct models models = {0};
    const char *error = models_parse(&test_arena, &models, "m", damaged, size);
    refused += error != NULL;
    assert_true(!error || strncmp(error, "m:", 2) == 0);
    for (uint32_t i = 0; i < models.functions.count; i++)
      assert_in_bounds(&models.functions.items[i]);
    free(damaged);
  }
  assert_in_range(refused, 1000, 9900);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(the_standard_table_parses),
      CASE(builtin_spellings_share_the_model),
      CASE(each_standard_model_mentions_all_its_parameters),
      CASE(steps_keep_their_order_and_operands),
      CASE(a_later_call_lists_what_it_passes),
      CASE(a_star_goes_through_a_stored_pointer),
      CASE(a_parameter_may_be_named_vprintf),
      CASE(a_size_is_a_product),
      CASE(a_later_text_replaces_a_model),
      CASE(errors_give_the_place_and_the_cause),
      CASE(parameters_stop_before_the_number_that_means_none),
      CASE(damaged_text_is_refused_or_gives_valid_models),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
