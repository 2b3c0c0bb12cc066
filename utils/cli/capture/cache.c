#include "capture/cache.h"

#include "base/display.h"
#include "base/path.h"
#include "base/text.h"
#include "base/write.h"
#include "capture/cache_trim.h"
#include "units/unit_file.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

static char *default_folder(void) {
  const char *base = getenv("XDG_CACHE_HOME");
  if (base && base[0] == '/')
    return join_path(base, "datause");
  const char *home = getenv("HOME");
  return home && *home ? join_path(home, ".cache/datause") : NULL;
}

/* Clang is too large to read on every run, and only a package manager changes it. */
static void mix_clang(struct hash *hash, const char *clang) {
  struct stat status = {0};
  stat(clang, &status);
  char *identity = format("%s %jd %jd.%ld", clang, (intmax_t)status.st_size,
                          (intmax_t)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
  mix_text(hash, identity);
  free(identity);
}

static struct hash identify_tools(const char *clang, const char *plugin) {
  static const char *const variables[] = {
      "CPATH",   "C_INCLUDE_PATH",       "CPLUS_INCLUDE_PATH",
      "SDKROOT", "CCC_OVERRIDE_OPTIONS", "CLANG_NO_DEFAULT_CONFIG"};
  struct buffer code;
  read_file(plugin, &code);
  struct hash hash = hash_of(code.bytes, code.size);
  buffer_free(&code);
  mix_text(&hash, DATAUSE_VERSION);
  mix_clang(&hash, clang);
  for (size_t i = 0; i < LENGTH(variables); i++) {
    const char *value = getenv(variables[i]);
    mix_text(&hash, value ? value : "");
  }
  return hash;
}

bool open_cache(struct cache *cache, const struct options *options, const char *clang,
                const char *plugin) {
  *cache = (struct cache){.is_named = options->cache != NULL};
  if (!options->uses_cache)
    return true;
  char *folder = options->cache ? duplicate(options->cache) : default_folder();
  const char *fault = folder ? make_folder(folder) : NULL;
  if (fault && cache->is_named)
    print_error("cannot use the cache %s: %s", folder, fault);
  if (fault || !folder) {
    free(folder);
    return !cache->is_named;
  }
  cache->folder = folder;
  cache->here = working_directory();
  cache->tools = identify_tools(clang, plugin);
  cache->snapshot = open_snapshot();
  return true;
}

void close_cache(struct cache *cache) {
  if (cache->has_grown)
    trim_cache(cache->folder, cache->snapshot.start.tv_sec);
  snapshot_free(&cache->snapshot);
  free(cache->here);
  free(cache->folder);
}

/* With these, Clang reads files that it does not list. */
static bool hides_inputs(const char *flag) {
  static const char *const patterns[] = {
      "-include-pch",        "-*vfsoverlay*", "--config*", "-fmodule*", "-fprebuilt-module-path=*",
      "-working-directory*", "*.hmap"};
  return matches_any(flag, patterns, LENGTH(patterns));
}

static const char *directory_of(const struct cache *cache, const struct unit *unit) {
  return unit->directory ? unit->directory : cache->here;
}

char *cache_entry_for(const struct cache *cache, const struct unit *unit,
                      const struct buffer *source) {
  if (!cache->folder)
    return NULL;
  struct hash key = cache->tools;
  mix_hash(&key, hash_of(source->bytes, source->size));
  mix_text(&key, directory_of(cache, unit));
  mix_text(&key, unit->path);
  for (size_t i = 0; i < unit->flags.count; i++) {
    if (hides_inputs(unit->flags.items[i]))
      return NULL;
    mix_text(&key, unit->flags.items[i]);
    mix_text(&key, i < unit->build_flag_count ? "may be dropped" : "");
  }
  return format("%s/%s" ENTRY_SUFFIX, cache->folder, spell_hash(key).digits);
}

static bool is_current(struct cache *cache, const struct unit_file *file) {
  struct inputs inputs = {file->directory, &file->reads, &file->searches};
  struct hash digest;
  return file->digest && !file->failure && digest_inputs(&cache->snapshot, inputs, &digest) &&
         equal(spell_hash(digest).digits, file->digest);
}

bool cache_fetch(struct cache *cache, const char *entry, struct buffer *sil) {
  if (read_file(entry, sil))
    return false;
  struct unit_file file;
  bool is_hit = !read_unit_file(sil->bytes, sil->size, &file).cause && is_current(cache, &file);
  if (is_hit) {
    memmove(sil->bytes, file.body.bytes, file.body.size + 1);
    sil->size = file.body.size;
    /* Trimming goes by the time of last use. */
    utimensat(AT_FDCWD, entry, NULL, 0);
  } else {
    buffer_free(sil);
  }
  unit_file_free(&file);
  return is_hit;
}

void cache_store(struct cache *cache, const char *entry, const struct unit *unit,
                 const struct strings *files, const struct strings *folders,
                 const struct buffer *sil) {
  struct inputs inputs = {directory_of(cache, unit), files, folders};
  struct hash digest;
  if (!files->count || !digest_inputs(&cache->snapshot, inputs, &digest) ||
      !inputs_held_still(&cache->snapshot, inputs))
    return;
  struct hash_text digits = spell_hash(digest);
  struct buffer text = write_unit_file(&(struct unit_file){.version = DATAUSE_VERSION,
                                                           .source = unit->path,
                                                           .directory = inputs.directory,
                                                           .root = cache->here,
                                                           .digest = digits.digits,
                                                           .reads = *files,
                                                           .searches = *folders,
                                                           .body = *sil});
  int error = replace_file(entry, &text);
  buffer_free(&text);
  if (error && cache->is_named && !cache->has_failed)
    print_remark("cannot write to the cache %s: %s", cache->folder, strerror(error));
  cache->has_failed = cache->has_failed || error;
  cache->has_grown = true;
}
