#include "units/spool.h"

#include "base/display.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/scratch.h"
#include "base/write.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_HELD_SIZE = 16 << 20 };

static bool open_spool(struct spool *spool) {
  struct scratch scratch;
  if (!open_scratch(&scratch))
    return false;
  char *path = join_path(scratch.path, "spool");
  spool->descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  spool->is_open = spool->descriptor >= 0;
  if (!spool->is_open)
    print_error("cannot write %s: %s", path, strerror(errno));
  free(path);
  close_scratch(&scratch);
  return spool->is_open;
}

bool spool_put(struct spool *spool, const struct buffer *text, struct spooled *place) {
  *place = (struct spooled){.exists = true,
                            .offset = spool->size,
                            .size = text->size,
                            .hash = hash_of(text->bytes, text->size)};
  if (spool->held_size + text->size <= MAX_HELD_SIZE) {
    place->held = memcpy(allocate(text->size, 1), text->bytes, text->size);
    strings_add(&spool->held, place->held);
    spool->held_size += text->size;
    return true;
  }
  if (!spool->is_open && !open_spool(spool))
    return false;
  int error = write_all(spool->descriptor, text);
  if (error) {
    print_error("cannot write a temporary file (see TMPDIR): %s", strerror(error));
    return false;
  }
  spool->size += text->size;
  return true;
}

bool spool_get(const struct spool *spool, const struct spooled *place, struct buffer *text) {
  *text = (struct buffer){allocate(place->size + 1, 1), 0};
  if (place->held) {
    memcpy(text->bytes, place->held, place->size);
    text->size = place->size;
  }
  while (text->size < place->size) {
    ssize_t count = pread(spool->descriptor, text->bytes + text->size, place->size - text->size,
                          (off_t)(place->offset + text->size));
    if (count <= 0) {
      print_error("cannot read a temporary file: %s", strerror(count ? errno : EIO));
      buffer_free(text);
      return false;
    }
    text->size += (size_t)count;
  }
  return true;
}

void spool_free(struct spool *spool) {
  if (spool->is_open)
    close(spool->descriptor);
  strings_free_all(&spool->held);
  *spool = (struct spool){0};
}
