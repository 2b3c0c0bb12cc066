/* Tells a help text, a list of the settings and a log from the output that a program is run for. */
#include "naming/spelling.h"
#include "settings/echoes.h"
#include "settings/wording.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MIN_LISTED = 3 };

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
  const struct body *body = op ? body_at(graph, function_of(graph, node)) : NULL;
  if (!op || (op->kind != OP_EFFECT && op->kind != OP_CALL))
    return op && is_stream_store(graph, body, op);
  const char *name = callee_name(program_of(graph), body, node_at(graph, node)->index);
  return (mentions_any(name, "printf puts putc perror syslog") && !mentions_any(name, "dprintf")) ||
         strcmp(name, "warnx") == 0 || strcmp(name, "warn") == 0;
}

static const char *last_name(const struct graph *graph, struct place place) {
  du_id field = place_field(graph, &place);
  const struct du_variable *variable = place_variable(graph, &place);
  if (field != DU_NONE)
    return field_at(program_of(graph), field)->name;
  if (place.symbol != DU_NONE)
    return symbol_at(program_of(graph), place.symbol)->name;
  return variable ? variable->name : "";
}

/* Empty if it has none. */
static const char *stream_name(const struct graph *graph, du_id node) {
  du_id function = function_of(graph, node);
  const struct body *body = body_at(graph, function);
  const struct op *op = op_of_node(graph, node);
  if (op->kind == OP_STORE)
    return last_name(graph, place_of_node(graph, node));
  const char *callee = callee_name(program_of(graph), body, node_at(graph, node)->index);
  if (mentions_any(callee, "perror syslog warn"))
    return "stderr";
  if (!mentions_any(callee, "fprintf fput") && strcmp(callee, "putc") != 0)
    return "stdout";
  const struct du_instr *call = instr_of(body, op);
  uint32_t position = !mentions_any(callee, "printf");
  const struct du_expr *stream =
      position < call->argument_count
          ? &body->function->exprs[body->function->arguments[call->first_argument + position].value]
          : NULL;
  return stream && stream->kind == DU_PURE
             ? last_name(graph, place_of_op(graph, function, body->op_of_pure[stream->id]))
             : "";
}

bool is_log_print(const struct graph *graph, du_id node) {
  return has_word(stream_name(graph, node),
                  "stderr cerr wcerr clog err errfile log logfile logfp logstream logger");
}

static bool is_usage(const char *function) {
  if (has_word(function, "help"))
    return true;
  /* There is also the usage of a disk, or of memory. */
  const char *scope = strrchr(function, ':');
  const char *own = scope ? scope + 1 : function;
  return has_word(own, "usage") &&
         (strncasecmp(own, "usage", strlen("usage")) == 0 ||
          !has_word(own, "disk memory mem cpu resource resources space heap time codon"));
}

/* As in "  -n COUNT" or "[default: %d]". */
static bool looks_like_help(const char *text) {
  const char *start = text + strspn(text, " \t\n");
  size_t dashes = strspn(start, "-");
  return (start > text && (start > text + 1 || strstr(start, "  ")) && dashes >= 1 && dashes <= 2 &&
          isalnum((unsigned char)start[dashes])) ||
         mentions_any(text, "usage: [default (default default:");
}

bool lists_settings(const struct graph *graph, du_id function) {
  const char *name = function_name(graph, function);
  return mentions_any(name, "print show dump report display log list describe summar") &&
         mentions_any(name, "setting option opts param config args arguments");
}

static uint32_t count_labels(const struct body *body) {
  uint32_t count = 0;
  for (du_id id = 0; id < body->op_count; id++)
    for (const char *at = literal_text(body, id); at && *at; at++)
      count += (*at == ':' || *at == '=') &&
               (at[1] == ' ' || at[1] == '\t' || at[1] == '%' || (!at[1] && *at == '='));
  return count;
}

enum echo echo_by_wording(struct arena *arena, const struct graph *graph, du_id id,
                          struct echoed setting) {
  const struct node *node = node_at(graph, id);
  const struct body *body = body_at(graph, node->function);
  const char *text = text_on_line(
      arena, body, node->kind == NODE_OP ? node->index : graph->links.items[node->index].call);
  if (is_usage(function_name(graph, node->function)) || looks_like_help(text))
    return ECHO_HELP;
  if (lists_settings(graph, node->function) && (!setting.is_text || starts_with_words(text)))
    return ECHO_LIST;
  if (!strpbrk(text, ":=") || !has_word_of(text, setting.name))
    return node->kind != NODE_OP && starts_with_words(text) ? ECHO_LOG : NO_ECHO;
  /* A title or an author may well be printed after its name. */
  if (setting.is_text)
    return ECHO_LOG;
  /* Markup and the headers of a protocol have labels too, and so may any file. */
  bool is_for_people = !strpbrk(text, "<{\"\r") && node->kind == NODE_OP &&
                       (is_log_print(graph, id) || has_word(stream_name(graph, id), "stdout cout"));
  return is_for_people && count_labels(body) >= MIN_LISTED ? ECHO_LIST : ECHO_LOG;
}
