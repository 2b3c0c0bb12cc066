#include "capture/cache_trim.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"
#include "base/write.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HOUR = 60 * 60, MAX_AGE = 30 * 24 * HOUR };
static const uint64_t max_size = UINT64_C(2) << 30;

struct stored {
  char *name;
  time_t used;
  uint64_t size;
};

/* Listing a large cache would cost a small run more than its own work. */
static bool is_due(int folder, time_t now) {
  static const char stamp[] = "last-trimmed";
  struct stat status;
  if (fstatat(folder, stamp, &status, 0) == 0 && labs(now - status.st_mtime) < HOUR)
    return false;
  int descriptor = openat(folder, stamp, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor >= 0) {
    futimens(descriptor, NULL);
    close(descriptor);
  }
  return true;
}

static bool is_ours(const char *name) {
  if (starts_with(name, UNFINISHED_PREFIX))
    return strlen(name) == strlen(UNFINISHED_PREFIX "XXXXXX");
  return strspn(name, "0123456789abcdef") == HASH_DIGITS && equal(name + HASH_DIGITS, ENTRY_SUFFIX);
}

static int newest_first(const void *a, const void *b) {
  time_t first = ((const struct stored *)a)->used;
  time_t second = ((const struct stored *)b)->used;
  return (first < second) - (first > second);
}

static void remove_oldest(DIR *folder, time_t start) {
  struct stored *files = NULL;
  size_t count = 0;
  size_t capacity = 0;
  int descriptor = dirfd(folder);
  if (descriptor < 0 || !is_due(descriptor, start))
    return;
  for (const struct dirent *entry; (entry = readdir(folder));) {
    struct stat status;
    if (!is_ours(entry->d_name) || fstatat(descriptor, entry->d_name, &status, 0) != 0)
      continue;
    files = grow(files, count, &capacity, sizeof *files);
    files[count++] =
        (struct stored){duplicate(entry->d_name), status.st_mtime, (uint64_t)status.st_size};
  }
  if (files)
    qsort(files, count, sizeof *files, newest_first);
  uint64_t size = 0;
  for (size_t i = 0; i < count; i++) {
    size += files[i].size;
    if (files[i].used < start && (size > max_size || start - files[i].used > MAX_AGE))
      unlinkat(descriptor, files[i].name, 0);
    free(files[i].name);
  }
  free(files);
}

void trim_cache(const char *folder, time_t start) {
  DIR *listing = opendir(folder);
  if (!listing)
    return;
  remove_oldest(listing, start);
  closedir(listing);
}
