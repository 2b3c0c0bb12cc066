#include "toolchain/flags.h"

#include "base/display.h"
#include "base/file.h"
#include "toolchain/response.h"

#include <fnmatch.h>
#include <stdlib.h>

static const struct flag_rule rules[] = {
    /* Their values can look like flags or sources. */
    {"-Xclang", KEEP_WITH_VALUE},
    {"-Xpreprocessor", KEEP_WITH_VALUE},
    {"-Xassembler", KEEP_WITH_VALUE},
    {"-Xlinker", KEEP_WITH_VALUE},
    {"-mllvm", KEEP_WITH_VALUE},
    {"-include", KEEP_WITH_VALUE},
    {"-imacros", KEEP_WITH_VALUE},
    {"-isystem", KEEP_WITH_VALUE},
    {"-iquote", KEEP_WITH_VALUE},
    {"-idirafter", KEEP_WITH_VALUE},
    {"-iprefix", KEEP_WITH_VALUE},
    {"-iwithprefix", KEEP_WITH_VALUE},
    {"-iwithprefixbefore", KEEP_WITH_VALUE},
    {"-iwithsysroot", KEEP_WITH_VALUE},
    {"-isysroot", KEEP_WITH_VALUE},
    {"-isystem-after", KEEP_WITH_VALUE},
    {"-cxx-isystem", KEEP_WITH_VALUE},
    {"-stdlib++-isystem", KEEP_WITH_VALUE},
    {"-iframework", KEEP_WITH_VALUE},
    {"-ivfsoverlay", KEEP_WITH_VALUE},
    {"-include-pch", KEEP_WITH_VALUE},
    {"-resource-dir", KEEP_WITH_VALUE},
    {"-target", KEEP_WITH_VALUE},
    {"-arch", KEEP_WITH_VALUE},
    {"--config", KEEP_WITH_VALUE},
    {"--include", KEEP_WITH_VALUE},
    {"--std", KEEP_WITH_VALUE},
    {"--sysroot", KEEP_WITH_VALUE},
    {"-[BDFIUx]", KEEP_WITH_VALUE},
    /* What to produce, and where. */
    {"-[cSE]", DROP},
    {"-o", DROP_WITH_VALUE},
    {"-o*", DROP},
    {"--output", DROP_WITH_VALUE},
    {"--output=*", DROP},
    /* Dependency files and entries for a compilation database. */
    {"-M[FTQJ]", DROP_WITH_VALUE},
    {"-M*", DROP},
    {"-Wp,-M*", DROP},
    {"-gen-cdb-fragment-path", DROP_WITH_VALUE},
    {"--write*-dependencies", DROP},
    /* Other by-products. */
    {"-save-temps*", DROP},
    {"--save-temps*", DROP},
    {"-save-stats*", DROP},
    {"-ftime-trace*", DROP},
    {"-fproc-stat-report*", DROP},
    {"-fcrash-diagnostics*", DROP},
    {"-fmodule-output*", DROP},
    {"-f*optimization-record*", DROP},
    {"-ftest-coverage", DROP},
    {"--coverage", DROP},
    {"-serialize-diagnostics", DROP_WITH_VALUE},
    {"--serialize-diagnostics", DROP_WITH_VALUE},
    /* The flags of a build that already uses the plugin. */
    {"-fplugin=*datause.so", DROP},
    {"-fplugin-arg-datause-*", DROP},
};

enum treatment match_flag(const struct flag_rule *table, size_t count, const char *flag) {
  for (size_t i = 0; flag[0] == '-' && i < count; i++) {
    /* A database has thousands of flags, and most differ from a pattern at once. */
    char second = table[i].pattern[1];
    if ((second == flag[1] || second == '[') && fnmatch(table[i].pattern, flag, 0) == 0)
      return table[i].treatment;
  }
  return UNLISTED;
}

enum treatment treatment_of(const char *flag) {
  enum treatment treatment = match_flag(rules, LENGTH(rules), flag);
  return treatment == UNLISTED ? KEEP : treatment;
}

static bool keep_harmless(const struct strings *flags, struct strings *kept) {
  for (size_t i = 0; i < flags->count; i++) {
    const char *flag = flags->items[i];
    if (flag[0] != '-' && file_kind_of(flag) == FILE_SOURCE) {
      print_error("%s: source files go before '--'", flag);
      return false;
    }
    enum treatment treatment = treatment_of(flag);
    bool has_value = treatment == KEEP_WITH_VALUE || treatment == DROP_WITH_VALUE;
    if (has_value && ++i == flags->count) {
      print_error("the compiler flag %s needs a value", flag);
      return false;
    }
    if (treatment == KEEP || treatment == KEEP_WITH_VALUE)
      strings_add_copy(kept, flag);
    if (treatment == KEEP_WITH_VALUE)
      strings_add_copy(kept, flags->items[i]);
  }
  return true;
}

bool filter_flags(const struct strings *flags, struct strings *kept) {
  struct strings expanded = {0};
  char *fault = expand_response_files(flags, ".", &expanded);
  if (fault)
    print_error("%s", fault);
  bool filtered = !fault && keep_harmless(&expanded, kept);
  strings_free_all(&expanded);
  free(fault);
  return filtered;
}

bool flags_name_language(const struct strings *flags) {
  for (size_t i = 0; i < flags->count; i++)
    if (fnmatch("-x*", flags->items[i], 0) == 0)
      return true;
  return false;
}
