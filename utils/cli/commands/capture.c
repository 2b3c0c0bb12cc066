#include "commands/command.h"

#include "base/display.h"
#include "base/path.h"
#include "base/text.h"
#include "capture/capture.h"
#include "units/jobs.h"
#include "units/project.h"
#include "units/save.h"

#include <stdlib.h>

static const char help[] =
    "Usage: datause capture [OPTIONS] -o DIR FILE... [-- COMPILER_FLAGS]\n"
    "       datause capture [OPTIONS] -o DIR -p BUILD_DIR [FILE...] [-- COMPILER_FLAGS]\n"
    "\n"
    "Runs Clang on each file, and writes a unit for 'datause analyze' into DIR.\n"
    "\n"
    "Options:\n"
    "  -p BUILD_DIR     take files and flags from the compile_commands.json there\n"
    "  --print-jobs     run nothing, but print one independent command for each "
    "unit\n" CAPTURE_OPTIONS_HELP "\n"
    "Printed jobs also have --job, --next and --directory, which are not for use by hand.\n"
    "\n"
    "Exit status: 0, or 2 for an error.\n"
    "\n"
    "Examples:\n"
    "  datause capture -o units -p build\n"
    "  datause capture -o units -p build --print-jobs | parallel\n";

/* The user's spelling would mean nothing to a unit from another capture. */
static void name_from_root(struct units *units) {
  char *root = working_directory();
  for (struct unit *unit = units->items; unit < units->items + units->count; unit++) {
    char *real = resolve_path(root, unit->path);
    free(unit->name);
    unit->name = duplicate(path_from(root, real));
    free(real);
  }
  free(root);
  sort_units(units);
}

static void set_directory(struct units *units, const char *directory) {
  char *root = working_directory();
  for (struct unit *unit = units->items; unit < units->items + units->count; unit++) {
    char *path = join_path(root, unit->path);
    free(unit->path);
    unit->path = path;
    unit->directory = resolve_path(root, directory);
    unit->build_flag_count = unit->flags.count;
  }
  free(root);
}

/* `given` is the job of the only unit, if this is a part of a larger plan. */
static bool save_units(struct units *units, const struct options *options,
                       const struct job *given) {
  struct names names = open_names(units, false);
  struct plan plan = make_plan(units);
  bool saved = true;
  for (size_t i = 0; saved && i < units->count; i++) {
    struct strings next = next_files(&plan, &plan.jobs[i]);
    saved = save_unit(options->output, &names, &units->items[i], given ? given : &plan.jobs[i],
                      given ? &options->next : &next);
    strings_free(&next);
  }
  plan_free(&plan);
  names_free(&names);
  return saved;
}

static bool capture_to_folder(struct units *units, const struct options *options,
                              const struct job *given) {
  const char *fault = make_folder(options->output);
  if (fault) {
    print_error("cannot write to %s: %s", options->output, fault);
    return false;
  }
  return capture_units(units, options) && save_units(units, options, given);
}

static void print_summary(const struct units *units, const char *folder) {
  size_t cached = 0;
  for (size_t i = 0; i < units->count; i++)
    cached += units->items[i].is_cached;
  print_remark("%zu unit%s written to %s; %zu from the cache", units->count,
               plural_ending(units->count), folder, cached);
}

static enum status capture_project(struct units *units, const struct options *options,
                                   const struct job *given) {
  if (options->directory)
    set_directory(units, options->directory);
  name_from_root(units);
  bool prints = options->given & OPTION_PRINT_JOBS;
  bool done = prints ? print_jobs(units, options) : capture_to_folder(units, options, given);
  size_t failed = print_failures(units);
  if (done && !prints && !given)
    print_summary(units, options->output);
  return done && !failed ? STATUS_CLEAN : STATUS_ERROR;
}

static enum status capture(const struct options *options) {
  if (!options->output) {
    print_error("capture needs a folder for its units, as in '-o units'");
    return STATUS_ERROR;
  }
  bool has_files = options->operands.count && !options->database;
  struct job job;
  if ((options->directory && !has_files) ||
      (options->job &&
       !(has_files && options->operands.count == 1 && parse_job(options->job, &job)))) {
    print_error("this is not a job that --print-jobs has printed");
    return STATUS_ERROR;
  }
  struct units units = {0};
  enum status status = STATUS_ERROR;
  if (open_project(options, &units))
    status = capture_project(&units, options, options->job ? &job : NULL);
  units_free(&units);
  return status;
}

const struct command capture_command = {
    .name = "capture",
    .summary = "the first half of check: turn each file into a unit",
    .help = help,
    .options = CAPTURE_OPTIONS | OPTION_OUTPUT | OPTION_DATABASE | OPTION_FLAGS |
               OPTION_PRINT_JOBS | OPTION_JOB | OPTION_NEXT | OPTION_DIRECTORY,
    .run = capture,
};
