#include "base/write.h"

#include "base/memory.h"
#include "base/path.h"
#include "base/signals.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int write_all(int descriptor, const struct buffer *text) {
  for (size_t done = 0; done < text->size;) {
    ssize_t count = write(descriptor, text->bytes + done, text->size - done);
    if (count < 0)
      return errno;
    done += (size_t)count;
  }
  return 0;
}

int write_and_close(int descriptor, const struct buffer *text) {
  if (descriptor < 0)
    return errno;
  int error = write_all(descriptor, text);
  return close(descriptor) != 0 && !error ? errno : error;
}

static mode_t mode_for(const char *path) {
  struct stat status;
  if (stat(path, &status) == 0)
    return status.st_mode & 0777;
  mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

static int write_and_rename(char *temporary, const char *path, const struct buffer *text) {
  int descriptor = mkstemp(temporary);
  if (descriptor < 0)
    return errno;
  /* Some file systems have no modes, which is no reason to lose the text. */
  fchmod(descriptor, mode_for(path));
  int error = write_and_close(descriptor, text);
  if (!error && rename(temporary, path) != 0)
    error = errno;
  if (error)
    unlink(temporary);
  return error;
}

int replace_file(const char *path, const struct buffer *text) {
  /* A symbolic link stays, and its target is replaced. */
  char *resolved = realpath(path, NULL);
  const char *target = resolved ? resolved : path;
  char *folder = folder_of(target);
  char *temporary = format("%s/" UNFINISHED_PREFIX "XXXXXX", folder);
  struct held_signals signals = hold_signals();
  int error = write_and_rename(temporary, target, text);
  release_signals(&signals);
  free(temporary);
  free(folder);
  free(resolved);
  return error;
}
