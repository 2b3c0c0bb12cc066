/* SIL, the language between a front end and the analysis, and the program that holds it.
 *
 * A front end declares files, records and symbols, then hands over each function whole. The
 * program copies all that it is given. Adding several translation units to one program links them.
 * A call that runs out of memory or is given bad SIL returns DU_NONE or false, and
 * du_program_error says why. A program belongs to one thread at a time. */
#ifndef DATAUSE_SIL_H
#define DATAUSE_SIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t du_id;
#define DU_NONE UINT32_MAX

/* Deeper expressions go through a temporary, so that every stage may recurse over them. */
#define DU_MAX_EXPR_DEPTH 64

/* From the first byte of one token to the first byte of another. Line 0 means no position. */
struct du_range {
  du_id file;
  uint32_t line, column, end_line, end_column;
};

enum du_type_kind { DU_VOID, DU_SIGNED, DU_UNSIGNED, DU_FLOAT, DU_POINTER, DU_BYTES };

/* Sizes and offsets are in bits, so that a bit-field is a field like any other. */
struct du_type {
  enum du_type_kind kind;
  uint32_t bits; /* 0 if unknown */
};

/* Each kind of entity has a word of flags to itself, so one bit may have a name for each kind. */
enum du_flag {
  /* Signs of intent, on any entity. They decide what is quiet and never what is proved. */
  DU_MARKED = 1 << 0,     /* the author says that it is not needed */
  DU_CONFIGURED = 1 << 1, /* it is mentioned in, or guards, code that this build leaves out */
  DU_IMPOSED = 1 << 2,    /* a parameter, or all of a function's, that cannot be dropped */
  DU_IDIOM = 1 << 3,

  /* Variables, fields and symbols. */
  DU_SET_ELSEWHERE = 1 << 4, /* a sign of intent: code that this build leaves out assigns to it */
  DU_ACTS = 1 << 6,          /* an object that may be there for its methods or its type */
  DU_CONSTANT = 1 << 8,      /* never written, and its uses may have been folded away */
  DU_BY_ADDRESS = 1 << 9,    /* holds the address of what the source calls by its name */
  DU_EXPOSED = 1 << 13,      /* reached in ways that SIL does not show */
  DU_INPUT = 1 << 30,        /* the author says that what it holds or gives comes from outside */

  /* Variables and symbols. */
  DU_ADDRESS_CAST = 1 << 24, /* the program casts an address that comes from it */

  /* Variables. */
  DU_COPIED = 1 << 7,      /* it starts as a copy of another object */
  DU_NAMES_BITS = 1 << 10, /* a temporary that only gives the source's name for the constant in the
                              `|=` or `&=` at its range */
  DU_THIS = 1 << 27,       /* the parameter `this` */

  /* Symbols and records. */
  DU_SYSTEM = 1 << 11,    /* declared in a system header, or built in */
  DU_IN_HEADER = 1 << 17, /* other translation units may have a copy of the definition */

  /* Symbols. */
  DU_INTERNAL = 1 << 10,    /* no other translation unit can name it */
  DU_DEFINED = 1 << 12,     /* a variable whose definition was seen */
  DU_REPLACEABLE = 1 << 14, /* the linker may choose another definition */
  DU_CONST_CALL = 1 << 15,  /* the result depends on the arguments alone */
  DU_PURE_CALL = 1 << 16,   /* reads memory and writes none */
  DU_INLINE = 1 << 18,      /* each unit that calls it has the same definition of its own */
  DU_TYPE_TAG = 1 << 19,    /* a table of virtual functions that an object keeps all its life */
  DU_UNLISTED = 1 << 20, /* a global whose first value may hold addresses that no reference gives */
  DU_NEVER_WRAPS = 1 << 21, /* a function in which a signed overflow is undefined */
  DU_ZEROED = 1 << 29,      /* a global that starts at zero; a hint, and never a proof */

  /* Fields. */
  DU_NAMED_UNSEEN = 1 << 18, /* code that has no SIL names it, other than to copy it */
  DU_OFFSET_TAKEN = 1 << 19, /* offsetof, a member pointer or a static address names it */
  DU_ARRAY = 1 << 20,        /* a pointer into it stays inside it */
  DU_OPEN_ENDED = 1 << 21,   /* an array that may run past its declared end */
  DU_OWNS = 1 << 22,         /* points to the elements of a container, which belong to it alone */
  DU_PRIVATE = 1 << 23,      /* all the code that may name it is in the program */

  /* Records. Without DU_CASTS_LISTED from every unit, the three after it are taken to hold. */
  DU_HANDED_OVER = 1 << 13, /* it is in, or behind, what goes to code that its unit does not have */
  DU_CASTS_LISTED = 1 << 18, /* the front end sets these where they apply: */
  DU_CONVERTED = 1 << 19, /* its address becomes another type, or code with no SIL names a field */
  DU_RECAST = 1 << 20,    /* a pointer to it is cast from or to a pointer to another record */
  DU_MAY_ALIAS = 1 << 21, /* it is exempt from strict aliasing */
  DU_UNION = 1 << 22,
  DU_PUNNED = 1 << 24, /* it is in, or behind, a record that may be read other than by its fields */

