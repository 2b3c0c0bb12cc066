/* Reads SIL's text form into a program. The ids in the text are local to one unit. */
#include "sil/scanner.h"
#include "sil/syntax.h"

#include <string.h>

struct function_parts {
  VECTOR(struct du_variable) variables;
  VECTOR(struct du_expr) exprs;
  VECTOR(struct du_instr) instrs;
  VECTOR(struct du_argument) arguments;
  VECTOR(struct du_block) blocks;
  id_vector successors;
  VECTOR(struct du_typed_result) typed_results;
  struct text_map variable_ids;
  uint32_t pure_count;
};

struct parser {
  struct scanner scanner;
  uint32_t version;
  struct arena unit_arena, function_arena;
  id_vector files;
  struct text_map record_ids, field_ids, symbol_ids;
  struct function_parts parts;
};

struct attributes {
  du_id record;
  uint32_t flags;
  struct du_range range;
  struct du_elements elements;
};

static const struct du_type address_type = {DU_POINTER, 0};

static du_id look_up(const struct parser *parser, const struct text_map *ids, struct label label) {
  du_id id = text_map_get(ids, label.start, label.length);
  if (id == DU_NONE)
    scan_fail(&parser->scanner, arena_format(parser->scanner.arena, "'%.*s' is not declared",
                                             (int)label.length, label.start));
  return id;
}

static void declare(struct parser *parser, struct text_map *ids, struct label label, du_id id) {
  du_id *slot = text_map_slot(parser->scanner.arena, ids, label.start, label.length);
  if (*slot != DU_NONE)
    scan_fail(&parser->scanner, "the name is declared twice");
  *slot = id;
}

static du_id parse_file_id(struct parser *parser) {
  uint32_t local = scan_count(&parser->scanner);
  if (local >= parser->files.count)
    scan_fail(&parser->scanner, "no file has that number");
  return parser->files.items[local];
}

static du_id parse_symbol_id(struct parser *parser) {
  scan_expect(&parser->scanner, "@");
  return look_up(parser, &parser->symbol_ids, scan_label(&parser->scanner));
}

/* `record.field` as one label; `name` is its second part. */
static struct label parse_field_label(struct scanner *scanner, struct label *name) {
  struct label whole = scan_label(scanner);
  scan_expect(scanner, ".");
  *name = scan_label(scanner);
  whole.length = (size_t)(scanner->at - whole.start);
  return whole;
}

static struct du_type parse_type(struct scanner *scanner) {
  scan_expect(scanner, ":");
  char letter = scan_peek(scanner);
  const char *found = letter ? strchr(sil_type_letters, letter) : NULL;
  if (!found)
    scan_fail(scanner, "expected a type");
  scanner->at++;
  return (struct du_type){(enum du_type_kind)(found - sil_type_letters), scan_count(scanner)};
}

static struct du_range parse_range(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  struct du_range range = {0};
  if (!scan_accept(scanner, "["))
    return range;
  range.file = parse_file_id(parser);
  uint32_t *const numbers[] = {&range.line, &range.column, &range.end_line, &range.end_column};
  for (size_t i = 0; i < LENGTH(numbers); i++) {
    scan_expect(scanner, i == 2 ? "-" : ":");
    *numbers[i] = scan_count(scanner);
  }
  scan_expect(scanner, "]");
  return range;
}

/* Version 1 has one list of flags for all entities, and one that does not apply means nothing. */
static uint32_t parse_flag(struct parser *parser, enum entity entity) {
  struct label label = scan_label(&parser->scanner);
  bool is_known = false;
  for (const struct flag_word *each = sil_flag_words; each->word; each++) {
    if (strncmp(each->word, label.start, label.length) != 0 || each->word[label.length])
      continue;
    if (each->entities & entity)
      return each->flag;
    is_known = true;
  }
  if (!is_known || parser->version > 1) {
    parser->scanner.at = label.start;
    scan_fail(&parser->scanner, is_known ? "that flag cannot stand here" : "expected a flag");
  }
  return 0;
}

