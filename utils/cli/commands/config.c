#include "commands/command.h"

#include "base/display.h"
#include "base/output.h"
#include "toolchain/toolchain.h"

#include <stdlib.h>

static const char help[] =
    "Usage: datause config --plugin | --clang\n"
    "\n"
    "Prints a path that a build needs.\n"
    "\n"
    "  --plugin  the plugin, for -fplugin\n"
    "  --clang   the Clang that can load it\n"
    "\n"
    "Examples:\n"
    "  \"$(datause config --clang)\" -fplugin=\"$(datause config --plugin)\" -c main.c\n";

static enum status config(const struct options *options) {
  if (options->operands.count ||
      (options->given != OPTION_PLUGIN && options->given != OPTION_CLANG)) {
    print_error("config needs either --plugin or --clang, and nothing else");
    return STATUS_ERROR;
  }
  char *path = options->given == OPTION_PLUGIN ? find_plugin() : find_clang();
  if (!path)
    return STATUS_ERROR;
  puts(path);
  free(path);
  return flush_stdout() ? STATUS_CLEAN : STATUS_ERROR;
}

const struct command config_command = {
    .name = "config",
    .summary = "print the path of the plugin, or of the matching Clang",
    .help = help,
    .options = OPTION_PLUGIN | OPTION_CLANG,
    .run = config,
};
