/* A new file changes a compile if it has the name by which a header was included, and lies on the
 * search path or beside a file that includes. Clang does not say what those names were, so every
 * name is tried that a header has from a folder of either kind. */
#include "capture/snapshot.h"

#include "base/file.h"
#include "base/path.h"

#include <stdlib.h>
#include <string.h>

/* A name is numbered so that a folder can remember it in one byte. */
struct name {
  char *text;
  size_t number;
  struct hash hash;
};

enum presence { NOT_TRIED, ABSENT, PRESENT, YOUNG };

struct folder {
  char *path;
  unsigned char *presence; /* by the number of a name */
  size_t capacity;
};

struct file {
  bool is_readable;
  struct hash hash;
  struct strings tested; /* the names in its __has_include tests */
};

struct names {
  const struct name **items;
  size_t count, capacity;
};

static bool is_after(struct timespec a, struct timespec b) {
  return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

struct snapshot open_snapshot(void) {
  struct snapshot snapshot = {0};
  clock_gettime(CLOCK_REALTIME, &snapshot.start);
  /* Files are stamped by a clock that lags. Once it has passed the start, a change shows. */
  struct timespec stamp;
  for (int tries = 0; tries < 40; tries++) {
    if (clock_gettime(CLOCK_REALTIME_COARSE, &stamp) != 0 || is_after(stamp, snapshot.start))
      break;
    nanosleep(&(struct timespec){.tv_nsec = 500000}, NULL);
  }
  return snapshot;
}

static enum presence look_for(const struct snapshot *snapshot, const char *folder,
                              const char *name) {
  char *path = join_path(folder, name);
  struct stat status;
  bool exists = stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
  free(path);
  if (!exists)
    return ABSENT;
  /* Some file systems keep only whole seconds. */
  status.st_ctim.tv_sec += status.st_ctim.tv_nsec == 0;
  return is_after(status.st_ctim, snapshot->start) ? YOUNG : PRESENT;
}

static void find_tests(const struct buffer *text, struct strings *tested) {
  static const char test[] = "__has_include";
  const char *end = text->bytes + text->size;
  for (const char *at = text->bytes; (at = memmem(at, (size_t)(end - at), test, strlen(test)));) {
    at += strlen(test);
    at += strspn(at, "_next \t(");
    if (*at == '<' || *at == '"')
      strings_add(tested, format("%.*s", (int)strcspn(at + 1, ">\"\n"), at + 1));
  }
}

static const struct file *file_at(struct snapshot *snapshot, const char *path) {
  void **slot = table_slot(&snapshot->files, path);
  if (*slot)
    return *slot;
  struct file *file = *slot = allocate(1, sizeof *file);
  struct buffer text;
  file->is_readable = !read_file(path, &text);
  if (file->is_readable) {
    file->hash = hash_of(text.bytes, text.size);
    find_tests(&text, &file->tested);
  }
  buffer_free(&text);
  return file;
}

static void add_name(struct snapshot *snapshot, const char *text, struct names *names) {
  void **slot = table_slot(&snapshot->names, text);
  if (!*slot) {
    struct name *name = *slot = allocate(1, sizeof *name);
    *name = (struct name){duplicate(text), snapshot->names.count, hash_of(text, strlen(text))};
  }
  names->items = grow(names->items, names->count, &names->capacity, sizeof *names->items);
  names->items[names->count++] = *slot;
}

static enum presence presence_in(const struct snapshot *snapshot, struct folder *folder,
                                 const struct name *name) {
  size_t known = folder->capacity;
  folder->presence = grow(folder->presence, name->number, &folder->capacity, 1);
  if (folder->capacity > known)
    memset(folder->presence + known, NOT_TRIED, folder->capacity - known);
  if (folder->presence[name->number] == NOT_TRIED)
    folder->presence[name->number] = (unsigned char)look_for(snapshot, folder->path, name->text);
  return folder->presence[name->number];
}

static bool digest_folder(struct snapshot *snapshot, const char *path, const struct names *names,
                          struct hash *digest) {
  void **slot = table_slot(&snapshot->folders, path);
  if (!*slot) {
    struct folder *folder = *slot = allocate(1, sizeof *folder);
    folder->path = duplicate(path);
  }
  mix_text(digest, path);
  for (size_t i = 0; i < names->count; i++) {
    enum presence presence = presence_in(snapshot, *slot, names->items[i]);
    if (presence == YOUNG)
      return false;
    if (presence == PRESENT)
      mix_hash(digest, names->items[i]->hash);
  }
  return true;
}

/* Clang leaves a leading ./ out of the files that it lists, but not out of its search path. */
static char *absolute(const char *directory, const char *path) {
  while (path[0] == '.' && (path[1] == '/' || !path[1]))
    path += 1 + strspn(path + 1, "/");
  char *joined = join_path(directory, path);
  for (size_t length = strlen(joined); length > 1 && joined[length - 1] == '/'; length--)
    joined[length - 1] = 0;
  return joined;
}

/* Takes over the path. */
static void add_folder(struct strings *folders, struct table *seen, char *path) {
  if (table_add(seen, path))
    strings_add(folders, path);
  else
    free(path);
}

static struct strings folders_of(struct inputs inputs, const struct strings *files) {
  struct strings folders = {0};
  struct table seen = {0};
  /* -include looks there first. */
  add_folder(&folders, &seen, duplicate(inputs.directory));
  for (size_t i = 0; i < inputs.folders->count; i++)
    add_folder(&folders, &seen, absolute(inputs.directory, inputs.folders->items[i]));
  for (size_t i = 0; i < files->count; i++)
    add_folder(&folders, &seen, folder_of(files->items[i]));
  table_free(&seen, NULL);
  return folders;
}

static bool digest_file(struct snapshot *snapshot, const char *path, const struct strings *folders,
                        struct names *names, struct hash *digest) {
  const struct file *file = file_at(snapshot, path);
  mix_hash(digest, file->hash);
  for (size_t i = 0; i < file->tested.count; i++)
    add_name(snapshot, file->tested.items[i], names);
  for (size_t i = 0; folders && i < folders->count; i++) {
    const char *name = path_from(folders->items[i], path);
    if (name != path)
      add_name(snapshot, name, names);
  }
  return file->is_readable;
}

bool digest_inputs(struct snapshot *snapshot, struct inputs inputs, struct hash *digest) {
  struct strings files = {0};
  for (size_t i = 0; i < inputs.files->count; i++)
    strings_add(&files, absolute(inputs.directory, inputs.files->items[i]));
  struct strings folders = folders_of(inputs, &files);
  struct names names = {0};
  *digest = (struct hash){0};
  bool is_sound = true;
  /* The first file is the source, which was not searched for. */
  for (size_t i = 0; is_sound && i < files.count; i++)
    is_sound = digest_file(snapshot, files.items[i], i ? &folders : NULL, &names, digest);
  for (size_t i = 0; is_sound && i < folders.count; i++)
    is_sound = digest_folder(snapshot, folders.items[i], &names, digest);
  free(names.items);
  strings_free_all(&folders);
  strings_free_all(&files);
  return is_sound;
}

bool inputs_held_still(const struct snapshot *snapshot, struct inputs inputs) {
  for (size_t i = 0; i < inputs.files->count; i++)
    if (look_for(snapshot, inputs.directory, inputs.files->items[i]) != PRESENT)
      return false;
  return true;
}

static void file_free(void *file) {
  strings_free_all(&((struct file *)file)->tested);
  free(file);
}

static void folder_free(void *folder) {
  free(((struct folder *)folder)->path);
  free(((struct folder *)folder)->presence);
  free(folder);
}

static void name_free(void *name) {
  free(((struct name *)name)->text);
  free(name);
}

void snapshot_free(struct snapshot *snapshot) {
  table_free(&snapshot->files, file_free);
  table_free(&snapshot->folders, folder_free);
  table_free(&snapshot->names, name_free);
}