static struct attributes parse_attributes(struct parser *parser, enum entity entity) {
  struct scanner *scanner = &parser->scanner;
  struct attributes attributes = {.record = DU_NONE};
  if (scan_accept(scanner, "of"))
    attributes.record = look_up(parser, &parser->record_ids, scan_label(scanner));
  while (scan_accept(scanner, "+"))
    attributes.flags |= parse_flag(parser, entity);
  attributes.range = parse_range(parser);
  if (scan_accept(scanner, "elements")) {
    attributes.elements.bytes = scan_count(scanner);
    attributes.elements.count = scan_count(scanner);
    attributes.elements.column_bytes = scan_count(scanner);
    attributes.elements.are_text = scan_accept(scanner, "text");
  }
  return attributes;
}

static du_id parse_pure_id(struct parser *parser) {
  du_id id = scan_count(&parser->scanner);
  /* Each pure variable needs some text to assign it, which bounds the tables that it indexes. */
  if (id >= (size_t)(parser->scanner.end - parser->scanner.start))
    scan_fail(&parser->scanner, "the pure variable's number is too large");
  if (id >= parser->parts.pure_count)
    parser->parts.pure_count = id + 1;
  return id;
}

static du_id parse_expr(struct parser *parser, uint32_t depth);

static void parse_operation(struct parser *parser, struct du_expr *expr, uint32_t depth) {
  struct scanner *scanner = &parser->scanner;
  uint32_t kind = scan_choice(scanner, sil_expr_words);
  if (kind == DU_NONE || (!operand_count(kind) && kind != DU_OPAQUE && kind != DU_STRING))
    scan_fail(scanner, "expected an expression");
  expr->kind = kind;
  if (kind != DU_FIELD && kind != DU_INDEX && kind != DU_STRING)
    expr->type = parse_type(scanner);
  if (!operand_count(kind))
    return;
  scan_expect(scanner, "(");
  expr->left = parse_expr(parser, depth + 1);
  if (kind == DU_FIELD) {
    scan_expect(scanner, ",");
    struct label name;
    expr->id = look_up(parser, &parser->field_ids, parse_field_label(scanner, &name));
  } else if (operand_count(kind) == 2) {
    scan_expect(scanner, ",");
    expr->right = parse_expr(parser, depth + 1);
  }
  if (kind == DU_INDEX) {
    scan_expect(scanner, ",");
    expr->value = scan_integer(scanner);
  }
  scan_expect(scanner, ")");
}

static du_id parse_expr(struct parser *parser, uint32_t depth) {
  struct scanner *scanner = &parser->scanner;
  if (depth > DU_MAX_EXPR_DEPTH)
    scan_fail(scanner, "the expression is too deep");
  struct du_expr expr = {.type = address_type, .left = DU_NONE, .right = DU_NONE};
  char next = scan_peek(scanner);
  if (next == '-' || (next >= '0' && next <= '9')) {
    expr.kind = DU_INTEGER;
    expr.value = scan_integer(scanner);
    bool typed = scanner->at < scanner->end && *scanner->at == ':';
    expr.type = typed ? parse_type(scanner) : (struct du_type){DU_SIGNED, 32};
  } else if (next == '"') {
    expr.kind = DU_STRING;
    expr.text = scan_quoted(scanner);
  } else if (next == '@') {
    expr.kind = DU_SYMBOL;
    expr.id = parse_symbol_id(parser);
  } else if (scan_accept(scanner, "&")) {
    expr.kind = DU_VARIABLE;
    expr.id = look_up(parser, &parser->parts.variable_ids, scan_label(scanner));
  } else if (scan_accept(scanner, "n$")) {
    expr.kind = DU_PURE;
    expr.id = parse_pure_id(parser);
  } else {
    parse_operation(parser, &expr, depth);
  }
  PUSH(scanner->arena, parser->parts.exprs, expr);
  return parser->parts.exprs.count - 1;
}

