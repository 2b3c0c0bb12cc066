/* Reads the model language of docs/models.md, and refuses what the analysis could not apply. */
#include "models/lexer.h"
#include "models/models.h"

#include <string.h>

struct parser {
  struct lexer lexer;
  struct arena *arena;
  struct models *models;
  uint32_t first_model; /* of this text */

  /* Of the current entry. */
  VECTOR(struct token) names, parameters;
  VECTOR(struct step) steps;
  VECTOR(struct source) sources;
  struct model model;
  bool has_format, has_return;
};

static const struct extent WHOLE_ARRAY = {.factors = {NO_ARGUMENT, NO_ARGUMENT}};

static const char *const STEP_WORDS[] = {[STEP_RETURN] = "return",
                                         [STEP_WRITE] = "write",
                                         [STEP_OVERWRITE] = "overwrite",
                                         [STEP_COPY] = "copy",
                                         [STEP_SCANF] = "scanf",
                                         [STEP_USE] = "use",
                                         [STEP_IO] = "io",
                                         [STEP_ERRNO] = "errno",
                                         [STEP_ESCAPE] = "escape",
                                         [STEP_CALLBACK] = "callback",
                                         [STEP_LATER] = "later",
                                         [STEP_RELEASE] = "release",
                                         [STEP_OPTIONS] = "long_options"};

static bool is_reserved(struct token word) {
  static const char *const words[] = {"input", "inside", "new", "pointer", "printf", "same"};
  for (size_t i = 0; i < LENGTH(words); i++)
    if (token_is(word, words[i]))
      return true;
  return false;
}

static uint8_t parameter_named(const struct parser *parser, struct token name) {
  for (uint32_t i = 0; i < parser->parameters.count; i++) {
    const struct token *parameter = &parser->parameters.items[i];
    if (parameter->length == name.length && memcmp(parameter->text, name.text, name.length) == 0)
      return (uint8_t)i;
  }
  return NO_ARGUMENT;
}

static uint8_t parse_argument(struct parser *parser) {
  struct token name = lexer_word(&parser->lexer, "a parameter");
  uint8_t argument = parameter_named(parser, name);
  if (argument == NO_ARGUMENT)
    lexer_reject(&parser->lexer, name, "is not a parameter");
  return argument;
}

static uint8_t parse_format(struct parser *parser) {
  struct token name = parser->lexer.token;
  uint8_t argument = parse_argument(parser);
  if (!parser->model.variadic || argument + 1U != parser->parameters.count)
    lexer_reject(&parser->lexer, name, "is a format, so '...' must follow it");
  parser->has_format = true;
  return argument;
}

static void parse_constant_factor(struct parser *parser, struct extent *extent) {
  struct token number = lexer_take(&parser->lexer);
  uint32_t value = 0;
  bool valid = true;
  for (size_t i = 0; i < number.length && valid; i++)
    valid = number.text[i] <= '9' && !__builtin_mul_overflow(value, 10, &value) &&
            !__builtin_add_overflow(value, number.text[i] - '0', &value);
  if (!valid || !value || __builtin_mul_overflow(extent->bytes, value, &extent->bytes))
    lexer_reject(&parser->lexer, number, "does not give a size from 1 to 4294967295");
}

/* From just after the `[`. */
static struct extent parse_extent(struct parser *parser) {
  struct lexer *lexer = &parser->lexer;
  struct extent extent = WHOLE_ARRAY;
  extent.one_pointer = lexer_accept(lexer, "pointer");
  if (!extent.one_pointer && !token_is(lexer->token, "]")) {
    extent.bytes = 1;
    size_t factors = 0;
    do {
      if (lexer->token.kind == TOKEN_NUMBER)
        parse_constant_factor(parser, &extent);
      else if (factors < LENGTH(extent.factors))
        extent.factors[factors++] = parse_argument(parser);
      else
        lexer_fail(lexer, lexer->token, "a size has at most two parameters");
    } while (lexer_accept(lexer, "*"));
  }
  lexer_expect(lexer, "]");
  return extent;
}

/* Takes a word of the language that is not reserved, unless a parameter has that name. */
static bool accept_unreserved(struct parser *parser, const char *word) {
  return parameter_named(parser, parser->lexer.token) == NO_ARGUMENT &&
         lexer_accept(&parser->lexer, word);
}

static struct source source_of(enum source_kind kind, uint8_t argument) {
  return (struct source){
      .kind = kind, .argument = argument, .list = NO_ARGUMENT, .extent = WHOLE_ARRAY};
}

static struct source parse_pointer(struct parser *parser, enum source_kind kind) {
  bool indirect = lexer_accept(&parser->lexer, "*");
  struct source source = source_of(kind, parse_argument(parser));
  source.indirect = indirect;
  return source;
}

