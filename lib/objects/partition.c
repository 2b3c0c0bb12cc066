/* The starts and ends of the regions cut an object into segments. A segment that strided regions
 * cross is cut again, by the residues of its bits modulo a common stride. */
#include "objects/region.h"

#include "objects/region_math.h"

#include <stdlib.h>

typedef VECTOR(int64_t) cut_vector;

/* Where a run of residues starts or ends. */
struct edge {
  int64_t at;
  int32_t change;
};

struct partition {
  struct arena *arena;
  uint32_t limit;
  region_vector plain, strided;
  region_vector crossing; /* the strided regions with a bit in the current segment */
  VECTOR(struct edge) edges;
  region_vector cells;
};

static int compare_bits(int64_t a, int64_t b) { return (a > b) - (a < b); }

static int compare_cuts(const void *a, const void *b) {
  return compare_bits(*(const int64_t *)a, *(const int64_t *)b);
}

static int compare_edges(const void *a, const void *b) {
  return compare_bits(((const struct edge *)a)->at, ((const struct edge *)b)->at);
}

static void add_cuts(struct arena *arena, cut_vector *cuts, const region_vector *regions) {
  for (uint32_t i = 0; i < regions->count; i++) {
    PUSH(arena, *cuts, regions->items[i].start);
    PUSH(arena, *cuts, regions->items[i].end);
  }
}

/* Sorted and distinct. No segment lies between ANYWHERE and NO_START. */
static cut_vector all_cuts(const struct partition *partition) {
  cut_vector cuts = {0};
  add_cuts(partition->arena, &cuts, &partition->plain);
  add_cuts(partition->arena, &cuts, &partition->strided);
  if (!cuts.count)
    return cuts;
  qsort(cuts.items, cuts.count, sizeof *cuts.items, compare_cuts);
  uint32_t kept = 1;
  for (uint32_t i = 1; i < cuts.count; i++)
    if (cuts.items[i] > greater(cuts.items[kept - 1], NO_START))
      cuts.items[kept++] = cuts.items[i];
  cuts.count = kept;
  return cuts;
}