static void parse_call(struct parser *parser, struct du_instr *instr) {
  struct scanner *scanner = &parser->scanner;
  instr->kind = DU_CALL;
  if (!scan_accept(scanner, "unknown"))
    instr->operand = parse_expr(parser, 0);
  instr->first_argument = parser->parts.arguments.count;
  scan_expect(scanner, "(");
  while (!scan_accept(scanner, ")")) {
    if (instr->argument_count++)
      scan_expect(scanner, ",");
    struct du_argument argument = {.value = parse_expr(parser, 0)};
    argument.range = parse_range(parser);
    PUSH(scanner->arena, parser->parts.arguments, argument);
  }
}

static void parse_prune(struct parser *parser, struct du_instr *instr) {
  struct scanner *scanner = &parser->scanner;
  instr->kind = DU_PRUNE;
  scan_expect(scanner, "(");
  instr->operand = parse_expr(parser, 0);
  scan_expect(scanner, ",");
  if (scan_accept(scanner, "true"))
    instr->flags = DU_TAKEN;
  else
    scan_expect(scanner, "false");
  scan_expect(scanner, ")");
}

static void parse_instr(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  struct du_instr instr = {.result = DU_NONE, .operand = DU_NONE, .value = DU_NONE};
  if (scan_accept(scanner, "n$")) {
    instr.result = parse_pure_id(parser);
    instr.type = parse_type(scanner);
    scan_expect(scanner, "=");
  }
  if (scan_accept(scanner, "*")) {
    instr.kind = instr.result == DU_NONE ? DU_STORE : DU_LOAD;
    instr.operand = parse_expr(parser, 0);
    if (instr.kind == DU_STORE) {
      instr.type = parse_type(scanner);
      scan_expect(scanner, "=");
      instr.value = parse_expr(parser, 0);
    }
  } else if (scan_accept(scanner, "call")) {
    parse_call(parser, &instr);
  } else if (scan_accept(scanner, "prune")) {
    parse_prune(parser, &instr);
  } else if (scan_accept(scanner, "landing")) {
    instr.kind = DU_LANDING;
  } else if (scan_accept(scanner, "enter")) {
    instr.kind = DU_ENTER;
    instr.operand = parse_expr(parser, 0);
  } else {
    scan_fail(scanner, "expected an instruction");
  }
  struct attributes attributes = parse_attributes(parser, ON_INSTR);
  instr.flags |= attributes.flags;
  instr.range = attributes.range;
  if (attributes.record != DU_NONE)
    PUSH(scanner->arena, parser->parts.typed_results,
         (struct du_typed_result){instr.result, attributes.record});
  PUSH(scanner->arena, parser->parts.instrs, instr);
  LAST(parser->parts.blocks).instr_count++;
}

static void parse_block_header(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  struct function_parts *parts = &parser->parts;
  if (scan_count(scanner) != parts->blocks.count)
    scan_fail(scanner, "blocks must be numbered in order, from 0");
  struct du_block block = {parts->instrs.count, .first_successor = parts->successors.count};
  if (scan_accept(scanner, "->")) {
    for (; scan_peek(scanner) >= '0' && scan_peek(scanner) <= '9'; block.successor_count++)
      PUSH(scanner->arena, parts->successors, scan_count(scanner));
  }
  block.opening = parse_range(parser);
  PUSH(scanner->arena, parts->blocks, block);
}

static void parse_variables(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  for (uint32_t kind = 0; (kind = scan_choice(scanner, sil_variable_words)) != DU_NONE;) {
    scan_expect(scanner, "&");
    struct label label = scan_label(scanner);
    declare(parser, &parser->parts.variable_ids, label, parser->parts.variables.count);
    struct du_type type = parse_type(scanner);
    struct attributes attributes = parse_attributes(parser, ON_VARIABLE);
    struct du_variable variable = {kind,
                                   label_name(scanner, label),
                                   type,
                                   attributes.record,
                                   attributes.flags,
                                   attributes.range,
                                   attributes.elements};
    PUSH(scanner->arena, parser->parts.variables, variable);
  }
}

