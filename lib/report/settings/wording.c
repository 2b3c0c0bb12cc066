#include "report/settings/wording.h"

#include <string.h>
#include <strings.h>

enum { MAX_LINE_OPERATIONS = 400 };

const char *literal_text(const struct body *body, du_id op) {
  return body->ops[op].kind == OP_LITERAL ? body->function->exprs[body->ops[op].id].text : NULL;
}

const char *text_on_line(struct arena *arena, const struct body *body, du_id op) {
  const struct du_instr *own = instr_of(body, &body->ops[op]);
  const char *text = "";
  du_id end = body->op_count - op > MAX_LINE_OPERATIONS ? op + MAX_LINE_OPERATIONS : body->op_count;
  for (du_id id = op > MAX_LINE_OPERATIONS ? op - MAX_LINE_OPERATIONS : 0; own && id < end; id++)
    if (literal_text(body, id) && instr_of(body, &body->ops[id])->range.line == own->range.line)
      text = arena_format(arena, "%s%s", text, literal_text(body, id));
  return text;
}

const char *callee_name(const struct du_program *program, const struct body *body, du_id op) {
  const struct du_instr *call = instr_of(body, &body->ops[op]);
  if (!call || call->kind != DU_CALL || call->operand == DU_NONE ||
      body->function->exprs[call->operand].kind != DU_SYMBOL)
    return "";
  return symbol_at(program, body->function->exprs[call->operand].id)->name;
}

const char *spelt_function(const struct graph *graph, du_id function) {
  return symbol_at(program_of(graph), body_at(graph, function)->function->symbol)->name;
}

bool mentions_any(const char *name, const char *words) {
  for (size_t length = 0; *words; words += length + (words[length] == ' ')) {
    length = strcspn(words, " ");
    for (const char *at = name; *at; at++)
      if (strncasecmp(at, words, length) == 0)
        return true;
  }
  return false;
}
