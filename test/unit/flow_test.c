#include "flow/dominators.h"
#include "graphs.h"

/* Whether a path leads from `from` to `to` that does not touch `avoided`. */
static bool reaches(const struct relation *edges, du_id from, du_id to, du_id avoided) {
  bool *seen = NEW(&test_arena, bool, edges->size);
  if (avoided != DU_NONE)
    seen[avoided] = true;
  relation_post_order(&test_arena, edges, from, seen, &(id_vector){0});
  return seen[to] && to != avoided;
}

static bool dominates(const struct graph *graph, du_id above, du_id below) {
  return reaches(&graph->successors, graph->root, below, DU_NONE) &&
         !reaches(&graph->successors, graph->root, below, above);
}

static bool in_frontier(const struct graph *graph, du_id node, du_id join) {
  struct id_list predecessors = related(&graph->predecessors, join);
  bool dominates_one = false;
  for (uint32_t i = 0; i < predecessors.count; i++)
    dominates_one |= dominates(graph, node, predecessors.items[i]);
  return dominates_one && (node == join || !dominates(graph, node, join));
}

static void check_dominators(const struct graph *graph) {
  const du_id *dominators = immediate_dominators(&test_arena, graph);
  struct relation frontiers =
      dominance_frontiers(&test_arena, graph, dominators, &(struct budget){INT32_MAX});
  for (du_id below = 0; below < graph->successors.size; below++) {
    for (du_id above = 0; above < graph->successors.size; above++) {
      du_id at = dominators[below];
      while (at != DU_NONE && at != above)
        at = dominators[at];
      assert_int_equal(at == above, above != below && dominates(graph, above, below));
      assert_int_equal(occurrences(related(&frontiers, above), below),
                       in_frontier(graph, above, below));
    }
  }
}

static bool heads_endless_loop(const struct cfg *cfg, du_id block) {
  bool before = true;
  for (uint32_t i = 0; i < cfg->order.count; i++) {
    du_id other = cfg->order.items[i];
    before &= other != block;
    if (reaches(&cfg->successors, block, other, DU_NONE) &&
        (before || !reaches(&cfg->successors, other, block, DU_NONE)))
      return false;
  }
  return related(&cfg->successors, block).count > 0;
}

/* Node `block_count + b` stands just before block b, and the root is the common end. */
static struct graph reversed(const struct cfg *cfg) {
  uint32_t count = cfg->block_count;
  du_id end = 2 * count;
  pair_vector edges = {0};
  for (uint32_t i = 0; i < cfg->order.count; i++) {
    du_id block = cfg->order.items[i];
    struct id_list successors = related(&cfg->successors, block);
    add_edge(&edges, block, count + block);
    for (uint32_t s = 0; s < successors.count; s++)
      add_edge(&edges, count + successors.items[s], block);
    if (!successors.count)
      add_edge(&edges, end, block);
    if (heads_endless_loop(cfg, block))
      add_edge(&edges, end, count + block);
  }
  struct relation backward = relation_of(&test_arena, end + 1, &edges);
  return (struct graph){backward, relation_inverse(&test_arena, &backward), end};
}

static struct relation dependence_of(struct cfg cfg) {
  return control_dependence(&test_arena, &cfg, &(struct budget){INT32_MAX});
}

static bool depends_only_on(const struct relation *dependence, du_id block, du_id branch) {
  struct id_list branches = related(dependence, block);
  return branches.count == 1 && branches.items[0] == branch;
}

TEST(order_has_each_reachable_block_after_its_dominators) {
  for (int round = 0; round < 500; round++, arena_reset(&test_arena)) {
    struct cfg cfg = random_cfg();
    const struct graph graph = {cfg.successors, cfg.predecessors, DU_ENTRY_BLOCK};
    for (du_id block = 0; block < cfg.block_count; block++) {
      bool reachable = reaches(&cfg.successors, DU_ENTRY_BLOCK, block, DU_NONE);
      assert_int_equal(cfg.reachable[block], reachable);
      assert_int_equal(occurrences(cfg.order, block), reachable);
      for (du_id next = 0; next < cfg.block_count; next++) {
        uint32_t edges = occurrences(related(&cfg.successors, block), next);
        assert_true(edges <= reachable);
        assert_int_equal(occurrences(related(&cfg.predecessors, next), block), edges);
      }
    }
    for (uint32_t late = 0; late < cfg.order.count; late++)
      for (uint32_t early = 0; early < late; early++)
        assert_false(dominates(&graph, cfg.order.items[late], cfg.order.items[early]));
  }
}

TEST(only_a_constant_prune_that_fails_loses_its_edge) {
  const struct du_expr exprs[] = {
      {.kind = DU_INTEGER, .value = 0}, {.kind = DU_INTEGER, .value = 7}, {.kind = DU_OPAQUE}};
  for (du_id condition = 0; condition < LENGTH(exprs); condition++) {
    const struct du_instr instrs[] = {{.kind = DU_PRUNE, .flags = DU_TAKEN, .operand = condition},
                                      {.kind = DU_PRUNE, .operand = condition}};
    const struct du_block blocks[] = {{0, 0, 0, 2, {0}}, {0}, {0, 1, 2, 1, {0}}, {1, 1, 2, 1, {0}}};
    const struct du_function function = {.exprs = exprs,
                                         .instrs = instrs,
                                         .blocks = blocks,
                                         .block_count = LENGTH(blocks),
                                         .successors = (du_id[]){2, 3, DU_EXIT_BLOCK}};
    struct cfg cfg = cfg_of(&test_arena, &test_arena, &function);
    assert_int_equal(cfg.reachable[2], condition != 0);
    assert_int_equal(cfg.reachable[3], condition != 1);
    assert_int_equal(related(&cfg.predecessors, DU_EXIT_BLOCK).count, condition == 2 ? 2 : 1);
  }
}

