/* Reads one file, as a stream of YAML events. Nothing in it is nested more than two deep. */
#include "config/config.h"

#include "support/nearest.h"

#include <stdarg.h>
#include <string.h>
#include <yaml.h>

enum key { KEY_VERSION, KEY_EXCLUDE, KEY_DISABLE, KEY_ENABLE, KEY_MODELS, KEY_INPUTS, KEY_LOGS };
static const char *const keys[] = {"version", "exclude", "disable", "enable",
                                   "models",  "inputs",  "logs",    NULL};

struct reader {
  struct du_config *config;
  const char *path, *text;
  yaml_parser_t parser;
  yaml_event_t event;
  struct config_file file;
};

void config_fail(struct du_config *config, const char *format, ...) {
  char message[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  config->error = arena_format(&config->arena, "%s", message);
  longjmp(config->on_failure, 1);
}

static _Noreturn void fail_at(const struct reader *reader, yaml_mark_t mark, const char *cause) {
  config_fail(reader->config, "%s:%zu:%zu: %s", reader->path, mark.line + 1, mark.column + 1,
              cause);
}

/* A fault in the encoding comes with an offset alone. */
static yaml_mark_t mark_of_problem(const struct reader *reader) {
  yaml_mark_t mark = {0, 0, 0};
  if (reader->parser.error != YAML_READER_ERROR)
    return reader->parser.problem_mark;
  for (size_t i = 0; i < reader->parser.problem_offset; i++)
    mark = reader->text[i] == '\n' ? (yaml_mark_t){0, mark.line + 1, 0}
                                   : (yaml_mark_t){0, mark.line, mark.column + 1};
  return mark;
}

static yaml_event_type_t advance(struct reader *reader) {
  yaml_event_delete(&reader->event);
  if (!yaml_parser_parse(&reader->parser, &reader->event))
    fail_at(reader, mark_of_problem(reader),
            reader->parser.problem ? reader->parser.problem : "out of memory");
  return reader->event.type;
}

static const char *scalar(const struct reader *reader, const char *expected) {
  struct arena *arena = &reader->config->arena;
  if (reader->event.type != YAML_SCALAR_EVENT)
    fail_at(reader, reader->event.start_mark,
            arena_format(arena, "expected %s%s", expected,
                         reader->event.type == YAML_ALIAS_EVENT
                             ? "; put quotes around a pattern that starts with '*'"
                             : ""));
  return arena_text(arena, (const char *)reader->event.data.scalar.value,
                    reader->event.data.scalar.length);
}

static uint32_t choice(const struct reader *reader, const char *noun, const char *const *names) {
  struct arena *arena = &reader->config->arena;
  const char *word = scalar(reader, arena_format(arena, "a %s", noun));
  const char *const *nearest = nearest_word(word, names);
  if (strcmp(word, *nearest) != 0)
    fail_at(reader, reader->event.start_mark,
            arena_format(arena, "unknown %s '%.60s'; did you mean '%s'?", noun, word, *nearest));
  return (uint32_t)(nearest - names);
}

static void read_item(struct reader *reader, enum key key) {
  struct du_config *config = reader->config;
  if (key == KEY_DISABLE) {
    reader->file.disabled_kinds |= 1U << choice(reader, "kind", finding_kind_names);
  } else if (key == KEY_ENABLE) {
    reader->file.enabled_reasons |= 2U << choice(reader, "quiet reason", quiet_names);
  } else {
    const char *pattern = scalar(reader, key == KEY_EXCLUDE ? "a path" : "a name");
    if (!*pattern)
      fail_at(reader, reader->event.start_mark, "this item is empty");
    PUSH(&config->arena,
         *(key == KEY_EXCLUDE  ? &reader->file.excluded
           : key == KEY_INPUTS ? &config->inputs
                               : &config->logs),
         pattern);
  }
}

/* One item may stand for a list of it, and nothing for an empty one. */
static void read_list(struct reader *reader, enum key key) {
  if (reader->event.type == YAML_SEQUENCE_START_EVENT)
    while (advance(reader) != YAML_SEQUENCE_END_EVENT)
      read_item(reader, key);
  else if (*scalar(reader, "a list"))
    read_item(reader, key);
}

/* Empty lines go before the text, so that an error names the line of the file. */
static void read_models(struct reader *reader) {
  struct du_config *config = reader->config;
  const char *models = scalar(reader, "models, as text after '|'");
  size_t lines = reader->event.start_mark.line +
                 (reader->event.data.scalar.style == YAML_LITERAL_SCALAR_STYLE);
  char *text = NEW(&config->arena, char, lines + strlen(models) + 1);
  memcpy((char *)memset(text, '\n', lines) + lines, models, strlen(models) + 1);
  const char *error =
      models_parse(&config->arena, &config->models, reader->path, text, strlen(text));
  if (error)
    config_fail(config, "%s", error);
}

static void read_settings(struct reader *reader) {
  uint32_t seen = 0;
  while (advance(reader) != YAML_MAPPING_END_EVENT) {
    enum key key = choice(reader, "key", keys);
    if (seen >> key & 1)
      fail_at(reader, reader->event.start_mark,
              arena_format(&reader->config->arena, "'%s' is given twice", keys[key]));
    seen |= 1U << key;
    advance(reader);
    if (key == KEY_MODELS)
      read_models(reader);
    else if (key != KEY_VERSION)
      read_list(reader, key);
    else if (strcmp(scalar(reader, "a number"), "1") != 0)
      fail_at(reader, reader->event.start_mark,
              "this version is not known; this datause reads version 1");
  }
}

static bool read_file(struct reader *reader) {
  struct du_config *config = reader->config;
  GUARD(config, false);
  const char *slash = strrchr(reader->path, '/');
  reader->file.folder =
      arena_text(&config->arena, reader->path, slash ? (size_t)(slash - reader->path) + 1 : 0);
  advance(reader);
  if (advance(reader) == YAML_DOCUMENT_START_EVENT) {
    if (advance(reader) == YAML_MAPPING_START_EVENT)
      read_settings(reader);
    else if (reader->event.type != YAML_SCALAR_EVENT || reader->event.data.scalar.length)
      fail_at(reader, reader->event.start_mark,
              "expected keys with values, such as 'exclude: [vendor]'");
    advance(reader);
    if (advance(reader) != YAML_STREAM_END_EVENT)
      fail_at(reader, reader->event.start_mark, "expected one document");
  }
  PUSH(&config->arena, config->files, reader->file);
  return true;
}

/* YAML must be UTF-8, but a comment in Latin-1 means nothing. So other bytes after a `#` are
 * blanked. */
static void blank_comments(char *text, size_t size) {
  bool in_comment = false;
  for (size_t i = 0; i < size; i++) {
    in_comment = text[i] != '\n' &&
                 (in_comment || (text[i] == '#' && (!i || strchr(" \t\n\xBF", text[i - 1]))));
    if (in_comment && text[i] & 0x80)
      text[i] = ' ';
  }
}

static char *copy_of(struct du_config *config, const char *text, size_t size) {
  GUARD(config, NULL);
  return arena_text(&config->arena, text, size);
}

bool du_config_parse(struct du_config *config, const char *path, const char *text, size_t size) {
  char *copy = copy_of(config, text, size);
  struct reader reader = {config, path, copy, .file = {0}};
  if (!copy || !yaml_parser_initialize(&reader.parser)) {
    config->error = config->error ? config->error : "out of memory";
    return false;
  }
  blank_comments(copy, size);
  yaml_parser_set_input_string(&reader.parser, (const unsigned char *)copy, size);
  bool parsed = read_file(&reader);
  yaml_event_delete(&reader.event);
  yaml_parser_delete(&reader.parser);
  return parsed;
}
