/* The datause command: chooses a command and runs it. */
#include "base/display.h"
#include "base/output.h"
#include "base/path.h"
#include "commands/command.h"

#include <locale.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const struct command *const commands[] = {
    &check_command,   &scan_command,  &capture_command, &analyze_command,
    &explain_command, &slice_command, &flows_command,   &contracts_command,
    &clangd_command,  &dump_command,  &config_command};

static void print_overview(void) {
  puts("Usage: datause COMMAND [ARGUMENTS]\n"
       "       datause --help | --version\n"
       "\n"
       "Proves which inputs of a C or C++ program have no effect on its outputs.\n"
       "\n"
       "Commands:");
  for (size_t i = 0; i < LENGTH(commands); i++)
    printf("  %-11s%s\n", commands[i]->name, commands[i]->summary);
  puts("\n"
       "Examples:\n"
       "  datause check main.c\n"
       "  datause check src/*.c -- -Iinclude -DNDEBUG\n"
       "  datause check -p build\n"
       "  datause scan -- make -j8\n"
       "  clang-" DATAUSE_CLANG_MAJOR " -fplugin=\"$(datause config --plugin)\" -c main.c\n"
       "\n"
       "'datause COMMAND --help' describes one command.");
}

static enum status status_of_printing(void) { return flush_stdout() ? STATUS_CLEAN : STATUS_ERROR; }

static bool pass_on(char **arguments, struct options *options) {
  bool asks_help = arguments[1] && !arguments[2] &&
                   (strcmp(arguments[1], "--help") == 0 || strcmp(arguments[1], "-h") == 0);
  *options = (struct options){.given = asks_help ? OPTION_HELP : 0};
  while (*++arguments)
    strings_add(&options->flags, *arguments);
  return true;
}

static enum status run_command(const struct command *command, char **arguments) {
  struct options options;
  enum status status = STATUS_ERROR;
  bool parsed = command->passes_on ? pass_on(arguments, &options)
                                   : parse_options(arguments, command->options | OPTION_HELP,
                                                   command->formats, &options);
  if (parsed && (options.given & OPTION_HELP)) {
    fputs(command->help, stdout);
    status = status_of_printing();
  } else if (parsed) {
    status = command->run(&options);
  }
  options_free(&options);
  return status;
}

static enum status dispatch(char **arguments) {
  const char *name = arguments[0];
  for (size_t i = 0; i < LENGTH(commands); i++)
    if (strcmp(name, commands[i]->name) == 0)
      return run_command(commands[i], arguments);
  if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0) {
    print_overview();
    return status_of_printing();
  }
  if (strcmp(name, "--version") == 0) {
    puts("datause " DATAUSE_VERSION " (for Clang " DATAUSE_CLANG_MAJOR ")");
    return status_of_printing();
  }
  if (name[0] != '-' && file_kind_of(name) != FILE_OTHER)
    print_error("unknown command '%s' (try 'datause check %s')", name, name);
  else
    print_error("unknown %s '%s' (see 'datause --help')", name[0] == '-' ? "option" : "command",
                name);
  return STATUS_ERROR;
}

int main(int argc, char **argv) {
  /* Sources are UTF-8 whatever the user's locale, and wcwidth must know that. */
  setlocale(LC_CTYPE, "C.UTF-8");
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
  /* Flow tables run to many megabytes. */
  static char output_buffer[1 << 16];
  if (!isatty(STDOUT_FILENO))
    setvbuf(stdout, output_buffer, _IOFBF, sizeof output_buffer);
  /* A limit on the size of files is then a write error like any other. */
  signal(SIGXFSZ, SIG_IGN);
  if (argc && strcmp(base_name(argv[0]), "datause-clangd") == 0)
    return (int)run_command(&clangd_command, argv);
  if (argc < 2) {
    print_error("no command given (see 'datause --help')");
    return STATUS_ERROR;
  }
  return (int)dispatch(argv + 1);
}
