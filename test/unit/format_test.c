#include "models/format.h"
#include "unit.h"

/* A letter for each argument, with its bits if they are known. */
static const char *spelt(struct format format) {
  static const char letters[] = {[CONVERSION_VALUE] = 'v',
                                 [CONVERSION_STRING] = 's',
                                 [CONVERSION_POINTER] = 'p',
                                 [CONVERSION_NUMBER] = 'd',
                                 [CONVERSION_COUNT] = 'n'};
  const char *text = "";
  for (uint32_t i = 0; i < format.conversions.count; i++) {
    struct conversion conversion = format.conversions.items[i];
    text = arena_format(&test_arena, "%s%s%c%.0u", text, i ? " " : "", letters[conversion.kind],
                        conversion.bits);
  }
  return format.understood ? text : "?";
}

static const char *printed(const char *text) { return spelt(printf_format(&test_arena, text, 64)); }
static const char *scanned(const char *text) { return spelt(scanf_format(&test_arena, text, 64)); }

TEST(printf_takes_an_argument_for_each_conversion_and_star) {
  assert_string_equal(printed("100%% sure"), "");
  assert_string_equal(printed("%d %-08.3lf %#llx %zu %c %Lg"), "v v v v v v");
  assert_string_equal(printed("%*.*s|%.5s|%-s"), "v v s s s");
  assert_string_equal(printed("%p%n%hhn%ln"), "p n32 n8 n64");
}

TEST(only_percent_m_reads_errno) {
  assert_string_equal(printed("%m %d"), "v");
  assert_true(printf_format(&test_arena, "%m", 64).reads_errno);
  assert_true(printf_format(&test_arena, "%1$d %m", 64).reads_errno);
  assert_false(printf_format(&test_arena, "%%m %dm", 64).reads_errno);
}

TEST(scanf_knows_how_much_each_target_takes) {
  assert_string_equal(scanned("%d %hhu %hi %lld %jx %3o"), "d32 d8 d16 d64 d64 d32");
  assert_string_equal(scanned("%f %lf %Lf"), "d32 d64 d");
  assert_string_equal(scanned("%c %1c %10c %lc %s %9s"), "d8 d8 s d s s");
  assert_string_equal(scanned("%p %n"), "p n32");
}

TEST(long_and_size_t_follow_the_target) {
  assert_string_equal(scanned("%ld %zu %td"), "d64 d64 d64");
  assert_string_equal(spelt(scanf_format(&test_arena, "%ld %zu %lf", 32)), "d32 d d64");
  assert_string_equal(spelt(scanf_format(&test_arena, "%ld %zu %lld", 0)), "d d d64");
}

TEST(a_discarded_token_takes_no_argument) {
  assert_string_equal(scanned("%*d %hd %*[^\n]%*c %%"), "d16");
}

TEST(a_scan_set_may_hold_a_bracket_or_a_percent_sign) {
  assert_string_equal(scanned("%[]%d] %[^]%d]%d"), "s s d32");
}

TEST(a_wide_conversion_may_fail_and_is_not_understood) {
  const char *const wide[] = {"%ls", "%lc", "%S", "%5C"};
  for (size_t i = 0; i < LENGTH(wide); i++)
    assert_string_equal(printed(wide[i]), "?");
}

TEST(what_is_not_standard_is_not_understood) {
  const char *const for_both[] = {"%", "%l", "%1$d", "%d %y", "%w32d", "%I64d", "%5%"};
  for (size_t i = 0; i < LENGTH(for_both); i++) {
    assert_string_equal(printed(for_both[i]), "?");
    assert_string_equal(scanned(for_both[i]), "?");
  }
  assert_string_equal(printed("%*2$d"), "?");
  const char *const for_scanf[] = {"%ms", "%9m[a]", "%as", "%[abc", "%[]", "%.2f"};
  for (size_t i = 0; i < LENGTH(for_scanf); i++)
    assert_string_equal(scanned(for_scanf[i]), "?");
}

TEST(damaged_formats_never_take_more_arguments_than_they_ask_for) {
  static const char text[] = "%-*.*lld%%%3[^]a]%*hhn%c%s%p";
  for (int round = 0; round < 10000; round++, arena_reset(&test_arena)) {
    size_t size = sizeof text;
    char *damaged = mutated(text, &size);
    damaged[size - 1] = '\0';
    uint32_t percents = 0;
    uint32_t stars = 0;
    for (const char *c = damaged; *c; c++) {
      percents += *c == '%';
      stars += *c == '*';
    }
    assert_true(printf_format(&test_arena, damaged, 64).conversions.count <= percents + stars);
    assert_true(scanf_format(&test_arena, damaged, 64).conversions.count <= percents);
    free(damaged);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(printf_takes_an_argument_for_each_conversion_and_star),
      CASE(only_percent_m_reads_errno),
      CASE(scanf_knows_how_much_each_target_takes),
      CASE(long_and_size_t_follow_the_target),
      CASE(a_discarded_token_takes_no_argument),
      CASE(a_scan_set_may_hold_a_bracket_or_a_percent_sign),
      CASE(a_wide_conversion_may_fail_and_is_not_understood),
      CASE(what_is_not_standard_is_not_understood),
      CASE(damaged_formats_never_take_more_arguments_than_they_ask_for),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