  /* Instructions. */
  DU_FROM_MACRO = 1 << 4,  /* spelt in the body of a macro */
  DU_MUST_USE = 1 << 5,    /* a call whose result the compiler does not let one drop */
  DU_IN_LIBRARY = 1 << 11, /* a call of unknown code that knows no more than its operands' types */
  DU_DEFERRED = 1 << 12,   /* a call that the library makes later, or in another thread */
  DU_LOADS_TAG = 1 << 19,  /* a load of an object's table of virtual functions */
  DU_VOLATILE = 1 << 25,   /* a volatile or atomic access */
  DU_PARTIAL = 1 << 26,    /* a store that may leave the old value in place */
  DU_IMPLICIT = 1 << 27,   /* not spelt in the source: one part of a copy, or a zero fill */
  DU_TAKEN = 1 << 28,      /* a prune that passes when its condition is true */
};
/* A symbol: a function whose arguments the author says are only logged. No int holds this flag. */
#define DU_LOGS (UINT32_C(1) << 31)

/* What one subscript of an array, a pointer or a container gives. Only findings depend on it. */
struct du_elements {
  uint32_t bytes;        /* of one; 0 if there are none, or their size is no constant */
  uint32_t count;        /* as declared, or 0 */
  uint32_t column_bytes; /* if each is an array itself, the size of one of its elements; else 0 */
  bool are_text;         /* each is a character or a string */
};

struct du_field {
  const char *name; /* empty for an anonymous member, a base, or the inside of a container */
  uint64_t offset, bits;
  du_id record; /* of the field, or of its elements; else DU_NONE */
  uint32_t flags;
  struct du_range range;
  struct du_elements elements;
};

struct du_record {
  const char *name;
  uint64_t bits;
  uint32_t flags;
  struct du_range range;
  const struct du_field *fields;
  uint32_t field_count;
};

enum du_symbol_kind { DU_FUNCTION, DU_GLOBAL };

struct du_symbol {
  enum du_symbol_kind kind;
  const char *link_name;
  const char *name; /* as in the source */
  uint32_t flags;
  du_id record; /* as for a field */
  du_id owner;  /* the function of a static local, else DU_NONE */
  struct du_range range;
  struct du_elements elements;
};

/* The initialiser of `holder` has the address of `target` at `offset`, or anywhere if negative. */
struct du_reference {
  du_id holder, target;
  int64_t offset;
};

/* Parameters come first in a function's variables, in the order of a call's arguments. */
enum du_variable_kind {
  DU_RESULT_SLOT, /* a first parameter that points to where an aggregate result goes */
  DU_PARAMETER,
  DU_VARARGS, /* a last parameter that stands for all further arguments */
  DU_LOCAL,
  DU_PARAMETER_COPY, /* the callee's copy of an aggregate parameter */
  DU_TEMPORARY,
  DU_RESULT, /* holds a scalar result at the exit */
};

struct du_variable {
  enum du_variable_kind kind;
  const char *name;
  struct du_type type;
  du_id record; /* as for a field */
  uint32_t flags;
  struct du_range range;
  struct du_elements elements;
};

enum du_expr_kind {
  DU_INTEGER,  /* `value` */
  DU_OPAQUE,   /* some constant */
  DU_STRING,   /* the address of constant text; `text` is null if it is not spelt out */
  DU_PURE,     /* pure variable `id` */
  DU_VARIABLE, /* the address of program variable `id` */
  DU_SYMBOL,   /* the address of symbol `id` */
  DU_FIELD,    /* the address of field `id` of the record at `left` */
  DU_INDEX,    /* `left` plus `right` times `value` bytes */
  /* Operators on `left`, and from DU_ADD onwards also on `right`. */
  DU_CAST,
  DU_NEGATE,
  DU_COMPLEMENT,
  DU_ADD,
  DU_SUBTRACT,
  DU_MULTIPLY,
  DU_DIVIDE,
  DU_REMAINDER,
  DU_SHIFT_LEFT,
  DU_SHIFT_RIGHT,
  DU_AND,
  DU_OR,
  DU_XOR,
  DU_EQUAL,
  DU_NOT_EQUAL,
  DU_LESS,
  DU_LESS_EQUAL,
  DU_GIVEN, /* `left` itself, which must be taken to depend on `right` too */
  DU_MIX,   /* some function of both */
};

/* Operands are expressions with smaller ids. */
struct du_expr {
  enum du_expr_kind kind;
  struct du_type type;
  du_id left, right;
  union {
    int64_t value;
    du_id id;
    const char *text;
  };
};

