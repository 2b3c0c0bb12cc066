#include "base/scratch.h"

#include "base/display.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/write.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

bool open_scratch(struct scratch *scratch) {
  const char *parent = getenv("TMPDIR");
  if (!parent || !*parent)
    parent = "/tmp";
  char *here = working_directory();
  char *absolute = join_path(here, parent);
  scratch->path = format("%s/datause-XXXXXX", absolute);
  free(absolute);
  free(here);
  scratch->signals = hold_signals();
  if (mkdtemp(scratch->path))
    return true;
  print_error("cannot make a temporary directory in %s: %s", parent, strerror(errno));
  free(scratch->path);
  release_signals(&scratch->signals);
  return false;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status, (void)kind, (void)place;
  remove(path);
  return 0;
}

void close_scratch(struct scratch *scratch) {
  nftw(scratch->path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
  free(scratch->path);
  release_signals(&scratch->signals);
}

bool write_to_scratch(const struct scratch *scratch, const char *name, const struct buffer *text) {
  char *path = join_path(scratch->path, name);
  int error = replace_file(path, text);
  if (error)
    print_error("cannot write %s: %s", path, strerror(error));
  free(path);
  return !error;
}
