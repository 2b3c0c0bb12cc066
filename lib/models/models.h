/* What library functions do, as data. docs/models.md has the language. */
#ifndef DU_MODELS_MODELS_H
#define DU_MODELS_MODELS_H

#include "support/map.h"

#include <stdbool.h>

enum { NO_ARGUMENT = 255 };

/* The memory behind an argument: `bytes` times the value of each argument in `factors`. With no
 * factor and no bytes it runs to the end of the array. An absent factor is NO_ARGUMENT. */
struct extent {
  uint32_t bytes;
  uint8_t factors[2];
  bool one_pointer; /* as long as a pointer, and holds one */
};

enum source_kind {
  SOURCE_VALUE,   /* the argument's value */
  SOURCE_BYTES,   /* the memory behind it */
  SOURCE_PRINTF,  /* the argument is a printf format: its text, and all that it prints */
  SOURCE_VPRINTF, /* likewise, with the values in a va_list */
  SOURCE_INPUT,   /* data from outside the program */
  SOURCE_SAME,    /* the result is the argument, a pointer */
  SOURCE_INSIDE,  /* the result points somewhere at or after the argument, in the same array */
  SOURCE_NEW,     /* the value points to a fresh object */
  SOURCE_OWN,     /* a value of the library's own, which it passes to a callback */
};

struct source {
  enum source_kind kind;
  uint8_t argument;
  uint8_t list;         /* the argument that is the va_list, or NO_ARGUMENT */
  struct extent extent; /* for SOURCE_BYTES */
  bool indirect;        /* it speaks of the pointer that is stored behind the argument */
};

/* Each step computes one value from all its sources. If it is a pointer and no source says where it
 * points, it points to the library's own memory. */
enum step_kind {
  STEP_RETURN,    /* the value is the result */
  STEP_WRITE,     /* it may fill some of the memory behind `argument` */
  STEP_OVERWRITE, /* it fills all of that memory */
  STEP_COPY,      /* as STEP_OVERWRITE, from one SOURCE_BYTES, with any pointers in it */
  STEP_SCANF,     /* `argument` is a scanf format: it may fill each target separately */
  STEP_USE,       /* it is an output, and so is whether the call happens */
  STEP_IO,        /* as STEP_USE, and unseen code may run */
  STEP_CALLBACK,  /* unseen code may run */
  STEP_ERRNO,     /* it may set errno: as STEP_USE wherever errno may be read */
  STEP_ESCAPE,    /* the library keeps, or looks through, the pointer `argument` */
  STEP_LATER,     /* it calls `argument` later or in another thread, passing it the sources */
  STEP_RELEASE,   /* it gives back the memory behind `argument` */
  STEP_OPTIONS,   /* `argument` is a table of long options: it reads them and may set their flags */
};

struct step {
  enum step_kind kind;
  uint8_t argument;
  struct extent extent;
  const struct source *sources;
  uint32_t source_count;
  bool indirect; /* as for a source */
};

/* The steps happen in order, each reading memory as the earlier ones left it. A model does not
 * apply to a call with fewer arguments than it has parameters, or with more unless it is variadic.
 */
struct model {
  const struct step *steps;
  uint32_t step_count;
  uint32_t parameter_count;
  bool variadic;
  bool reads_errno;
  bool is_standard; /* built in, and not a project's own */
};

struct models {
  VECTOR(struct model) functions;
  struct text_map function_ids, input_globals;
};

/* Adds the models in `text`, which must outlive them. Returns null, or an error that starts with
 * `origin`, the line and the column. Both live in the arena. The entries before an error stay.
 * A model replaces one of the same name from an earlier text. */
const char *models_parse(struct arena *arena, struct models *models, const char *origin,
                         const char *text, size_t size);
/* The models of the C library. */
struct models models_standard(struct arena *arena);

/* Null if there is none. Knows the `__builtin_` spelling of each name. */
const struct model *model_named(const struct models *models, const char *name);
/* Whether the library fills this global, such as optarg, from outside the program. */
bool is_input_global(const struct models *models, const char *name);

#endif
