#include "toolchain/entry.h"

#include "base/file.h"
#include "base/path.h"
#include "base/text.h"
#include "toolchain/compiler.h"
#include "toolchain/flags.h"
#include "toolchain/precompiled.h"
#include "toolchain/response.h"

#include <stdlib.h>
#include <string.h>

/* These come before the rules for any compile. None changes what the source means. */
static const struct flag_rule rules[] = {
    /* Warnings, debugging information and the look of messages. */
    {"-Wp,*", UNLISTED},
    {"-W*", DROP},
    {"-w", DROP},
    {"-v", DROP},
    {"-H", DROP},
    {"-pedantic*", DROP},
    {"-gen-cdb-fragment-path", UNLISTED},
    {"-g*", DROP},
    {"-fdiagnostics-*", DROP},
    {"-f*color-diagnostics", DROP},
    {"-fmax-errors=*", DROP},
    {"-f*-prefix-map=*", DROP},
    {"--driver-mode=g*", DROP},
    /* Assembling and linking. */
    {"-pipe", DROP},
    {"-Xassembler", DROP_WITH_VALUE},
    {"-Xlinker", DROP_WITH_VALUE},
    {"-[LTeluz]", DROP_WITH_VALUE},
    {"-[Ll]*", DROP},
    {"-framework", DROP_WITH_VALUE},
    {"-rpath", DROP_WITH_VALUE},
    {"-flto*", DROP},
    {"-f*fat-lto-objects", DROP},
    {"-f*use-linker-plugin", DROP},
    /* Profiles, coverage, modules and plugins, which read or write files of the build. */
    {"-fprofile-*", DROP},
    {"-fauto-profile*", DROP},
    {"-fcs-profile-*", DROP},
    {"-fcoverage-*", DROP},
    {"-fbranch-probabilities", DROP},
    {"-fstack-usage", DROP},
    {"-fmodules-ts", DROP},
    {"-fmodules-cache-path=*", DROP},
    {"-fmodule-mapper=*", DROP},
    {"-fdeps-*", DROP},
    {"-fpch-*", DROP},
    {"-fplugin*", DROP},
    {"-fpass-plugin=*", DROP},
    {"-index-store-path", DROP_WITH_VALUE},
    {"-mllvm", DROP_WITH_VALUE},
    /* GCC's own. The rest of them are dropped when Clang rejects them. */
    {"--param", DROP_WITH_VALUE},
    {"--param=*", DROP},
    {"-aux-info", DROP_WITH_VALUE},
    {"-dumpbase", DROP_WITH_VALUE},
    {"-dumpbase-ext", DROP_WITH_VALUE},
    {"-dumpdir", DROP_WITH_VALUE},
    {"-imultilib", DROP_WITH_VALUE},
    {"-wrapper", DROP_WITH_VALUE},
    {"-specs", DROP_WITH_VALUE},
    {"-specs=*", DROP},
    {"--specs=*", DROP},
    {"-fanalyzer*", DROP},
    {"-fcallgraph-info*", DROP},
    {"-fconcepts*", DROP},
    {"-fconserve-stack", DROP},
    {"-fdump-*", DROP},
    {"-fopt-info*", DROP},
    {"-f*ipa-*", DROP},
    {"-f*tree-*", DROP},
    {"-f*var-tracking*", DROP},
    {"-f*lifetime-dse*", DROP},
    {"-fno-allow-store-data-races", DROP},
    {"-fno-gnu-unique", DROP},
    {"-m*accumulate-outgoing-args", DROP},
    {"-mindirect-branch*", DROP},
    {"-mpreferred-stack-boundary=*", DROP},
};

/* For what follows -Xclang. */
static const struct flag_rule front_end_rules[] = {
    {"-emit-*", DROP},
    {"-fno-pch-timestamp", DROP},
    {"-load", DROP_WITH_VALUE},
    {"-add-plugin", DROP_WITH_VALUE},
    {"-plugin-arg-*", DROP_WITH_VALUE},
    {"-dependency-file", DROP_WITH_VALUE},
    {"-dependency-dot", DROP_WITH_VALUE},
    {"-header-include-file", DROP_WITH_VALUE},
    {"-serialize-diagnostic-file", DROP_WITH_VALUE},
    {"-MT", DROP_WITH_VALUE},
};

/* It borrows its strings, except for `flags`. */
struct reading {
  const struct entry *entry;
  const struct strings *words;
  size_t at;
  const char *language;        /* of the files that follow; null for that of their names */
  const char *source_language; /* as it was at the source */
  bool has_met_source, is_front_end;
  struct strings headers, precompiled;
  struct strings *flags;
};

static const char *next_word(struct reading *reading) {
  return reading->at < reading->words->count ? reading->words->items[reading->at++] : "";
}

/* The value of a flag that came after -Xclang has an -Xclang of its own. */
static const char *next_value(struct reading *reading) {
  const char *word = next_word(reading);
  return equal(word, "-Xclang") ? next_word(reading) : word;
}

static bool read_inclusion(struct reading *reading, const char *flag) {
  if (equal(flag, "-include-pch"))
    strings_add(&reading->precompiled, next_value(reading));
  else if (equal(flag, "-include") || equal(flag, "--include"))
    strings_add(&reading->headers, next_value(reading));
  else if (starts_with(flag, "-include"))
    strings_add(&reading->headers, flag + strlen("-include"));
  else if (starts_with(flag, "--include="))
    strings_add(&reading->headers, flag + strlen("--include="));
  else
    return false;
  return true;
}

