/* getopt_long is of no use here: it takes abbreviations, which a later option would break, and it
 * would read a file named -odd.c as `-o dd.c`. */
#include "options/options.h"

#include "base/display.h"
#include "base/file.h"

#include <ctype.h>
#include <datause/contracts.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct spelling {
  const char *name;
  enum option option;
  bool takes_value;
} spellings[] = {
    {"--help", OPTION_HELP, false},
    {"-h", OPTION_HELP, false},
    {"--all", OPTION_ALL, false},
    {"--format", OPTION_FORMAT, true},
    {"-o", OPTION_OUTPUT, true},
    {"-j", OPTION_JOBS, true},
    {"--plugin", OPTION_PLUGIN, false},
    {"--clang", OPTION_CLANG, false},
    {"--baseline", OPTION_BASELINE, true},
    {"--mode", OPTION_MODE, true},
    {"-p", OPTION_DATABASE, true},
    {"--cache", OPTION_CACHE, true},
    {"--no-cache", OPTION_NO_CACHE, false},
    {"--print-jobs", OPTION_PRINT_JOBS, false},
    {"--job", OPTION_JOB, true},
    {"--next", OPTION_NEXT, true},
    {"--directory", OPTION_DIRECTORY, true},
    {"--forward", OPTION_FORWARD, false},
    {"--program", OPTION_PROGRAM, false},
    {"--from", OPTION_FROM, true},
    {"--to", OPTION_TO, true},
    {"--expect-none", OPTION_EXPECT_NONE, false},
    {"--call-depth", OPTION_CALL_DEPTH, true},
    {"--", OPTION_FLAGS, false},
};

static size_t core_count(void) {
  cpu_set_t cores;
  long count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores)
                                                               : sysconf(_SC_NPROCESSORS_ONLN);
  return count > 0 ? (size_t)count : 1;
}

static bool is_operand(const char *argument) {
  return argument[0] != '-' ||
         (file_kind_of(argument) != FILE_OTHER && access(argument, F_OK) == 0);
}

/* Sets `value` if the argument holds one, as in -j4 and --format=json. */
static const struct spelling *recognise(const char *argument, const char **value) {
  for (size_t i = 0; i < LENGTH(spellings); i++) {
    const struct spelling *spelling = &spellings[i];
    size_t length = strlen(spelling->name);
    if (strncmp(argument, spelling->name, length) != 0)
      continue;
    const char *rest = argument + length;
    bool is_long = spelling->name[1] == '-';
    if (*rest && (!spelling->takes_value || (is_long && *rest != '=')))
      continue;
    *value = *rest ? rest + is_long : NULL;
    return spelling;
  }
  return NULL;
}

static bool set_format(struct options *options, const char *value) {
  static const char *const names[] = {[FORMAT_TEXT] = "text",
                                      [FORMAT_JSON] = "json",
                                      [FORMAT_SARIF] = "sarif",
                                      [FORMAT_HTML] = "html",
                                      [FORMAT_ACSL] = "acsl"};
  for (size_t i = 0; i < LENGTH(names); i++)
    if (options->formats >> i & 1 && strcmp(value, names[i]) == 0) {
      options->format = (enum format)i;
      return true;
    }
  char *choices = duplicate(names[FORMAT_TEXT]);
  for (size_t i = FORMAT_TEXT + 1; i < LENGTH(names); i++) {
    if (!(options->formats >> i & 1))
      continue;
    char *longer = format("%s%s%s", choices, options->formats >> (i + 1) ? ", " : " or ", names[i]);
    free(choices);
    choices = longer;
  }
  print_error("unknown format '%s': choose %s", value, choices);
  free(choices);
  return false;
}

static bool set_call_depth(struct options *options, const char *value) {
  char *end = NULL;
  unsigned long depth = strtoul(value, &end, 10);
  options->call_depth = (uint32_t)depth;
  if (isdigit((unsigned char)*value) && !*end && depth <= DU_MAX_CALL_DEPTH)
    return true;
  print_error("--call-depth needs a number from 0 to %d, not '%s'", DU_MAX_CALL_DEPTH, value);
  return false;
}

