#include "flow/ssa.h"
#include "graphs.h"

enum { SLOTS = 3, MAX_ACCESSES = 4 * MAX_BLOCKS };

typedef VECTOR(struct ssa_access) access_vector;

/* A bit for each access, and the last one for the entry. */
typedef uint64_t definition_set;
static const definition_set ENTRY_BIT = UINT64_C(1) << 63;

static void add_access(access_vector *accesses, du_id block, du_id slot, bool defines) {
  PUSH(&test_arena, *accesses, (struct ssa_access){block, slot, defines});
}

static access_vector random_accesses(const struct cfg *cfg) {
  access_vector accesses = {0};
  for (du_id block = 0; block < cfg->block_count; block++)
    for (uint32_t left = cfg->reachable[block] ? random_below(5) : 0; left; left--)
      add_access(&accesses, block, random_below(SLOTS), one_in(3));
  return accesses;
}

/* The classic iteration, for one slot. */
static void reaching_definitions(const struct cfg *cfg, const access_vector *accesses, du_id slot,
                                 definition_set *reaching) {
  definition_set at_start[MAX_BLOCKS] = {[DU_ENTRY_BLOCK] = ENTRY_BIT};
  for (uint32_t pass = 0; pass < cfg->block_count; pass++) {
    for (du_id block = 0; block < cfg->block_count; block++) {
      definition_set current = at_start[block];
      for (du_id id = 0; id < accesses->count; id++) {
        if (accesses->items[id].block != block || accesses->items[id].slot != slot)
          continue;
        reaching[id] = current;
        if (accesses->items[id].defines)
          current = UINT64_C(1) << id;
      }
      struct id_list successors = related(&cfg->successors, block);
      for (uint32_t i = 0; i < successors.count; i++)
        at_start[successors.items[i]] |= current;
    }
  }
}

static definition_set behind_phis(const struct ssa *ssa, uint32_t access_count, du_id slot,
                                  du_id definition, bool *seen) {
  if (definition == SSA_ENTRY)
    return ENTRY_BIT;
  if (definition < access_count)
    return UINT64_C(1) << definition;
  du_id phi = definition - access_count;
  if (seen[phi])
    return 0;
  seen[phi] = true;
  assert_int_equal(ssa->phi_slots[phi], slot);
  definition_set all = 0;
  struct id_list operands = related(&ssa->phi_operands, phi);
  for (uint32_t i = 0; i < operands.count; i++)
    all |= behind_phis(ssa, access_count, slot, operands.items[i], seen);
  return all;
}

TEST(phis_lead_to_exactly_the_reaching_definitions) {
  for (int round = 0; round < 4000; round++, arena_reset(&test_arena)) {
    struct cfg cfg = random_cfg();
    access_vector accesses = random_accesses(&cfg);
    struct ssa ssa = ssa_of(&test_arena, &cfg, accesses.items, accesses.count, SLOTS,
                            &(struct budget){INT32_MAX});
    definition_set expected[MAX_ACCESSES] = {0};
    for (du_id slot = 0; slot < SLOTS; slot++)
      reaching_definitions(&cfg, &accesses, slot, expected);
    for (du_id id = 0; id < accesses.count; id++) {
      definition_set found = behind_phis(&ssa, accesses.count, accesses.items[id].slot,
                                         ssa.reaching[id], NEW(&test_arena, bool, ssa.phi_count));
      assert_int_equal(found, expected[id]);
      /* Minimal form has no phi that stands for one definition. */
      bool is_phi = ssa.reaching[id] != SSA_ENTRY && ssa.reaching[id] >= accesses.count;
      assert_int_equal(is_phi, __builtin_popcountll(found) > 1);
    }
  }
}

TEST(a_long_chain_needs_one_phi_and_linear_steps) {
  struct cfg cfg = else_if_chain(WIDE, false);
  access_vector accesses = {0};
  add_access(&accesses, DU_EXIT_BLOCK, 0, false);
  for (du_id arm = 3; arm < cfg.block_count; arm += 2)
    add_access(&accesses, arm, 0, true);
  struct budget budget = {INT64_C(8) * WIDE};
  struct ssa ssa = ssa_of(&test_arena, &cfg, accesses.items, accesses.count, 1, &budget);
  assert_false(exhausted(&budget));
  assert_int_equal(ssa.phi_count, 1);
  assert_int_equal(ssa.reaching[0], accesses.count);
  assert_int_equal(related(&ssa.phi_operands, 0).count, WIDE + 1);
}

TEST(quadratically_many_phis_stop_at_the_budget) {
  struct cfg cfg = else_if_chain(WIDE, true);
  access_vector accesses = {0};
  for (du_id slot = 0; slot < WIDE; slot++)
    add_access(&accesses, 3 + 2 * slot, slot, true);
  struct budget budget = {INT64_C(20) * WIDE};
  struct ssa ssa = ssa_of(&test_arena, &cfg, accesses.items, accesses.count, WIDE, &budget);
  assert_true(exhausted(&budget));
  assert_true(ssa.phi_count <= 20 * WIDE);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      CASE(phis_lead_to_exactly_the_reaching_definitions),
      CASE(a_long_chain_needs_one_phi_and_linear_steps),
      CASE(quadratically_many_phis_stop_at_the_budget),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
