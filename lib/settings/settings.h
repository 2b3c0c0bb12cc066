/* A setting is a write that puts away what the program's user asked for: the value of an option, a
 * key or a variable of the environment, or the constant or bit that a switch stores. */
#ifndef DU_SETTINGS_SETTINGS_H
#define DU_SETTINGS_SETTINGS_H

#include "naming/place.h"
#include "settings/origin.h"

enum setting_kind {
  SETTING_OPERAND, /* text from the command line that no option names */
  SETTING_VALUE,
  SETTING_SWITCH,
  SETTING_ADDRESS, /* the node is the address of a place that a parser is given to fill */
};

/* Where the program goes when the value `key` is an option's `code`, as `getopt` gives it. */
struct option_arm {
  du_id block, key; /* the second is a node */
  int64_t code;     /* 0 if there is no such arm */
};

struct setting {
  du_id node;
  enum setting_kind kind;
  uint64_t bits;     /* that a switch sets or clears, or all */
  uint32_t siblings; /* how many settings its arm writes */
  struct option_arm arm;
  bool is_parsed_again; /* a later arm for its option keeps the value too, after this has checked it
                         */
};

struct settings {
  struct arena *arena;
  const struct graph *graph;
  VECTOR(struct setting) all; /* in the order of their nodes */
  struct map by_node;
  struct map variables;    /* that hold one, by variable_key */
  struct map parser_state; /* likewise */
  struct map key_tests;    /* by the node of a tested value */
};

struct settings settings_of(struct arena *arena, struct arena *scratch,
                            struct origin_search *origins);

/* Null if the node is none. */
static inline const struct setting *setting_at(const struct settings *settings, du_id node) {
  du_id id = map_get(&settings->by_node, node);
  return id == DU_NONE ? NULL : &settings->all.items[id];
}

/* Whether the prune's condition compares what the user typed with the name of an option. */
bool is_known_key_test(const struct settings *settings, du_id function, du_id prune);
/* Whether a store that names no place may put input there. Gives that store, or DU_NONE. */
du_id filler_of(struct origin_search *origins, du_id access);

#endif