static bool set_mode(struct options *options, const char *value) {
  static const char *const names[] = {[DU_CONTEXT_SENSITIVE] = "context-sensitive",
                                      [DU_FLOW_SENSITIVE] = "flow-sensitive",
                                      [DU_FLOW_INSENSITIVE] = "flow-insensitive"};
  for (size_t i = 0; i < LENGTH(names); i++)
    if (strcmp(value, names[i]) == 0) {
      options->mode = (enum du_mode)i;
      return true;
    }
  print_error("unknown mode '%s': choose flow-insensitive, flow-sensitive or context-sensitive",
              value);
  return false;
}

static bool set_jobs(struct options *options, const char *value) {
  char *end = NULL;
  options->jobs = strtoul(value, &end, 10);
  if (isdigit((unsigned char)*value) && !*end && options->jobs > 0)
    return true;
  print_error("-j needs a positive number, not '%s'", value);
  return false;
}

static bool set_value(struct options *options, const struct spelling *spelling, const char *value) {
  if (!value || !*value || strcmp(value, "--") == 0) {
    print_error("%s needs a value", spelling->name);
    return false;
  }
  if (spelling->option == OPTION_FORMAT)
    return set_format(options, value);
  if (spelling->option == OPTION_MODE)
    return set_mode(options, value);
  if (spelling->option == OPTION_CALL_DEPTH)
    return set_call_depth(options, value);
  if (spelling->option == OPTION_JOBS)
    return set_jobs(options, value);
  if (spelling->option == OPTION_BASELINE)
    options->baseline = value;
  else if (spelling->option == OPTION_DATABASE)
    options->database = value;
  else if (spelling->option == OPTION_CACHE)
    options->cache = value;
  else if (spelling->option == OPTION_JOB)
    options->job = value;
  else if (spelling->option == OPTION_DIRECTORY)
    options->directory = value;
  else if (spelling->option == OPTION_NEXT)
    strings_add(&options->next, value);
  else if (spelling->option & (OPTION_FROM | OPTION_TO))
    strings_add(spelling->option == OPTION_FROM ? &options->from : &options->to, value);
  else
    options->output = strcmp(value, "-") == 0 ? NULL : value;
  return true;
}

static void reject(const char *command, const char *argument, unsigned accepted) {
  bool for_compiler = (accepted & OPTION_FLAGS) && strcmp(command, "scan") != 0 && argument[1] &&
                      strchr("DUIOWfgims", argument[1]);
  print_error("unknown option '%s' (%ssee 'datause %s --help')", argument,
              for_compiler ? "compiler flags go after '--'; " : "", command);
}

bool parse_options(char **arguments, unsigned accepted, unsigned formats, struct options *options) {
  *options = (struct options){
      .formats = formats, .jobs = core_count(), .call_depth = DU_DEFAULT_CALL_DEPTH};
  const char *command = *arguments++;
  while (*arguments) {
    const char *argument = *arguments++;
    if (options->given & OPTION_FLAGS) {
      strings_add(&options->flags, argument);
      continue;
    }
    if (is_operand(argument)) {
      strings_add(&options->operands, argument);
      continue;
    }
    const char *value = NULL;
    const struct spelling *spelling = recognise(argument, &value);
    if (!spelling || !(spelling->option & accepted)) {
      reject(command, argument, accepted);
      return false;
    }
    options->given |= spelling->option;
    if (spelling->takes_value && !set_value(options, spelling, value ? value : *arguments++))
      return false;
  }
  options->uses_cache = (accepted & OPTION_CACHE) && !(options->given & OPTION_NO_CACHE);
  return true;
}

void options_free(struct options *options) {
  strings_free(&options->next);
  strings_free(&options->from);
  strings_free(&options->to);
  strings_free(&options->operands);
  strings_free(&options->flags);
}