static struct source parse_source(struct parser *parser) {
  struct lexer *lexer = &parser->lexer;
  if (lexer_accept(lexer, "input"))
    return source_of(SOURCE_INPUT, NO_ARGUMENT);
  if (lexer_accept(lexer, "new"))
    return source_of(SOURCE_NEW, NO_ARGUMENT);
  if (lexer_accept(lexer, "same"))
    return parse_pointer(parser, SOURCE_SAME);
  if (lexer_accept(lexer, "inside"))
    return parse_pointer(parser, SOURCE_INSIDE);
  if (lexer_accept(lexer, "printf"))
    return source_of(SOURCE_PRINTF, parse_format(parser));
  if (accept_unreserved(parser, "vprintf")) {
    struct source printed = source_of(SOURCE_VPRINTF, parse_argument(parser));
    printed.list = parse_argument(parser);
    return printed;
  }
  struct source source = parse_pointer(parser, SOURCE_VALUE);
  if (lexer_accept(lexer, "[")) {
    source.kind = SOURCE_BYTES;
    source.extent = parse_extent(parser);
  }
  return source;
}

/* Null if the source may stand in the step. */
static const char *misplaced(enum source_kind source, const struct step *step) {
  bool is_pointer = source == SOURCE_NEW || source == SOURCE_SAME || source == SOURCE_INSIDE;
  if (is_pointer && step->kind != STEP_RETURN && !step->extent.one_pointer)
    return "can only be returned, or stored in a [pointer]";
  return NULL;
}

static void keep_sources(struct parser *parser, struct step *step) {
  step->source_count = parser->sources.count;
  step->sources =
      arena_copy(parser->arena, parser->sources.items, step->source_count, sizeof *step->sources);
}

static void parse_sources(struct parser *parser, struct step *step) {
  struct lexer *lexer = &parser->lexer;
  parser->sources.count = 0;
  while (lexer->token.kind == TOKEN_WORD || token_is(lexer->token, "*")) {
    struct token first = lexer->token;
    struct source source = parse_source(parser);
    const char *fault = misplaced(source.kind, step);
    if (fault)
      lexer_reject(lexer, first, fault);
    PUSH(parser->arena, parser->sources, source);
  }
  keep_sources(parser, step);
}

static void parse_passed_values(struct parser *parser, struct step *step) {
  struct lexer *lexer = &parser->lexer;
  lexer_expect(lexer, "(");
  if (lexer_accept(lexer, ")"))
    return;
  parser->sources.count = 0;
  do {
    struct source source = accept_unreserved(parser, "_")
                               ? source_of(SOURCE_OWN, NO_ARGUMENT)
                               : source_of(SOURCE_VALUE, parse_argument(parser));
    PUSH(parser->arena, parser->sources, source);
  } while (lexer_accept(lexer, ","));
  lexer_expect(lexer, ")");
  keep_sources(parser, step);
}

static void parse_assigned_sources(struct parser *parser, struct step *step) {
  if (!lexer_accept(&parser->lexer, "="))
    return;
  parse_sources(parser, step);
  if (!step->source_count)
    lexer_fail(&parser->lexer, parser->lexer.token, "expected a source");
}

static void parse_operands(struct parser *parser, struct step *step) {
  struct lexer *lexer = &parser->lexer;
  switch (step->kind) {
  case STEP_USE:
  case STEP_IO:
  case STEP_ERRNO:
    parse_sources(parser, step);
    return;
  case STEP_CALLBACK:
    return;
  case STEP_ESCAPE:
  case STEP_RELEASE:
  case STEP_OPTIONS:
    step->argument = parse_argument(parser);
    return;
  case STEP_LATER:
    step->argument = parse_argument(parser);
    parse_passed_values(parser, step);
    return;
  case STEP_WRITE:
  case STEP_OVERWRITE:
  case STEP_COPY:
    step->indirect = lexer_accept(lexer, "*");
    step->argument = parse_argument(parser);
    lexer_expect(lexer, "[");
    step->extent = parse_extent(parser);
    break;
  case STEP_SCANF:
    step->argument = parse_format(parser);
    break;
  case STEP_RETURN:
    break;
  }
  parse_assigned_sources(parser, step);
}

static bool copies_its_extent(const struct step *step) {
  if (step->source_count != 1 || step->sources[0].kind != SOURCE_BYTES)
    return false;
  const struct extent *from = &step->sources[0].extent;
  const struct extent *to = &step->extent;
  return from->bytes == to->bytes && from->one_pointer == to->one_pointer &&
         memcmp(from->factors, to->factors, sizeof to->factors) == 0;
}

static void check_step(struct parser *parser, struct token word, const struct step *step) {
  if (step->kind == STEP_RETURN && parser->has_return)
    lexer_reject(&parser->lexer, word, "appears twice");
  if ((step->kind == STEP_OVERWRITE || step->kind == STEP_COPY) && !step->extent.bytes &&
      !step->extent.one_pointer)
    lexer_reject(&parser->lexer, word, "needs a size");
  if (step->kind == STEP_COPY && !copies_its_extent(step))
    lexer_reject(&parser->lexer, word, "needs one source: memory of the same size");
}