enum du_instr_kind {
  DU_LOAD,  /* result = *operand */
  DU_STORE, /* *operand = value */
  DU_CALL,  /* result = operand(arguments); with no operand, of code that is not known */
  DU_PRUNE, /* first in its block: control comes here only if operand agrees with DU_TAKEN */
  /* Metadata, first in its block: control comes here only when an exception is on its way. What
   * throws one is a call of unknown code, here or in a callee, so that is always an output. */
  DU_LANDING,
  DU_ENTER, /* metadata: the lifetime of the variable at operand starts, with no value */
};

struct du_argument {
  du_id value;
  struct du_range range; /* may be missing */
};

struct du_instr {
  enum du_instr_kind kind;
  uint32_t flags;
  struct du_type type;
  du_id result, operand, value; /* DU_NONE where absent */
  uint32_t first_argument, argument_count;
  struct du_range range;
};

/* Control starts at DU_ENTRY_BLOCK and returns from DU_EXIT_BLOCK. Any other block without a
 * successor does not return. Successors that start with no prune are chosen by unseen means. */
enum { DU_ENTRY_BLOCK, DU_EXIT_BLOCK };

struct du_block {
  uint32_t first_instr, instr_count, first_successor, successor_count;
  /* Where an annotation of it would go; missing in a macro. Of the entry: the start of the
   * function's definition. Of the head of a loop: from its keyword to the start of its body. */
  struct du_range opening;
};

/* The result of a call is at once converted to a pointer to a record, as that of malloc is. */
struct du_typed_result {
  du_id pure, record;
};

struct du_function {
  du_id symbol;
  struct du_range range;
  const struct du_variable *variables;
  const struct du_expr *exprs;
  const struct du_instr *instrs;
  const struct du_argument *arguments;
  const struct du_block *blocks;
  const du_id *successors;
  uint32_t variable_count, expr_count, instr_count, argument_count, block_count, successor_count;
  uint32_t pure_count;
};

struct du_program;

/* Null if memory has run out. */
struct du_program *du_program_new(void);
void du_program_free(struct du_program *program);

/* The first failure, or null. A program that has failed accepts nothing more. */
const char *du_program_error(const struct du_program *program);

/* From now on, `name` says what the program calls each file that is added, so that units which
 * spell one file differently agree. Its result is copied. Null keeps the spelling. */
void du_set_file_namer(struct du_program *program,
                       const char *(*name)(void *context, const char *path), void *context);
du_id du_add_file(struct du_program *program, const char *path);
du_id du_add_record(struct du_program *program, const struct du_record *record);
/* The id of field number `index` of a record. */
du_id du_field_id(const struct du_program *program, du_id record, uint32_t index);
/* Symbols with one link name are one symbol, unless they are DU_INTERNAL. */
du_id du_add_symbol(struct du_program *program, const struct du_symbol *symbol);
void du_flag_record(struct du_program *program, du_id record, uint32_t flags);
void du_flag_symbol(struct du_program *program, du_id symbol, uint32_t flags);
bool du_add_reference(struct du_program *program, struct du_reference reference);
/* The same, where the address is known to be `into` bits from the start of the target. */
bool du_add_exact_reference(struct du_program *program, struct du_reference reference,
                            uint32_t into);
/* Verifies the function first. */
bool du_add_function(struct du_program *program, const struct du_function *function);
bool du_add_typed_function(struct du_program *program, const struct du_function *function,
                           const struct du_typed_result *results, uint32_t result_count);
/* A function that the front end gave up on. The symbols that it mentions must be flagged
 * DU_EXPOSED, and the records DU_PUNNED, DU_HANDED_OVER and DU_CONVERTED. */
bool du_add_skipped(struct du_program *program, du_id symbol, du_id file, const char *reason);
/* Says that the program has code which is in none of its units, and so is not closed. */
void du_add_unseen_code(struct du_program *program);
/* Findings on the lines of `range` are suppressed. */
bool du_add_suppression(struct du_program *program, struct du_range range);
/* The sizes that library models need. Where they are not set, or units disagree, accesses of those
 * sizes have no known length. */
void du_set_target(struct du_program *program, uint32_t pointer_bits, uint32_t long_bits);
/* Ends one translation unit. A definition that an earlier one has alike is kept once. */
void du_end_unit(struct du_program *program);
/* Comes after the last of several units. Files that each hold a main get their own symbols for the
 * names that only they know. False if memory has run out. */
bool du_end_program(struct du_program *program);

/* Writes the program as text that du_parse_sil reads back. False if that fails. */
bool du_print_sil(const struct du_program *program, FILE *out);
/* Adds the text of one unit to the program. `origin` names the text in errors. */
bool du_parse_sil(struct du_program *program, const char *origin, const char *text, size_t size);

#ifdef __cplusplus
}
#endif

#endif