/* The text gives a pure variable its type only where it is assigned. */
static void type_pure_variables(struct parser *parser) {
  struct function_parts *parts = &parser->parts;
  struct du_type *types = NEW(parser->scanner.arena, struct du_type, parts->pure_count);
  for (uint32_t i = 0; i < parts->instrs.count; i++)
    if (parts->instrs.items[i].result != DU_NONE)
      types[parts->instrs.items[i].result] = parts->instrs.items[i].type;
  for (uint32_t i = 0; i < parts->exprs.count; i++)
    if (parts->exprs.items[i].kind == DU_PURE)
      parts->exprs.items[i].type = types[parts->exprs.items[i].id];
}

static void parse_function(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  struct function_parts *parts = &parser->parts;
  *parts = (struct function_parts){0};
  scanner->arena = &parser->function_arena;
  du_id symbol = parse_symbol_id(parser);
  struct du_range range = parse_range(parser);
  parse_variables(parser);
  scan_expect(scanner, "block");
  parse_block_header(parser);
  while (!scan_accept(scanner, "end")) {
    if (scan_accept(scanner, "block"))
      parse_block_header(parser);
    else
      parse_instr(parser);
  }
  type_pure_variables(parser);
  const struct du_function function = {symbol,
                                       range,
                                       parts->variables.items,
                                       parts->exprs.items,
                                       parts->instrs.items,
                                       parts->arguments.items,
                                       parts->blocks.items,
                                       parts->successors.items,
                                       parts->variables.count,
                                       parts->exprs.count,
                                       parts->instrs.count,
                                       parts->arguments.count,
                                       parts->blocks.count,
                                       parts->successors.count,
                                       parts->pure_count};
  program_add_function(
      scanner->program, &function,
      (struct typed_results){parts->typed_results.items, parts->typed_results.count});
  arena_reset(&parser->function_arena);
  scanner->arena = &parser->unit_arena;
}

static uint64_t parse_bits(struct scanner *scanner) {
  int64_t bits = scan_integer(scanner);
  if (bits < 0)
    scan_fail(scanner, "a size or an offset is negative");
  return (uint64_t)bits;
}

static void parse_record(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  struct label label = scan_label(scanner);
  struct du_record record = {.name = label_name(scanner, label)};
  record.bits = parse_bits(scanner);
  struct attributes attributes = parse_attributes(parser, ON_RECORD);
  record.flags = attributes.flags;
  record.range = attributes.range;

  VECTOR(struct du_field) fields = {0};
  VECTOR(struct label) labels = {0};
  while (scan_accept(scanner, "field")) {
    struct label name;
    PUSH(scanner->arena, labels, parse_field_label(scanner, &name));
    struct du_field field = {.name = label_name(scanner, name)};
    field.offset = parse_bits(scanner);
    field.bits = parse_bits(scanner);
    attributes = parse_attributes(parser, ON_FIELD);
    field.record = attributes.record;
    field.flags = attributes.flags;
    field.range = attributes.range;
    field.elements = attributes.elements;
    PUSH(scanner->arena, fields, field);
  }
  record.fields = fields.items;
  record.field_count = fields.count;
  du_id id = program_add_record(scanner->program, &record);
  declare(parser, &parser->record_ids, label, id);
  for (uint32_t i = 0; i < labels.count; i++)
    declare(parser, &parser->field_ids, labels.items[i], du_field_id(scanner->program, id, i));
}

