#include "units/jobs.h"

#include "base/output.h"
#include "base/path.h"
#include "toolchain/toolchain.h"
#include "units/plan.h"

#include <stdlib.h>
#include <string.h>

static void print_word(const char *word) {
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=@_";
  if (*word && !word[strspn(word, plain)]) {
    fputs(word, stdout);
    return;
  }
  putchar('\'');
  for (; *word; word++) {
    if (*word == '\'')
      fputs("'\\''", stdout);
    else if (*word == '\n')
      fputs("'\"${nl%.}\"'", stdout);
    else
      putchar(*word);
  }
  putchar('\'');
}

static bool has_line_break(const struct strings *words) {
  for (size_t i = 0; i < words->count; i++)
    if (strchr(words->items[i], '\n'))
      return true;
  return false;
}

static void print_command(const char *root, const struct strings *words) {
  /* A shell has no other way to write a line break within one line. */
  if (strchr(root, '\n') || has_line_break(words))
    fputs("nl=$(printf '\\n.'); ", stdout);
  fputs("cd ", stdout);
  print_word(root);
  fputs(" &&", stdout);
  for (size_t i = 0; i < words->count; i++) {
    putchar(' ');
    print_word(words->items[i]);
  }
  putchar('\n');
}

static void add_option(struct strings *words, const char *name, const char *value) {
  if (!value)
    return;
  strings_add(words, name);
  strings_add(words, value);
}

static void print_job(const struct unit *unit, const struct plan *plan, const struct job *job,
                      const struct options *options, const char *self, const char *root) {
  char *ticket = spell_job(job);
  char *source = format("%s%s", unit->path[0] == '-' ? "./" : "", unit->path);
  struct strings next = next_files(plan, job);
  struct strings words = {0};
  add_option(&words, self, "capture");
  add_option(&words, "-o", options->output);
  strings_add(&words, source);
  add_option(&words, "--cache", options->cache);
  if (!options->uses_cache)
    strings_add(&words, "--no-cache");
  add_option(&words, "--directory", unit->directory);
  add_option(&words, "--job", ticket);
  for (size_t i = 0; i < next.count; i++)
    add_option(&words, "--next", next.items[i]);
  strings_add(&words, "--");
  for (size_t i = 0; i < unit->flags.count; i++)
    strings_add(&words, unit->flags.items[i]);
  print_command(root, &words);
  strings_free(&words);
  strings_free(&next);
  free(source);
  free(ticket);
}

bool print_jobs(const struct units *units, const struct options *options) {
  char *self = find_self();
  if (!self)
    return false;
  char *root = working_directory();
  struct plan plan = make_plan(units);
  for (size_t i = 0; i < units->count; i++)
    if (!units->items[i].failure)
      print_job(&units->items[i], &plan, &plan.jobs[i], options, self, root);
  plan_free(&plan);
  free(root);
  free(self);
  return flush_stdout();
}
