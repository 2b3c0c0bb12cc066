/* Users keep fingerprints in baselines, so what the hash covers is part of the report's format. */
#include "report/fingerprint.h"

#include "support/map.h"

#include <inttypes.h>
#include <string.h>

/* It leaves out lines and folders, which change. */
static uint64_t hash_of(struct arena *arena, const struct du_finding *finding) {
  const char *slash = strrchr(finding->path, '/');
  const char *key =
      arena_format(arena, "%s\n%s\n%s\n%s", slash ? slash + 1 : finding->path, finding->function,
                   du_finding_kind_name(finding->kind), finding->subject);
  return hash_bytes(key, strlen(key));
}

/* Each path counts for itself, so that a change in b/util.c renumbers nothing in a/util.c. */
static void add_fingerprint(struct arena *arena, struct text_map *seen,
                            struct du_finding *finding) {
  uint64_t hash = hash_of(arena, finding);
  const char *key = arena_format(arena, "%016" PRIx64 "%s", hash, finding->path);
  uint32_t *last = text_map_slot(arena, seen, key, strlen(key));
  *last = *last == DU_NONE ? 1 : *last + 1;
  finding->fingerprint = arena_format(arena, "%016" PRIx64 ":%u", hash, *last);
}

/* Warnings come first, so that no quiet finding renumbers one. */
void add_fingerprints(struct arena *arena, struct du_finding *findings, uint32_t count) {
  struct text_map seen = {0};
  for (uint32_t i = 0; i < count; i++)
    if (findings[i].quiet == DU_LOUD)
      add_fingerprint(arena, &seen, &findings[i]);
  for (uint32_t i = 0; i < count; i++)
    if (findings[i].quiet != DU_LOUD)
      add_fingerprint(arena, &seen, &findings[i]);
}
