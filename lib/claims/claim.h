/* What the analysis has proved, in the words of the source. A claim is true whatever the policy
 * makes of it; its hints say what a reader might think of it. */
#ifndef DU_CLAIMS_CLAIM_H
#define DU_CLAIMS_CLAIM_H

#include "datause/analysis.h"
#include "naming/spelling.h"
#include "ranges/ranges.h"
#include "settings/settings.h"

/* In the order in which they stand for a slip that several of them share. */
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
  HINT_ORDINARY = 1 << 4,       /* it is usual to leave out these elements */
  HINT_COPIED = 1 << 5,         /* it comes from another array */
  HINT_LOGGED = 1 << 6,         /* it goes to a log */
  HINT_SETTING = 1 << 7,        /* the user sets it with an option, a key or a variable */
  HINT_SWITCH = 1 << 8,         /* one of several ways to set its variable, perhaps */
  HINT_PASSED_ON = 1 << 9,      /* it comes from a setting that has a claim of its own */
  HINT_UNPROVED = 1 << 10,      /* no analysed code reads the field, and unseen code might */
  HINT_HAS_FATE =
      1 << 11, /* usage counts it as used, so it has no trail, and its notes from the start */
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
  du_id blame;           /* the node that leaves the elements out */
  const struct du_gap *gap;

  enum du_quiet quiet;
  VECTOR(struct du_note) notes;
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

/* A definition with several copies, by unit or by instantiation, gives one claim, and only if it
 * holds in each of them. Both `stage` and `scratch` may be freed afterwards. */
struct claims claims_of(struct arena *arena, struct arena *stage, struct arena *scratch,
                        const struct usage *usage);

/* For the files of this module. The claim stays where it is until the next one is added. */
struct claim *add_claim(struct claims *claims, enum claim_kind kind, const struct place *place,
                        struct du_range range);
bool is_user_function(const struct claims *claims, du_id function);
void claim_variables(struct claims *claims, du_id function);
void claim_globals_and_fields(struct claims *claims);
void claim_inputs(struct claims *claims, const struct settings *settings,
                  struct origin_search *search);
/* `setting` is the node's, or null. */
void claim_unused_write(struct claims *claims, struct origin_search *search,
                        const struct setting *setting, du_id node);
/* Whether all that the place's name stands for at this write is what the write fills. */
bool names_one_write(const struct claims *claims, du_id node, const struct place *place);
void claim_settings(struct claims *claims, const struct settings *settings,
                    struct origin_search *origins, struct arena *scratch);
void claim_input_elements(struct claims *claims, struct ranges *ranges,
                          struct origin_search *origins);
void claim_parameter_elements(struct claims *claims, struct ranges *ranges, du_id function);

#endif