static void parse_step(struct parser *parser) {
  struct token word = lexer_word(&parser->lexer, "a step");
  if (token_is(word, "reads_errno")) {
    parser->model.reads_errno = true;
    return;
  }
  size_t kind = 0;
  while (!token_is(word, STEP_WORDS[kind]))
    if (++kind == LENGTH(STEP_WORDS))
      lexer_reject(&parser->lexer, word, "is not a step");
  struct step step = {.kind = (enum step_kind)kind, .argument = NO_ARGUMENT, .extent = WHOLE_ARRAY};
  parse_operands(parser, &step);
  check_step(parser, word, &step);
  parser->has_return |= step.kind == STEP_RETURN;
  PUSH(parser->arena, parser->steps, step);
}

static void parse_parameter(struct parser *parser) {
  struct token name = lexer_word(&parser->lexer, "a parameter");
  if (is_reserved(name))
    lexer_reject(&parser->lexer, name, "is a reserved word");
  if (parameter_named(parser, name) != NO_ARGUMENT)
    lexer_reject(&parser->lexer, name, "appears twice");
  if (parser->parameters.count == NO_ARGUMENT)
    lexer_fail(&parser->lexer, name, "there are too many parameters");
  PUSH(parser->arena, parser->parameters, name);
}

static void parse_parameters(struct parser *parser) {
  struct lexer *lexer = &parser->lexer;
  lexer_expect(lexer, "(");
  if (lexer_accept(lexer, ")"))
    return;
  do {
    parser->model.variadic = lexer_accept(lexer, "...");
    if (parser->model.variadic)
      break;
    parse_parameter(parser);
  } while (lexer_accept(lexer, ","));
  lexer_expect(lexer, ")");
}

static void parse_names(struct parser *parser, struct token first) {
  parser->names.count = 0;
  PUSH(parser->arena, parser->names, first);
  while (lexer_accept(&parser->lexer, ","))
    PUSH(parser->arena, parser->names, lexer_word(&parser->lexer, "a name"));
}

static void add_model(struct parser *parser) {
  struct models *models = parser->models;
  struct model model = parser->model;
  model.parameter_count = parser->parameters.count;
  model.step_count = parser->steps.count;
  model.steps =
      arena_copy(parser->arena, parser->steps.items, model.step_count, sizeof(struct step));
  PUSH(parser->arena, models->functions, model);
  for (uint32_t i = 0; i < parser->names.count; i++) {
    struct token name = parser->names.items[i];
    uint32_t *id = text_map_slot(parser->arena, &models->function_ids, name.text, name.length);
    if (*id != UINT32_MAX && *id >= parser->first_model)
      lexer_reject(&parser->lexer, name, "already has a model");
    *id = models->functions.count - 1;
  }
}

static void parse_function(struct parser *parser, struct token name) {
  struct lexer *lexer = &parser->lexer;
  parser->model = (struct model){0};
  parser->parameters.count = parser->steps.count = 0;
  parser->has_format = parser->has_return = false;
  parse_names(parser, name);
  parse_parameters(parser);
  lexer_expect(lexer, ":");
  do
    parse_step(parser);
  while (lexer_accept(lexer, ";"));
  if (lexer->token.kind != TOKEN_END_OF_ENTRY)
    lexer_fail(lexer, lexer->token, "expected ';' or the end of the entry");
  /* Nothing else can mention the further arguments, so they would silently have no effect. */
  if (parser->model.variadic && !parser->has_format)
    lexer_reject(lexer, name, "has '...' but no printf or scanf format");
  add_model(parser);
}

static void parse_globals(struct parser *parser) {
  struct lexer *lexer = &parser->lexer;
  parse_names(parser, lexer_take(lexer));
  lexer_expect(lexer, ":");
  lexer_expect(lexer, "input");
  if (lexer->token.kind != TOKEN_END_OF_ENTRY)
    lexer_fail(lexer, lexer->token, "expected the end of the entry");
  for (uint32_t i = 0; i < parser->names.count; i++) {
    struct token name = parser->names.items[i];
    *text_map_slot(parser->arena, &parser->models->input_globals, name.text, name.length) = 0;
  }
}

/* Apart from its caller, so that the jump spoils no local variable. */
static void parse_entries(struct parser *parser) {
  struct lexer *lexer = &parser->lexer;
  if (setjmp(lexer->on_error))
    return;
  while (lexer_start_entry(lexer)) {
    struct token first = lexer_word(lexer, "a name");
    if (token_is(first, "global") && lexer->token.kind == TOKEN_WORD)
      parse_globals(parser);
    else
      parse_function(parser, first);
  }
}

const char *models_parse(struct arena *arena, struct models *models, const char *origin,
                         const char *text, size_t size) {
  struct parser parser = {
      .lexer = {.arena = arena, .origin = origin, .start = text, .at = text, .end = text + size},
      .arena = arena,
      .models = models,
      .first_model = models->functions.count};
  parse_entries(&parser);
  return parser.lexer.error;
}
