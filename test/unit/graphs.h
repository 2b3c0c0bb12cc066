/* Control flow for tests: from a list of edges, or at random. */
#ifndef DU_TEST_GRAPHS_H
#define DU_TEST_GRAPHS_H

#include "flow/cfg.h"
#include "unit.h"

enum { MAX_BLOCKS = 14, WIDE = 20000 };

static inline void add_edge(pair_vector *edges, du_id from, du_id to) {
  PUSH(&test_arena, *edges, (struct pair){from, to});
}

static inline struct cfg cfg_with(uint32_t block_count, const pair_vector *edges) {
  struct relation successors = relation_of(&test_arena, block_count, edges);
  struct du_block *blocks = NEW(&test_arena, struct du_block, block_count);
  for (du_id id = 0; id < block_count; id++)
    blocks[id] = (struct du_block){0, 0, successors.first[id], related(&successors, id).count, {0}};
  const struct du_function function = {
      .blocks = blocks, .block_count = block_count, .successors = successors.targets};
  return cfg_of(&test_arena, &test_arena, &function);
}

#define CFG(block_count, ...)                                                                      \
  cfg_with(block_count, &(pair_vector){(struct pair[]){__VA_ARGS__},                               \
                                       LENGTH(((struct pair[]){__VA_ARGS__})), 0})

/* Often irreducible, with dead blocks, repeated edges and loops that have no way out. */
static inline struct cfg random_cfg(void) {
  uint32_t count = 3 + random_below(MAX_BLOCKS - 2);
  pair_vector edges = {0};
  for (du_id from = 0; from < count; from++) {
    if (from == DU_EXIT_BLOCK || (from != DU_ENTRY_BLOCK && one_in(12)))
      continue;
    for (uint32_t left = 1 + random_below(3); left; left--) {
      du_id near = from + random_below(3);
      add_edge(&edges, from,
               near >= 2 && near < count && one_in(2) ? near : 1 + random_below(count - 1));
    }
  }
  return cfg_with(count, &edges);
}

/* Test i is block 2 + 2i and its arm is the next. The arms meet at the exit, or fall through. */
static inline struct cfg else_if_chain(uint32_t tests, bool fall_through) {
  pair_vector edges = {0};
  add_edge(&edges, DU_ENTRY_BLOCK, 2);
  for (uint32_t i = 0; i < tests; i++) {
    du_id test = 2 + 2 * i;
    bool last = i + 1 == tests;
    add_edge(&edges, test, test + 1);
    add_edge(&edges, test, last ? DU_EXIT_BLOCK : test + 2);
    add_edge(&edges, test + 1, fall_through && !last ? test + 3 : DU_EXIT_BLOCK);
  }
  return cfg_with(2 + 2 * tests, &edges);
}

static inline uint32_t occurrences(struct id_list list, du_id id) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < list.count; i++)
    count += list.items[i] == id;
  return count;
}

#endif
