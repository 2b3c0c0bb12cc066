/* What the analysis has proved, in the words of the source. A claim is true whatever the policy
 * makes of it; its hints say what a reader might think of it. */
#ifndef DU_CLAIMS_CLAIM_H
#define DU_CLAIMS_CLAIM_H

#include "datause/analysis.h"
#include "naming/spelling.h"
#include "ranges/parameter.h"

enum claim_kind {
  CLAIM_FRESH_INPUT,
  CLAIM_PARAMETER,
  CLAIM_COMPUTED_INPUT,
  CLAIM_PARAMETER_PART,
  CLAIM_GLOBAL,
  CLAIM_LOCAL,
  CLAIM_FIELD,
  /* A part of an array that is otherwise used. These have their notes from the start. */
  CLAIM_INPUT_ELEMENTS,
  CLAIM_PARAMETER_ELEMENTS,
};

enum claim_hint {
  HINT_PROGRAM_NAME = 1 << 0,
  HINT_PART_OF_RECORD = 1 << 1, /* the rest of what was read with it is used, here or elsewhere */
  HINT_READ_HERE = 1 << 2,      /* it comes straight from a library call */
  HINT_OTHERS_USED = 1 << 3,    /* other values of the same variable are used */
  HINT_BULK = 1 << 4,           /* one call fills all the elements */
  HINT_COPIED = 1 << 5,         /* it comes from another array */
  HINT_LOGGED = 1 << 6,         /* it goes to a log */
  HINT_SETTING = 1 << 7,        /* the user sets it with an option, a key or a variable */
  HINT_SWITCH = 1 << 8,         /* one of several ways to set its variable, perhaps */
  HINT_UNPROVED = 1 << 10,      /* no analysed code reads the field, and unseen code might */
  HINT_HAS_FATE =
      1 << 11, /* usage counts it as used, so it has no trail, and its notes from the start */
};

/* Which elements a claim is about, and among what. */
struct left_out {
  struct gap gap;
  bool are_text;
  bool is_swept;                          /* some reader is a loop, or has a length */
  const struct array_parameter *array;    /* of a parameter: it, */
  const struct array_parameter *siblings; /* and all of its function's, itself included */
  uint32_t sibling_count;
};

struct claim {
  enum claim_kind kind;
  struct place place;          /* a field's has no root */
  VECTOR(struct place) copies; /* the same place in other instantiations and units */
  const char *subject;
  struct du_range range;
  id_vector starts; /* the nodes that hold the data, and then those that take its address */
  uint32_t hints;
  uint64_t bits;         /* that it is about */
  const char *exception; /* the outputs that it does have an effect on, or null */
  du_id passed_on_from;  /* the claim about a setting that it comes from, or DU_NONE */
  const struct du_gap *gap;
  struct left_out *left_out;
  VECTOR(struct du_note) notes; /* empty if its trail is to tell them */
};

struct claims {
  struct arena *arena;
  const struct usage *usage;
  const struct graph *graph;
  const struct du_program *program;
  VECTOR(struct claim) all;
  bool **variable_is_used; /* by function and variable: whether any of its values is */
  bool *global_is_used;    /* by symbol */
};

/* The claim stays where it is until the next one is added. */
struct claim *add_claim(struct claims *claims, enum claim_kind kind, const struct place *place,
                        struct du_range range);
enum du_finding_kind finding_kind_of(const struct claims *claims, const struct claim *claim);

static inline bool is_user_function(const struct claims *claims, du_id function) {
  return !is_library_code(claims->program, function);
}

static inline bool is_about_input(const struct claim *claim) {
  return claim->kind == CLAIM_FRESH_INPUT || claim->kind == CLAIM_COMPUTED_INPUT;
}

/* About all the values of a global, a local or a field, and not about one. */
static inline bool is_about_variable(const struct claim *claim) {
  return claim->kind == CLAIM_GLOBAL || claim->kind == CLAIM_LOCAL || claim->kind == CLAIM_FIELD;
}

/* Whether usage finds its data unused, so that a trail can follow it. */
static inline bool has_trail(const struct claim *claim) {
  return !claim->left_out && !(claim->hints & HINT_HAS_FATE);
}

#endif
