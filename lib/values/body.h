/* A function as a list of operations that name their operands directly.
 *
 * A variable whose address is never taken is a register, and each read of it names the assignment
 * or phi that reaches it. Calls that have a model are replaced by what the model does. So later
 * stages know nothing of pure variables or libraries, and only real memory is left to resolve. */
#ifndef DU_VALUES_BODY_H
#define DU_VALUES_BODY_H

#include "flow/cfg.h"
#include "values/linkage.h"

enum op_kind {
  OP_CONSTANT,  /* `number`, if `operation` is DU_INTEGER */
  OP_LITERAL,   /* the address of constant text, which is expression `id` */
  OP_LOCAL,     /* the address of variable `id` */
  OP_SYMBOL,    /* the address of symbol `id` */
  OP_FIELD,     /* the address of field `id` of the record at a */
  OP_INDEX,     /* a plus b times `number` bytes; b may be missing, for an unknown index */
  OP_COMPUTE,   /* `operation` on a and b; as a pointer, it points to escaped memory */
  OP_COPY,      /* a, which also depends on b */
  OP_EITHER,    /* a or b */
  OP_ALLOCATE,  /* the address of a fresh object, which depends on a */
  OP_INPUT,     /* data from outside the program, which depends on a */
  OP_PARAMETER, /* what the caller passed for variable `id` */
  OP_PHI,       /* one of `phi_operands` number `id`, on entering block `number` */
  OP_READ,      /* register `id`, as a left it */
  OP_ASSIGN,    /* sets register `id` to b, in place of what a left; with OP_WEAK, perhaps */
  OP_LOAD,      /* the memory at a */
  OP_STORE,     /* sets the memory at a to b; with OP_WEAK, perhaps */
  OP_CONFIRM,   /* the weak store a is now known to have happened */
  OP_CALL,      /* calls a, or unknown code, with `number` arguments from `id` */
  OP_PRUNE,     /* the condition a lets control into this block */
  OP_EFFECT,    /* a is an output, and so is whether this runs */
  OP_ESCAPE,    /* unseen code may come by the pointer a */
  OP_UNSEEN,    /* unseen code may run */
};

enum op_flag {
  OP_WEAK = 1 << 0,
  OP_SETS_UP = 1 << 1,  /* stores a parameter's first value, or starts a lifetime */
  OP_MODELLED = 1 << 2, /* a load or store by a library; `id` is the argument that points there */
  OP_TYPE_TAG = 1 << 3, /* a load of an object's table of virtual functions */
  OP_DOES_IO = 1 << 4,  /* the unseen code is that of a stream or a device */
  OP_LOGGED = 1 << 5,   /* a value that goes to a log, or what the call that logs it returns */
  OP_DEFERRED = 1 << 6, /* a call that the library makes later, or in another thread */
  OP_RELEASES = 1 << 7, /* an effect that only gives memory back */
};

/* A modelled access whose length is an argument has `number` bytes times `operation` factors. Its
 * address is a chain of that many OP_COPY, each with one factor. */
struct op {
  uint8_t kind;      /* an op_kind */
  uint8_t operation; /* a du_expr_kind */
  uint8_t flags;
  struct du_type type; /* of the value, or of what is stored; 0 bits is a run of unknown length */
  du_id a, b;          /* operations, or DU_NONE */
  du_id id;
  du_id instr; /* DU_NONE at the entry and exit */
  int64_t number;
};

struct op_span {
  du_id first, end;
};

struct body {
  const struct du_function *function;
  struct cfg cfg;
  const struct op *ops; /* block after block in the order of `cfg`, then the phis */
  uint32_t op_count;
  struct op_span *blocks;
  const du_id *arguments;
  const du_id *op_of_pure;
  struct relation phi_operands;
  uint32_t parameter_count; /* the first operations are the parameters */
  du_id result;             /* the scalar that is returned, or DU_NONE */
};

static inline bool may_hold_pointer(struct du_type type) {
  return type.kind == DU_POINTER || type.kind == DU_BYTES;
}

static inline const struct du_instr *instr_of(const struct body *body, const struct op *op) {
  return op->instr == DU_NONE ? NULL : &body->function->instrs[op->instr];
}

static inline du_id without_casts(const struct body *body, du_id op) {
  while (body->ops[op].kind == OP_COMPUTE && body->ops[op].operation == DU_CAST)
    op = body->ops[op].a;
  return op;
}

/* The groups among the kinds of operation. Nothing else leans on their order. */

/* It has no place in time: it is a constant, an address, or a function of other operations. */
static inline bool is_expression(const struct op *op) { return op->kind <= OP_EITHER; }
/* It happens at one point of its block, and reads or changes some state there. */
static inline bool is_step(const struct op *op) { return op->kind >= OP_READ; }

static inline bool is_address(const struct op *op) {
  return op->kind == OP_LOCAL || op->kind == OP_SYMBOL || op->kind == OP_FIELD;
}

static inline bool compares(const struct op *op) {
  return op->kind == OP_COMPUTE && is_comparison(op->operation);
}

static inline bool is_integer_constant(const struct op *op) {
  return op->kind == OP_CONSTANT && op->operation == DU_INTEGER;
}

static inline bool is_zero(const struct op *op) { return is_integer_constant(op) && !op->number; }

/* An assignment or a store that the source spells, as one that starts a lifetime is not. */
static inline bool is_spelt_write(const struct op *op) {
  return (op->kind == OP_ASSIGN || op->kind == OP_STORE) && !(op->flags & OP_SETS_UP);
}

static inline bool is_constant(const struct body *body, du_id op) {
  return body->ops[without_casts(body, op)].kind == OP_CONSTANT;
}

/* The parameter that takes argument `index`, or DU_NONE. */
static inline du_id parameter_for(const struct body *callee, uint32_t index) {
  uint32_t count = callee->parameter_count;
  if (index < count)
    return index;
  return count && callee->function->variables[count - 1].kind == DU_VARARGS ? count - 1 : DU_NONE;
}

/* The steps that any one stage may spend on a function. */
static inline struct budget budget_for(const struct du_function *function) {
  return (struct budget){2000000 + 200 * ((int64_t)function->instr_count + function->block_count)};
}

/* The body lives in `arena`; `scratch` may be freed afterwards. False if the budget runs out. */
bool body_of(struct arena *arena, struct arena *scratch, const struct linkage *linkage,
             const struct du_function *function, struct body *body);

#endif