TEST(dominators_and_frontiers_agree_with_brute_force) {
  for (int round = 0; round < 1500; round++, arena_reset(&test_arena)) {
    struct cfg cfg = random_cfg();
    check_dominators(&(struct graph){cfg.successors, cfg.predecessors, DU_ENTRY_BLOCK});
  }
}

TEST(post_dominators_agree_with_brute_force) {
  for (int round = 0; round < 300; round++, arena_reset(&test_arena)) {
    struct cfg cfg = random_cfg();
    struct graph graph = reversed(&cfg);
    check_dominators(&graph);
  }
}

TEST(control_dependence_agrees_with_brute_force) {
  uint32_t inherited = 0;
  for (int round = 0; round < 800; round++, arena_reset(&test_arena)) {
    struct cfg cfg = random_cfg();
    struct graph graph = reversed(&cfg);
    struct relation dependence = dependence_of(cfg);
    for (du_id block = 0; block < cfg.block_count; block++) {
      du_id gate = DU_NONE;
      for (du_id node = cfg.block_count; node < graph.root; node++)
        if (in_frontier(&graph, block, node))
          gate = node;
      for (du_id branch = 0; branch < cfg.block_count; branch++) {
        bool through_gate = gate != DU_NONE && in_frontier(&graph, gate, branch);
        inherited += through_gate;
        assert_int_equal(occurrences(related(&dependence, block), branch),
                         through_gate || in_frontier(&graph, block, branch));
      }
    }
  }
  assert_true(inherited > 100);
}

TEST(a_loop_header_depends_on_itself_and_what_follows_does_not) {
  struct relation dependence = dependence_of(CFG(4, {0, 2}, {2, 3}, {2, 1}, {3, 2}));
  assert_true(depends_only_on(&dependence, 2, 2));
  assert_true(depends_only_on(&dependence, 3, 2));
  assert_int_equal(related(&dependence, DU_EXIT_BLOCK).count, 0);
}

/* if (0) for (;;) { if (2) 3; 4; } */
TEST(a_branch_in_an_endless_loop_decides_only_its_arm) {
  struct relation dependence =
      dependence_of(CFG(5, {0, 1}, {0, 2}, {2, 3}, {2, 4}, {3, 4}, {4, 2}));
  assert_true(depends_only_on(&dependence, 3, 2));
  assert_true(depends_only_on(&dependence, 4, 0));
}

TEST(a_jump_into_an_endless_loop_decides_all_of_it) {
  struct relation dependence =
      dependence_of(CFG(5, {0, 2}, {0, 4}, {4, 3}, {4, 1}, {2, 3}, {3, 2}));
  assert_int_equal(occurrences(related(&dependence, 2), 4), 1);
  assert_int_equal(occurrences(related(&dependence, 3), 4), 1);
}

TEST(a_long_chain_takes_linear_steps) {
  struct cfg cfg = else_if_chain(WIDE, false);
  struct budget budget = {INT64_C(4) * WIDE};
  struct relation dependence = control_dependence(&test_arena, &cfg, &budget);
  assert_false(exhausted(&budget));
  for (du_id test = 2; test < cfg.block_count; test += 2)
    assert_true(depends_only_on(&dependence, test + 1, test));
}

TEST(quadratic_dependence_stops_at_the_budget) {
  /* Each test may jump into one long run of blocks, or pass on to the next test. */
  struct cfg cfg = else_if_chain(WIDE, true);
  struct budget budget = {INT64_C(10) * WIDE};
  struct relation dependence = control_dependence(&test_arena, &cfg, &budget);
  assert_true(exhausted(&budget));
  assert_true(dependence.first[dependence.size] <= 10 * WIDE);
}

/* Block 2 may throw to landing 4, which tests something and either goes back to 2 or gives up. */
TEST(an_edge_into_a_landing_decides_nothing) {
  struct cfg cfg = CFG(7, {0, 2}, {2, 3}, {2, 4}, {3, 1}, {4, 5}, {4, 6}, {5, 2}, {6, 1});
  struct relation plain = dependence_of(cfg);
  assert_true(depends_only_on(&plain, 3, 2));

  cfg.is_landing = (bool[7]){[4] = true};
  struct relation dependence = dependence_of(cfg);
  assert_false(is_branch(&cfg, 2));
  assert_int_equal(related(&dependence, 4).count, 0);
  const du_id guarded[] = {2, 3, 5, 6};
  for (size_t i = 0; i < LENGTH(guarded); i++)
    assert_true(depends_only_on(&dependence, guarded[i], 4));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(order_has_each_reachable_block_after_its_dominators),
      CASE(only_a_constant_prune_that_fails_loses_its_edge),
      CASE(dominators_and_frontiers_agree_with_brute_force),
      CASE(post_dominators_agree_with_brute_force),
      CASE(control_dependence_agrees_with_brute_force),
      CASE(a_loop_header_depends_on_itself_and_what_follows_does_not),
      CASE(a_branch_in_an_endless_loop_decides_only_its_arm),
      CASE(a_jump_into_an_endless_loop_decides_all_of_it),
      CASE(a_long_chain_takes_linear_steps),
      CASE(quadratic_dependence_stops_at_the_budget),
      CASE(an_edge_into_a_landing_decides_nothing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
