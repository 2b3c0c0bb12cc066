/* Tells a help text, a list of the settings and a log from the output that a program is run for. */
#include "report/settings/echoes.h"
#include "report/settings/wording.h"
#include "report/spelling.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MIN_LISTED = 3, MIN_STEM = 3 };

static bool is_stream_store(const struct graph *graph, const struct body *body,
                            const struct op *op) {
  if (op->kind != OP_STORE || body->ops[op->a].kind != OP_FIELD)
    return false;
  const struct du_program *program = program_of(graph);
  const struct du_record *owner =
      &program->records.items[program->fields.items[body->ops[op->a].id].owner].declared;
  return owner->flags & DU_SYSTEM && strstr(owner->name, "stream");
}

bool is_print(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  const struct body *body = op ? body_at(graph, node_at(graph, node)->function) : NULL;
  if (!op || (op->kind != OP_EFFECT && op->kind != OP_CALL))
    return op && is_stream_store(graph, body, op);
  const char *name = callee_name(program_of(graph), body, node_at(graph, node)->index);
  return mentions_any(name, "printf puts putc perror syslog") || strcmp(name, "warnx") == 0 ||
         strcmp(name, "warn") == 0;
}

static bool names_log(const struct graph *graph, struct place place) {
  du_id field = place_field(graph, &place);
  const struct du_variable *variable = place_variable(graph, &place);
  const char *name = variable ? variable->name : "";
  if (field != DU_NONE || place.symbol != DU_NONE)
    name = field != DU_NONE ? field_at(program_of(graph), field)->name
                            : symbol_at(program_of(graph), place.symbol)->name;
  return mentions_any(name, "stderr cerr log");
}

bool is_log_print(const struct graph *graph, du_id node) {
  du_id function = node_at(graph, node)->function;
  const struct body *body = body_at(graph, function);
  const struct op *op = op_of_node(graph, node);
  if (op->kind == OP_STORE)
    return names_log(graph, place_of_node(graph, node));
  if (mentions_any(callee_name(program_of(graph), body, node_at(graph, node)->index),
                   "perror syslog warn"))
    return true;
  const struct du_instr *call = instr_of(body, op);
  for (uint32_t i = 0; i < call->argument_count && i < 2; i++) {
    const struct du_expr *argument =
        &body->function->exprs[body->function->arguments[call->first_argument + i].value];
    bool is_stream =
        (i == 0) ==
        mentions_any(callee_name(program_of(graph), body, node_at(graph, node)->index), "printf");
    if (is_stream && argument->kind == DU_PURE &&
        names_log(graph, place_of_op(graph, function, body->op_of_pure[argument->id])))
      return true;
  }
  return false;
}

/* As in "  -n COUNT" or "[default: %d]". */
static bool looks_like_help(const char *text) {
  const char *start = text + strspn(text, " \t\n");
  size_t dashes = strspn(start, "-");
  return (start > text && dashes >= 1 && dashes <= 2 && isalnum((unsigned char)start[dashes])) ||
         mentions_any(text, "usage: [default (default default:");
}

bool lists_settings(const struct graph *graph, du_id function) {
  const char *name = spelt_function(graph, function);
  return mentions_any(name, "print show dump report display log list describe summar") &&
         mentions_any(name, "setting option opts param config args arguments");
}

/* Whether the text has some word of the name, which `_` or a capital begins. */
static bool labels(const char *text, const char *name) {
  for (size_t length = 0; *name; name += length) {
    name += *name == '_';
    for (length = *name != 0; islower((unsigned char)name[length]);)
      length++;
    for (const char *at = text; length >= MIN_STEM && *at; at++)
      if (strncasecmp(at, name, length) == 0)
        return true;
  }
  return false;
}

static uint32_t count_labels(const struct body *body) {
  uint32_t count = 0;
  for (du_id id = 0; id < body->op_count; id++)
    for (const char *at = literal_text(body, id); at && *at; at++)
      count += *at == ':' || *at == '=';
  return count;
}

enum echo echo_by_wording(struct arena *arena, const struct graph *graph, du_id id,
                          struct echoed setting) {
  const struct node *node = node_at(graph, id);
  const struct body *body = body_at(graph, node->function);
  const char *text = text_on_line(
      arena, body, node->kind == NODE_OP ? node->index : graph->links.items[node->index].call);
  if (mentions_any(spelt_function(graph, node->function), "usage help") || looks_like_help(text))
    return ECHO_HELP;
  if (lists_settings(graph, node->function))
    return ECHO_LIST;
  if (!strpbrk(text, ":=") || !labels(text, setting.name))
    return NO_ECHO;
  /* A title or an author may well be printed after its name. */
  if (setting.is_text)
    return ECHO_LOG;
  return count_labels(body) >= MIN_LISTED ? ECHO_LIST : ECHO_LOG;
}
