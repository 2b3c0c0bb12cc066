/* One call that is being replaced by its model, shared by the files that do so. */
#ifndef DU_VALUES_EXPANSION_H
#define DU_VALUES_EXPANSION_H

#include "values/translator.h"

struct expansion {
  struct translator *translator;
  const struct du_instr *call;
  const struct model *model;
  const du_id *arguments;
  /* What a format prints is read once, before anything is written. */
  const struct source *printed_source;
  du_id printed;
  du_id result;
  id_vector scanned;
};

/* Memory behind an argument. */
struct span {
  du_id address;
  uint32_t argument;
  uint32_t bits; /* 0 if it is not a constant */
  uint32_t bytes;
  uint8_t factor_count;
};

static inline struct span run_at(const struct expansion *expansion, uint32_t argument,
                                 uint32_t bits) {
  return (struct span){expansion->arguments[argument], argument, .bits = bits};
}

/* Loads, or stores if there is a value. */
static inline du_id access_span(const struct expansion *expansion, struct span span,
                                enum du_type_kind kind, du_id value, bool weak) {
  du_id id = emit(expansion->translator, value == DU_NONE ? OP_LOAD : OP_STORE,
                  (struct du_type){kind, span.bits}, span.address, value);
  struct op *op = op_at(expansion->translator, id);
  op->flags = OP_MODELLED | (weak ? OP_WEAK : 0);
  op->id = span.argument;
  op->number = span.factor_count ? span.bytes : 0;
  op->operation = span.factor_count;
  return id;
}

/* Whether the step's formats, if it has any, are such that the model describes the call. */
bool formats_fit(const struct expansion *expansion, const struct step *step);
/* The value of a SOURCE_PRINTF or a SOURCE_VPRINTF. */
du_id printed_value(struct expansion *expansion, const struct source *source);
/* Stores the value in each target of a STEP_SCANF. */
void expand_scanf(struct expansion *expansion, const struct step *step, du_id scanned);

#endif
