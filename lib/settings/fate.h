/* What becomes of one setting in the runs of the whole program.
 *
 * Usage asks what each function needs, and so counts a result that every caller drops, memory that
 * is only freed, a print in the help text, and all the bits of a word alike. This follows the value
 * forward through all that is used, and stops at the first output that is none of those. */
#ifndef DU_SETTINGS_FATE_H
#define DU_SETTINGS_FATE_H

#include "settings/echoes.h"
#include "settings/readers.h"

enum ending_kind {
  ENDS_IN_ECHO,
  ENDS_FREED,
  ENDS_MASKED,  /* the node keeps only other bits */
  ENDS_DROPPED, /* a function's result, which no caller uses */
  ENDS_UNREAD,  /* a write that nothing used reads */
};

struct ending {
  enum ending_kind kind;
  enum echo echo;
  du_id node;
};

struct fate {
  bool has_effect;              /* or may have; nothing else then counts */
  uint32_t echoes;              /* a bit for each kind */
  const struct cause *obstacle; /* unseen code may read it */
  bool is_read;                 /* by analysed code, other than to be copied */
  VECTOR(struct ending) endings;
  id_vector writes; /* that it passes */
};

struct fate_question {
  du_id write;  /* an assignment, a store or an actual output; or DU_NONE, */
  du_id access; /* and then all that this covers */
  uint64_t bits;
  uint64_t variable; /* its key */
  bool is_switch;
  struct echoed echoed;
};

/* It answers one question after another. */
struct fates *fates_new(struct arena *arena, const struct settings *settings,
                        const struct usage *usage);
/* The result lives in `scratch`. */
struct fate fate_of(struct fates *fates, struct arena *scratch,
                    const struct fate_question *question);

#endif