/* How many cuts are at or before `bit`. */
static uint32_t cuts_up_to(const cut_vector *cuts, int64_t bit) {
  uint32_t low = 0;
  for (uint32_t high = cuts->count; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    if (cuts->items[middle] <= bit)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

/* By segment: how many of the regions have a span that meets it. */
static int32_t *depths(struct arena *arena, const cut_vector *cuts, const region_vector *regions) {
  int32_t *depth = NEW(arena, int32_t, cuts->count);
  for (uint32_t i = 0; i < regions->count; i++) {
    depth[cuts_up_to(cuts, regions->items[i].start) - 1]++;
    depth[cuts_up_to(cuts, regions->items[i].end - 1)]--;
  }
  for (uint32_t i = 1; i < cuts->count; i++)
    depth[i] += depth[i - 1];
  return depth;
}

/* The least common multiple of the crossing strides, or the segment's length if that is less. If
 * that would make too many runs, their gcd. */
static int64_t common_stride(const struct partition *partition, int64_t length) {
  const region_vector *crossing = &partition->crossing;
  int64_t multiple = 1;
  int64_t divisor = 0;
  int64_t least = NO_END;
  for (uint32_t i = 0; i < crossing->count; i++) {
    int64_t stride = crossing->items[i].stride;
    divisor = gcd(divisor, stride);
    least = lesser(least, stride);
    if (__builtin_mul_overflow(multiple / gcd(multiple, stride), stride, &multiple) ||
        multiple > length)
      multiple = length;
  }
  return is_small(multiple) && multiple / partition->limit <= least ? multiple
                                                                    : greater(divisor, 1);
}

/* Adds the runs of `region` among the `period` bits from `origin`. */
static void add_edges(struct partition *partition, const struct region *region, int64_t origin,
                      int64_t period, int64_t step) {
  for (int64_t at = residue(region->phase - origin, step) - step; at < period; at += step) {
    if (at + region->width <= 0)
      continue;
    PUSH(partition->arena, partition->edges, (struct edge){greater(at, 0), 1});
    PUSH(partition->arena, partition->edges, (struct edge){lesser(at + region->width, period), -1});
  }
}

static void cut_by_residues(struct partition *partition, struct region segment, bool filled) {
  int64_t length = segment.end - segment.start;
  int64_t period = common_stride(partition, length);
  int64_t origin = is_finite(segment.start) ? segment.start : 0;
  partition->edges.count = 0;
  PUSH(partition->arena, partition->edges, (struct edge){0, filled});
  PUSH(partition->arena, partition->edges, (struct edge){period, 0});
  for (uint32_t i = 0; i < partition->crossing.count; i++) {
    const struct region *region = &partition->crossing.items[i];
    /* A period that is the whole segment never repeats, so it need not agree with the stride. */
    add_edges(partition, region, origin, period,
              period == length ? region->stride : gcd(period, region->stride));
  }
  struct edge *edges = partition->edges.items;
  qsort(edges, partition->edges.count, sizeof *edges, compare_edges);

  int32_t depth = 0;
  for (uint32_t i = 0; i + 1 < partition->edges.count; i++) {
    depth += edges[i].change;
    int64_t width = edges[i + 1].at - edges[i].at;
    if (!depth || !width)
      continue;
    struct region cell = region_normalised(
        (struct region){segment.start, segment.end, period, origin + edges[i].at, width});
    if (!region_is_empty(&cell))
      PUSH(partition->arena, partition->cells, cell);
  }
}

static void find_crossing(struct partition *partition, const struct region *segment) {
  for (uint32_t i = 0; i < partition->strided.count; i++)
    if (region_overlaps(segment, &partition->strided.items[i]))
      PUSH(partition->arena, partition->crossing, partition->strided.items[i]);
}

/* False if that takes too many cells. */
static bool make_cells(struct partition *partition, const cut_vector *cuts, bool by_residues) {
  const int32_t *plain = depths(partition->arena, cuts, &partition->plain);
  const int32_t *strided = depths(partition->arena, cuts, &partition->strided);
  partition->cells.count = 0;
  for (uint32_t i = 0; i + 1 < cuts->count && partition->cells.count <= partition->limit; i++) {
    struct region segment = {cuts->items[i], cuts->items[i + 1], 0, 0, 0};
    partition->crossing.count = 0;
    if (strided[i] && by_residues)
      find_crossing(partition, &segment);
    if (partition->crossing.count)
      cut_by_residues(partition, segment, plain[i] > 0);
    else if (plain[i] || (strided[i] && !by_residues))
      PUSH(partition->arena, partition->cells, segment);
  }
  return partition->cells.count <= partition->limit;
}

/* Leaves out the cuts within a strided span that are not the end of one. */
static cut_vector cuts_around_strides(const struct partition *partition, const cut_vector *cuts) {
  const int32_t *strided = depths(partition->arena, cuts, &partition->strided);
  bool *is_end = NEW(partition->arena, bool, cuts->count);
  for (uint32_t i = 0; i < partition->strided.count; i++) {
    is_end[cuts_up_to(cuts, partition->strided.items[i].start) - 1] = true;
    is_end[cuts_up_to(cuts, partition->strided.items[i].end) - 1] = true;
  }
  cut_vector kept = {0};
  for (uint32_t i = 0; i < cuts->count; i++)
    if (is_end[i] || !strided[i])
      PUSH(partition->arena, kept, cuts->items[i]);
  return kept;
}

/* Keeps evenly spread cuts, with the first and the last. */
static void thin_out(cut_vector *cuts, uint32_t segments) {
  uint64_t last = cuts->count - 1;
  if (last <= segments)
    return;
  for (uint32_t i = 1; i <= segments; i++)
    cuts->items[i] = cuts->items[i * last / segments];
  cuts->count = segments + 1;
}

region_vector region_partition(struct arena *arena, const struct region *regions, uint32_t count,
                               uint32_t limit) {
  struct partition partition = {.arena = arena, .limit = limit ? limit : 1};
  for (uint32_t i = 0; i < count; i++) {
    region_vector *kind = regions[i].stride ? &partition.strided : &partition.plain;
    if (!region_is_empty(&regions[i]) && !(kind->count && region_equal(&LAST(*kind), &regions[i])))
      PUSH(arena, *kind, regions[i]);
  }
  if (partition.plain.count + partition.strided.count <= 1)
    return partition.plain.count ? partition.plain : partition.strided;

  cut_vector cuts = all_cuts(&partition);
  if (make_cells(&partition, &cuts, true))
    return partition.cells;
  /* Telling the fields of all elements apart is worth more than telling single elements apart. */
  cut_vector fewer = cuts_around_strides(&partition, &cuts);
  if (fewer.count < cuts.count && make_cells(&partition, &fewer, true))
    return partition.cells;
  if (!make_cells(&partition, &cuts, false)) {
    thin_out(&cuts, partition.limit);
    make_cells(&partition, &cuts, false);
  }
  return partition.cells;
}
