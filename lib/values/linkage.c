#include "values/linkage.h"

#include "models/format.h"

#include <string.h>

static void note_symbols(struct linkage *linkage, const struct du_function *function,
                         bool given_up) {
  for (const struct du_expr *expr = function->exprs;
       given_up && expr < function->exprs + function->expr_count; expr++) {
    if (expr->kind == DU_FIELD)
      linkage->named_unseen[expr->id] = true;
    else if (expr->kind == DU_SYMBOL)
      linkage->symbols[expr->id].visible = true;
  }
}

static void note_address(struct linkage *linkage, const struct du_function *function, du_id value) {
  if (value == DU_NONE || function->exprs[value].kind != DU_SYMBOL)
    return;
  du_id symbol = function->exprs[value].id;
  if (symbol_at(linkage->program, symbol)->kind == DU_FUNCTION)
    linkage->symbols[symbol].address_taken = true;
}

static void note_addresses(struct linkage *linkage, const struct du_function *function) {
  for (du_id id = 0; id < function->expr_count; id++) {
    const struct du_expr *expr = &function->exprs[id];
    if (operand_count(expr->kind) > 0)
      note_address(linkage, function, expr->left);
    if (operand_count(expr->kind) > 1)
      note_address(linkage, function, expr->right);
  }
  for (uint32_t i = 0; i < function->instr_count; i++) {
    note_address(linkage, function, function->instrs[i].value);
    linkage->has_landings |= function->instrs[i].kind == DU_LANDING;
  }
  for (uint32_t i = 0; i < function->argument_count; i++)
    note_address(linkage, function, function->arguments[i].value);
}

static void link_functions(struct arena *arena, struct linkage *linkage, const bool *given_up,
                           bool *has_body) {
  const struct du_program *program = linkage->program;
  pair_vector definitions = {0};
  for (du_id id = 0; id < program->functions.count; id++) {
    const struct du_function *function = &program->functions.items[id];
    note_symbols(linkage, function, given_up[id]);
    note_addresses(linkage, function);
    has_body[function->symbol] = true;
    linkage->symbols[function->symbol].known = true;
    if (!given_up[id])
      PUSH(arena, definitions, (struct pair){function->symbol, id});
  }
  linkage->definitions = relation_of(arena, program->symbols.count, &definitions);

  for (du_id id = 0; id < program->functions.count; id++) {
    du_id symbol = program->functions.items[id].symbol;
    if (given_up[id] || symbol_at(program, symbol)->flags & DU_REPLACEABLE)
      linkage->symbols[symbol].known = false;
  }
  for (uint32_t i = 0; i < program->skipped.count; i++) {
    has_body[program->skipped.items[i].symbol] = true;
    linkage->symbols[program->skipped.items[i].symbol].known = false;
  }
}

static void link_references(struct arena *arena, struct linkage *linkage) {
  const struct du_program *program = linkage->program;
  pair_vector held = {0};
  for (uint32_t i = 0; i < program->references.count; i++) {
    const struct du_reference *reference = &program->references.items[i];
    linkage->symbols[reference->target].address_taken = true;
    PUSH(arena, held, (struct pair){reference->holder, i});
  }
  linkage->references = relation_of(arena, program->symbols.count, &held);
}

/* A compiler leaves out an inline function that nothing mentions. */
static bool is_discardable(const struct du_symbol *symbol) {
  bool is_inline =
      symbol->flags & DU_INLINE || (symbol->flags & DU_INTERNAL && symbol->flags & DU_IN_HEADER);
  return is_inline && !(symbol->flags & (DU_EXPOSED | DU_REPLACEABLE));
}

/* By symbol: whether the object files mention it, so that the linker has to find it. */
static const bool *find_needed(struct arena *arena, const struct linkage *linkage) {
  const struct du_program *program = linkage->program;
  bool *needed = NEW(arena, bool, program->symbols.count);
  bool *is_read = NEW(arena, bool, program->functions.count);
  for (du_id id = 0; id < program->symbols.count; id++)
    needed[id] = linkage->symbols[id].address_taken || (symbol_at(program, id)->kind == DU_GLOBAL &&
                                                        symbol_at(program, id)->flags & DU_EXPOSED);
  id_vector pending = {0};
  for (du_id id = 0; id < program->functions.count; id++) {
    du_id symbol = program->functions.items[id].symbol;
    if (needed[symbol] || !linkage->symbols[symbol].known ||
        !is_discardable(symbol_at(program, symbol)))
      PUSH(arena, pending, id);
  }
  while (pending.count) {
    du_id id = POP(pending);
    const struct du_function *function = &program->functions.items[id];
    for (const struct du_expr *expr = function->exprs;
         !is_read[id] && expr < function->exprs + function->expr_count; expr++) {
      if (expr->kind != DU_SYMBOL || needed[expr->id])
        continue;
      needed[expr->id] = true;
      FOR_EACH_RELATED(&linkage->definitions, expr->id, definition)
        PUSH(arena, pending, definition);
    }
    is_read[id] = true;
  }
  return needed;
}

static bool loads_code(const char *name) {
  static const char *const loaders[] = {"dlopen", "dlmopen", "dlsym", "dlvsym"};
  for (size_t i = 0; i < LENGTH(loaders); i++)
    if (strcmp(name, loaders[i]) == 0)
      return true;
  return false;
}