static void parse_symbol(struct parser *parser, enum du_symbol_kind kind) {
  struct scanner *scanner = &parser->scanner;
  scan_expect(scanner, "@");
  struct label label = scan_label(scanner);
  struct du_symbol symbol = {.kind = kind, .link_name = label_name(scanner, label)};
  symbol.name = scan_accept(scanner, "as") ? scan_quoted(scanner) : symbol.link_name;
  symbol.owner = scan_accept(scanner, "in") ? parse_symbol_id(parser) : DU_NONE;
  struct attributes attributes = parse_attributes(parser, ON_SYMBOL);
  symbol.record = attributes.record;
  symbol.flags = attributes.flags | (parser->version == 1 && kind == DU_GLOBAL ? DU_UNLISTED : 0);
  symbol.range = attributes.range;
  symbol.elements = attributes.elements;
  declare(parser, &parser->symbol_ids, label, program_add_symbol(scanner->program, &symbol));
}

static void parse_file(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  if (scan_count(scanner) != parser->files.count)
    scan_fail(scanner, "files must be numbered in order, from 0");
  PUSH(scanner->arena, parser->files, program_add_file(scanner->program, scan_quoted(scanner)));
}

static void parse_reference(struct parser *parser) {
  struct du_program *program = parser->scanner.program;
  struct du_reference reference = {.holder = parse_symbol_id(parser)};
  reference.offset = scan_integer(&parser->scanner);
  reference.target = parse_symbol_id(parser);
  program_add_reference(program, reference,
                        scan_accept(&parser->scanner, "at") ? scan_count(&parser->scanner)
                                                            : DU_NONE);
}

static void parse_skipped(struct parser *parser) {
  struct du_program *program = parser->scanner.program;
  struct skipped_function skipped = {.symbol = parse_symbol_id(parser)};
  skipped.file = parse_file_id(parser);
  const char *reason = scan_quoted(&parser->scanner);
  skipped.reason = arena_text(&program->arena, reason, strlen(reason));
  PUSH(&program->arena, program->skipped, skipped);
  /* Version 1 does not list all that a skipped function mentions. */
  program->has_unseen_code |= parser->version == 1;
}

static void parse_declaration(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  if (scan_accept(scanner, "define"))
    parse_function(parser);
  else if (scan_accept(scanner, "function"))
    parse_symbol(parser, DU_FUNCTION);
  else if (scan_accept(scanner, "global"))
    parse_symbol(parser, DU_GLOBAL);
  else if (scan_accept(scanner, "record"))
    parse_record(parser);
  else if (scan_accept(scanner, "file"))
    parse_file(parser);
  else if (scan_accept(scanner, "reference"))
    parse_reference(parser);
  else if (scan_accept(scanner, "skipped"))
    parse_skipped(parser);
  else if (scan_accept(scanner, "unseen"))
    du_add_unseen_code(scanner->program);
  else if (scan_accept(scanner, "suppress"))
    PUSH(&scanner->program->arena, scanner->program->suppressions, parse_range(parser));
  else
    scan_fail(scanner, "expected a declaration");
}

static bool parse_unit(struct parser *parser) {
  struct scanner *scanner = &parser->scanner;
  GUARD(scanner->program, false);
  scan_expect(scanner, "sil");
  parser->version = scan_count(scanner);
  if (parser->version < 1 || parser->version > SIL_VERSION)
    scan_fail(scanner, "this version of SIL is not known");
  if (scan_accept(scanner, "target")) {
    uint32_t pointer_bits = scan_count(scanner);
    du_set_target(scanner->program, pointer_bits, scan_count(scanner));
  }
  while (scan_peek(scanner))
    parse_declaration(parser);
  du_end_unit(scanner->program);
  return !scanner->program->error;
}

bool du_parse_sil(struct du_program *program, const char *origin, const char *text, size_t size) {
  struct parser parser = {.scanner = {program, &parser.unit_arena, origin, text, text, text + size},
                          .unit_arena.on_failure = &program->on_failure,
                          .function_arena.on_failure = &program->on_failure};
  bool parsed = parse_unit(&parser);
  arena_free(&parser.unit_arena);
  arena_free(&parser.function_arena);
  return parsed;
}
