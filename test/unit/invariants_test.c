/* The checks of the stages' invariants can fail. */
#include "analysis/analysis.h"
#include "unit.h"

/* f(a, b) returns a + 1, and main prints f(c, c). */
static const char text[] = "sil 2\n"
                           "target 64 64\n"
                           "file 0 \"a.c\"\n"
                           "function @f +internal [0:2:12-2:12]\n"
                           "function @main [0:3:5-3:5]\n"
                           "function @printf +system [0:1:5-1:5]\n"
                           "define @f [0:2:12-2:12]\n"
                           "  parameter &a:i32 [0:2:18-2:18]\n"
                           "  parameter &b:i32 [0:2:24-2:24]\n"
                           "  result &return:i32 [0:2:12-2:12]\n"
                           "block 0 -> 1\n"
                           "  n$0:i32 = *&a [0:2:34-2:34]\n"
                           "  *&return :i32 = add:i32(n$0, 1) [0:2:27-2:36]\n"
                           "block 1\n"
                           "end\n"
                           "define @main [0:3:5-3:5]\n"
                           "  parameter &c:i32 [0:3:14-3:14]\n"
                           "block 0 -> 1\n"
                           "  n$0:i32 = *&c [0:3:39-3:39]\n"
                           "  n$1:i32 = call @f(n$0, n$0) [0:3:37-3:42]\n"
                           "  n$2:i32 = call @printf(\"%d\", n$1) [0:3:25-3:43]\n"
                           "block 1\n"
                           "end\n";

static void expect_broken_by(void (*spoil)(struct du_analysis *), const char *words) {
  struct du_program *program = du_program_new();
  assert_true(du_parse_sil(program, "a.sil", text, sizeof text - 1));
  struct du_analysis *analysis = du_analyse(program);
  assert_non_null(analysis);
  assert_null(broken_invariant(analysis));
  assert_int_equal(analysis->claims.all.count, 1);
  spoil(analysis);
  const char *broken = broken_invariant(analysis);
  assert_non_null(strstr(broken ? broken : "", words));
  du_analysis_free(analysis);
  du_program_free(program);
}

static void claim_what_is_used(struct du_analysis *analysis) {
  du_id used = 0;
  while (!is_used(&analysis->usage, used))
    used++;
  analysis->claims.all.items[0].starts.items[0] = used;
}

static void use_nothing(struct du_analysis *analysis) {
  memset(analysis->usage.reasons, 0, analysis->graph.nodes.count * sizeof(uint64_t));
}

static void use_only_outputs(struct du_analysis *analysis) {
  for (du_id node = 0; node < analysis->graph.nodes.count; node++)
    if (!node_at(&analysis->graph, node)->is_output)
      analysis->usage.reasons[node] = 0;
}

TEST(a_claim_is_about_what_is_not_used) { expect_broken_by(claim_what_is_used, "has_trail"); }
TEST(an_output_is_used) { expect_broken_by(use_nothing, "is_output"); }
TEST(what_a_used_node_needs_is_used) { expect_broken_by(use_only_outputs, "is_used(usage, need)"); }

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(a_claim_is_about_what_is_not_used),
      CASE(an_output_is_used),
      CASE(what_a_used_node_needs_is_used),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
