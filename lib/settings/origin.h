/* Whether a stored value came from outside the program. This only decides what a finding is called
 * and where it stands, so the search is short and may answer no when the truth is yes. */
#ifndef DU_SETTINGS_ORIGIN_H
#define DU_SETTINGS_ORIGIN_H

#include "usage/usage.h"

enum origin_kind {
  NOT_INPUT,      /* or it was without effect already in an earlier named place */
  COMPUTED_INPUT, /* it comes from an input that has a name of its own */
  FRESH_INPUT,    /* this is the first name that it gets */
};

struct origin {
  enum origin_kind kind;
  bool program_name; /* argv[0] */
  bool read_here;    /* the store takes it straight from a library call */
};

/* Where a value may come from, by way of escaped memory and of the branches in a parser too. */
struct supply {
  bool from_command_line; /* or from the environment */
  bool is_option_value;   /* it is `optarg`, or a variable of the environment */
  bool from_data;
  bool by_literal; /* text in its own function helps to decide it, as the name of a key does */
  bool via_state;  /* it was read from a field or a global on the way, and not by a callee */
};

struct origin_search {
  struct arena *arena;
  const struct usage *usage;
  uint32_t *seen; /* by node */
  uint32_t round;
  bool has_sources;         /* some function reads input, or is main */
  bool has_declared;        /* the configuration or an annotation names an input */
  struct map input_buffers; /* by function and object */
  VECTOR(struct origin_step) steps;
  bool is_wide; /* it looks for a supply */
  struct meeting meeting;
};

struct origin_search origin_search_new(struct arena *arena, const struct usage *usage);
/* Of an assignment, a store or an actual output. */
struct origin origin_of(struct origin_search *search, du_id node);

/* Of any node. The search takes at most `limit` steps. */
struct supply supply_of(struct origin_search *search, du_id node, uint32_t limit);

#endif
