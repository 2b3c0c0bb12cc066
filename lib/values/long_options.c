/* What getopt_long does with its table of `struct option`. It reads every entry and the names, and
 * may set the int behind any entry's `flag`, which it never reads. */
#include "values/translator.h"

/* Each member of an entry takes one word. */
enum member { MEMBER_NAME, MEMBER_HAS_ARG, MEMBER_FLAG, MEMBER_VALUE, MEMBER_COUNT };

static const struct du_type int_type = {DU_SIGNED, 32};

struct table {
  struct translator *translator;
  du_id entry;       /* the address of any one */
  uint32_t position; /* among the call's arguments */
  uint32_t word_bits;
};

static du_id step_words(const struct table *table, du_id address, du_id index, uint32_t words) {
  du_id moved = emit(table->translator, OP_INDEX, pointer_type, address, index);
  op_at(table->translator, moved)->number = (int64_t)words * (table->word_bits / 8);
  return moved;
}

/* Loads, or may store if there is a value. */
static du_id access_at(const struct table *table, du_id address, struct du_type type, du_id value) {
  du_id id = emit(table->translator, value == DU_NONE ? OP_LOAD : OP_STORE, type, address, value);
  op_at(table->translator, id)->flags = OP_MODELLED | (value == DU_NONE ? 0 : OP_WEAK);
  op_at(table->translator, id)->id = table->position;
  return id;
}

static du_id load_member(const struct table *table, enum member member, struct du_type type) {
  du_id index = emit(table->translator, OP_CONSTANT, int_type, DU_NONE, DU_NONE);
  op_at(table->translator, index)->operation = DU_INTEGER;
  op_at(table->translator, index)->number = member;
  return access_at(table, step_words(table, table->entry, index, 1), type, DU_NONE);
}

void expand_long_options(struct translator *translator, du_id address, uint32_t position) {
  struct table table = {translator, DU_NONE, position, translator->linkage->program->pointer_bits};
  table.entry = step_words(&table, address, DU_NONE, MEMBER_COUNT);
  const struct du_type word_type = {DU_POINTER, table.word_bits};
  du_id name = load_member(&table, MEMBER_NAME, word_type);
  du_id flag = load_member(&table, MEMBER_FLAG, word_type);
  du_id read = emit_mix(translator, access_at(&table, name, plain_type, DU_NONE), flag);
  read = emit_mix(translator, read, load_member(&table, MEMBER_HAS_ARG, int_type));
  read = emit_mix(translator, read, load_member(&table, MEMBER_VALUE, int_type));
  emit(translator, OP_EFFECT, plain_type, read, DU_NONE);
  access_at(&table, emit_unnamed(translator, flag), int_type,
            emit(translator, OP_INPUT, int_type, DU_NONE, DU_NONE));
}
