#include "flags.h"

#include "display.h"
#include "file.h"

#include <fnmatch.h>

enum treatment { KEEP, KEEP_WITH_VALUE, DROP, DROP_WITH_VALUE };

/* The first pattern that matches decides. */
static const struct {
  const char *pattern;
  enum treatment treatment;
} rules[] = {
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
    {"-[DUI]", KEEP_WITH_VALUE},
    /* What to produce, and where. */
    {"-[cSE]", DROP},
    {"-o", DROP_WITH_VALUE},
    {"-o*", DROP},
    {"--output", DROP_WITH_VALUE},
    {"--output=*", DROP},
    /* Dependency files and entries for a compilation database. */
    {"-M[FTQJ]", DROP_WITH_VALUE},
    {"-M*", DROP},
    {"-Wp,-MD,*", DROP},
    {"-Wp,-MMD,*", DROP},
    {"--write*-dependencies", DROP},
    /* Other by-products. */
    {"-save-temps*", DROP},
    {"--save-temps*", DROP},
    {"-save-stats*", DROP},
    {"-ftime-trace*", DROP},
    {"-fproc-stat-report*", DROP},
    {"-serialize-diagnostics", DROP_WITH_VALUE},
    {"--serialize-diagnostics", DROP_WITH_VALUE},
    /* The flags of a build that already uses the plugin. */
    {"-fplugin=*datause.so", DROP},
    {"-fplugin-arg-datause-*", DROP},
};

static enum treatment treatment_of(const char *flag) {
  for (size_t i = 0; i < LENGTH(rules); i++)
    if (fnmatch(rules[i].pattern, flag, 0) == 0)
      return rules[i].treatment;
  return KEEP;
}

bool filter_flags(const struct strings *flags, struct strings *kept) {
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
      strings_add(kept, flag);
    if (treatment == KEEP_WITH_VALUE)
      strings_add(kept, flags->items[i]);
  }
  return true;
}

bool flags_name_language(const struct strings *flags) {
  for (size_t i = 0; i < flags->count; i++)
    if (fnmatch("-x*", flags->items[i], 0) == 0)
      return true;
  return false;
}
