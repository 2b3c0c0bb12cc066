#include "base/progress.h"

#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

static void draw(const struct progress *progress) {
  static const char full[] = "########################";
  if (!progress->is_shown)
    return;
  int width = (int)sizeof full - 1;
  int filled = (int)(progress->done * (size_t)width / progress->total);
  fprintf(stderr, ERASE_LINE "[%-*.*s] %zu/%zu files", width, filled, full, progress->done,
          progress->total);
  fflush(stderr);
}

struct progress start_progress(size_t total) {
  const char *terminal = getenv("TERM");
  bool can_draw = isatty(STDERR_FILENO) && !(terminal && equal(terminal, "dumb"));
  struct progress progress = {.is_shown = can_draw && total > 1, .total = total};
  draw(&progress);
  return progress;
}

void advance_progress(struct progress *progress) {
  progress->done++;
  draw(progress);
}

void end_progress(const struct progress *progress) {
  if (!progress->is_shown)
    return;
  fputs(ERASE_LINE, stderr);
  fflush(stderr);
}