static void read_front_end_flag(struct reading *reading, const char *flag) {
  if (read_inclusion(reading, flag))
    return;
  enum treatment treatment = match_flag(front_end_rules, LENGTH(front_end_rules), flag);
  if (treatment == DROP_WITH_VALUE)
    next_value(reading);
  if (treatment == UNLISTED) {
    strings_add_copy(reading->flags, "-Xclang");
    strings_add_copy(reading->flags, flag);
  }
}

static void read_plain_flag(struct reading *reading, const char *flag) {
  enum treatment treatment = match_flag(rules, LENGTH(rules), flag);
  if (treatment == UNLISTED)
    treatment = treatment_of(flag);
  if (treatment == KEEP || treatment == KEEP_WITH_VALUE)
    strings_add_copy(reading->flags, flag);
  if (treatment == KEEP_WITH_VALUE)
    strings_add_copy(reading->flags, next_word(reading));
  if (treatment == DROP_WITH_VALUE)
    next_word(reading);
}

/* Every input is dropped: the entry says which of them it is about. */
static void read_input(struct reading *reading, const char *path) {
  if (reading->has_met_source || !equal(base_name(path), base_name(reading->entry->file)))
    return;
  reading->has_met_source = true;
  reading->source_language = reading->language;
}

static void read_word(struct reading *reading) {
  const char *word = next_word(reading);
  if (word[0] != '-' || !word[1] || equal(word, "--")) {
    read_input(reading, word);
  } else if (starts_with(word, "-x")) {
    const char *language = word[2] ? word + 2 : next_word(reading);
    reading->language = equal(language, "none") ? NULL : language;
  } else if (starts_with(word, "-cc1")) {
    reading->is_front_end = true;
  } else if (equal(word, "-Xclang")) {
    read_front_end_flag(reading, next_word(reading));
  } else if (!read_inclusion(reading, word)) {
    read_plain_flag(reading, word);
  }
}

static const char *language_of(const struct reading *reading, const struct compiler *compiler) {
  const char *named = reading->has_met_source ? reading->source_language : reading->language;
  if (named || !compiler->is_cxx)
    return named;
  if (ends_with(reading->entry->file, ".i"))
    return "c++-cpp-output";
  return ends_with(reading->entry->file, ".c") ? "c++" : NULL;
}

static enum entry_kind kind_of(const char *file, const char *language) {
  static const char *const languages[] = {"c", "c++", "cpp-output", "c++-cpp-output"};
  static const char *const linked[] = {"*.o",  "*.obj", "*.lo",       "*.a",
                                       "*.la", "*.so",  "*.so.[0-9]*"};
  if (language && ends_with(language, "-header"))
    return ENTRY_NO_CODE;
  if (language)
    return matches_any(language, languages, LENGTH(languages)) ? ENTRY_SOURCE : ENTRY_FOREIGN;
  if (file_kind_of(file) == FILE_SOURCE)
    return ENTRY_SOURCE;
  if (file_kind_of(file) == FILE_HEADER || matches_any(base_name(file), linked, LENGTH(linked)))
    return ENTRY_NO_CODE;
  return ENTRY_FOREIGN;
}

static void add_inclusions(const struct reading *reading) {
  const char *directory = reading->entry->directory;
  for (size_t i = 0; i < reading->precompiled.count; i++)
    include_source_of(reading->precompiled.items[i], directory, &reading->headers, reading->flags);
  for (size_t i = 0; i < reading->headers.count; i++)
    include_as_text(reading->headers.items[i], directory, reading->flags);
}

static enum entry_kind read_command(const struct entry *entry, const struct strings *words,
                                    struct strings *flags) {
  struct compiler compiler = identify_compiler(words);
  struct reading reading = {
      .entry = entry, .words = words, .at = compiler.first_flag, .flags = flags};
  /* Unlike -w, this also lifts the errors that Clang makes of what GCC only warns about. */
  strings_add_copy(flags, "-Wno-everything");
  if (compiler.target)
    strings_add(flags, format("--target=%s", compiler.target));
  while (reading.at < words->count)
    read_word(&reading);
  add_inclusions(&reading);
  for (size_t i = 0; i < compiler.search_flags.count; i++)
    strings_add_copy(flags, compiler.search_flags.items[i]);
  const char *language = language_of(&reading, &compiler);
  if (language)
    strings_add(flags, format("-x%s", language));
  enum entry_kind kind = kind_of(entry->file, language);
  strings_free(&reading.headers);
  strings_free(&reading.precompiled);
  compiler_free(&compiler);
  return kind == ENTRY_SOURCE && reading.is_front_end ? ENTRY_FRONT_END : kind;
}

struct translation translate_entry(const struct entry *entry) {
  struct strings words = {0};
  struct translation translation = {
      .failure = expand_response_files(&entry->arguments, entry->directory, &words)};
  translation.kind = read_command(entry, &words, &translation.flags);
  strings_free_all(&words);
  return translation;
}

void translation_free(struct translation *translation) {
  strings_free_all(&translation->flags);
  free(translation->failure);
}
