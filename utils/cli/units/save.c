#include "units/save.h"

#include "base/display.h"
#include "base/path.h"
#include "base/write.h"
#include "units/unit_file.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* It must survive archives and other file systems, and never be hidden. */
static char *path_of_unit(const char *folder, const char *source, size_t build) {
  char *stem = format("%.64s", base_name(source));
  for (char *at = stem; *at; at++)
    if (!isalnum((unsigned char)*at) && (*at != '.' || at == stem))
      *at = '_';
  char *path =
      format("%s/%s-%016" PRIx64 "-%zu" UNIT_SUFFIX, folder, stem, weight_of_name(source), build);
  free(stem);
  return path;
}

static void remove_builds_from(const char *folder, const char *source, size_t first) {
  /* An earlier capture may have left gaps, if its jobs went to several folders. */
  enum { MAX_GAP = 16 };
  for (size_t build = first, gap = 0; gap < MAX_GAP; build++) {
    char *path = path_of_unit(folder, source, build);
    gap = unlink(path) == 0 ? 0 : gap + 1;
    free(path);
  }
}

/* Links can only be followed where the sources are, so files get their final names now. */
static void rename_files(struct names *names, struct unit *unit, struct buffer *sil) {
  struct du_program *program = du_program_new();
  if (!program)
    out_of_memory();
  if (!parse_unit(program, names, unit, sil))
    unit->failure = format("cannot load its SIL: %s", du_program_error(program));
  buffer_free(sil);
  FILE *out = open_memstream(&sil->bytes, &sil->size);
  if (!out || (!unit->failure && !du_print_sil(program, out)) || fclose(out) != 0)
    out_of_memory();
  du_program_free(program);
}

bool save_unit(const char *folder, struct names *names, struct unit *unit, const struct job *job,
               const struct strings *next) {
  struct buffer sil = {0};
  if (!unit->failure && !spool_get(&names->units->spool, &unit->sil, &sil))
    return false;
  if (!unit->failure)
    rename_files(names, unit, &sil);
  char *ticket = spell_job(job);
  struct buffer text = write_unit_file(
      &(struct unit_file){.version = DATAUSE_VERSION,
                          .source = unit->name,
                          .directory = unit->directory ? unit->directory : names->here,
                          .root = names->here,
                          .failure = unit->failure,
                          .job = ticket,
                          .next = *next,
                          .body = unit->failure ? unit->compiler_output : sil});
  char *path = path_of_unit(folder, unit->name, job->build);
  int error = replace_file(path, &text);
  if (error) {
    print_error("cannot write %s: %s", path, strerror(error));
    unlink(path);
  }
  remove_builds_from(folder, unit->name, job->build_count);
  free(path);
  buffer_free(&text);
  free(ticket);
  buffer_free(&sil);
  return !error;
}