static bool is_closed(const struct linkage *linkage, const bool *has_body, const bool *needed) {
  const struct du_program *program = linkage->program;
  if (linkage->main == DU_NONE || program->has_unseen_code)
    return false;
  for (du_id id = 0; id < program->symbols.count; id++) {
    const struct du_symbol *symbol = symbol_at(program, id);
    if (!needed[id] || has_body[id] || linkage->symbols[id].model || linkage->symbols[id].logs)
      continue;
    if (symbol->flags & DU_SYSTEM ? loads_code(symbol->name) : !(symbol->flags & DU_DEFINED))
      return false;
  }
  return true;
}

/* The system's libraries are unseen even in a closed program, and know the names that they declare.
 * Each unit has its own copy of a header's static, but a finding in the header would speak of all.
 */
static bool is_visible(const struct linkage *linkage, const struct du_symbol *symbol,
                       bool header_uses_it) {
  if (symbol->flags & (DU_EXPOSED | DU_REPLACEABLE))
    return true;
  if (symbol->flags & DU_SYSTEM)
    return symbol->kind == DU_GLOBAL || !(symbol->flags & (DU_INLINE | DU_INTERNAL));
  if (symbol->kind == DU_GLOBAL && !(symbol->flags & DU_DEFINED))
    return true;
  return !linkage->closed &&
         (!(symbol->flags & DU_INTERNAL) ||
          (symbol->flags & DU_IN_HEADER &&
           (symbol->kind == DU_FUNCTION || header_uses_it || linkage->program->has_unseen_code)));
}

/* By symbol. */
static const bool *mentioned_in_headers(struct arena *arena, const struct du_program *program) {
  bool *mentioned = NEW(arena, bool, program->symbols.count);
  FOR_EACH(function, program->functions)
    for (du_id id = 0;
         symbol_at(program, function->symbol)->flags & DU_IN_HEADER && id < function->expr_count;
         id++)
      if (function->exprs[id].kind == DU_SYMBOL)
        mentioned[function->exprs[id].id] = true;
  return mentioned;
}

static bool formats_errno(const struct du_program *program) {
  for (du_id id = 0; id < program->functions.count; id++) {
    const struct du_function *function = &program->functions.items[id];
    for (du_id i = 0; i < function->expr_count; i++)
      if (function->exprs[i].kind == DU_STRING && function->exprs[i].text &&
          has_conversion(function->exprs[i].text, 'm'))
        return true;
  }
  return false;
}

/* Some functions hand the library memory or code that others then use, against their models. */
static bool is_model_void(const struct du_program *program, const char *name) {
  static const struct {
    const char *model, *cause;
  } cases[] = {{"rand", "initstate"},
               {"random", "initstate"},
               {"srand", "initstate"},
               {"srandom", "initstate"},
               {"rand", "setstate"},
               {"random", "setstate"},
               {"srand", "setstate"},
               {"srandom", "setstate"},
               {"__datause_format", "__datause_own_facet"}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    if (strcmp(name, cases[i].model) == 0 && external_named(program, cases[i].cause) != DU_NONE)
      return true;
  return false;
}

static void apply_config(struct linkage *linkage, const bool *has_body) {
  for (du_id id = 0; id < linkage->program->symbols.count; id++) {
    const struct du_symbol *symbol = symbol_at(linkage->program, id);
    struct symbol_facts *facts = &linkage->symbols[id];
    uint32_t flags = symbol->flags | configured_flags(linkage->config, symbol);
    facts->is_input = flags & DU_INPUT;
    facts->logs = flags & DU_LOGS;
    linkage->has_logs |= facts->logs;
    if (symbol->kind == DU_FUNCTION && !has_body[id])
      facts->model = configured_model(linkage->config, symbol->name);
  }
}

struct linkage linkage_of(struct arena *arena, const struct du_program *program,
                          const struct du_config *config, const bool *given_up) {
  uint32_t count = program->symbols.count;
  struct linkage linkage = {.program = program,
                            .config = config,
                            .models = models_standard(arena),
                            .symbols = NEW(arena, struct symbol_facts, count),

                            .main = external_named(program, "main")};
  /* A front end that lists its casts also flags the fields that a skipped function names. */
  linkage.named_unseen = NEW(arena, bool, program->fields.count);
  for (du_id id = 0; id < program->fields.count; id++)
    linkage.named_unseen[id] =
        field_at(program, id)->flags & DU_NAMED_UNSEEN ||
        (program->skipped.count &&
         !(record_flags(program, program->fields.items[id].owner) & DU_CASTS_LISTED));
  bool *has_body = NEW(arena, bool, count);
  link_functions(arena, &linkage, given_up, has_body);
  link_references(arena, &linkage);
  if (linkage.main != DU_NONE && !has_body[linkage.main])
    linkage.main = DU_NONE;
  apply_config(&linkage, has_body);
  linkage.closed = is_closed(&linkage, has_body, find_needed(arena, &linkage));
  linkage.errno_is_read = !linkage.closed || program->skipped.count || formats_errno(program);

  const bool *in_headers = mentioned_in_headers(arena, program);
  for (du_id id = 0; id < count; id++) {
    const struct du_symbol *symbol = symbol_at(program, id);
    struct symbol_facts *facts = &linkage.symbols[id];
    facts->visible |= is_visible(&linkage, symbol, in_headers[id]);
    if (symbol->kind == DU_FUNCTION && symbol->flags & DU_SYSTEM && !has_body[id] &&
        !facts->model && !is_model_void(program, symbol->name))
      facts->model = model_named(&linkage.models, symbol->name);
    if (facts->model && facts->model->reads_errno)
      linkage.errno_is_read = true;
  }
  linkage.conversions = possible_conversions(&linkage);
  return linkage;
}
