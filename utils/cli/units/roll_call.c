#include "units/roll_call.h"

#include "base/text.h"

#include <inttypes.h>
#include <stdlib.h>

/* Of one plan. */
struct tally {
  struct job job;
  char *origin;      /* of its first unit */
  size_t file_count; /* whose names are known */
};

struct builds {
  size_t present, expected;
};

static struct tally *tally_of(struct roll_call *roll, const struct job *job, const char *origin) {
  char *key =
      format("%" PRIx64 " %zu %d %" PRIx64, job->plan, job->file_count, (int)job->rest, job->whole);
  void **slot = table_slot(&roll->plans, key);
  free(key);
  if (!*slot) {
    struct tally *tally = *slot = allocate(1, sizeof *tally);
    *tally = (struct tally){.job = *job, .origin = duplicate(origin)};
    roll->tallies =
        grow(roll->tallies, roll->tally_count, &roll->tally_capacity, sizeof *roll->tallies);
    roll->tallies[roll->tally_count++] = tally;
  }
  return *slot;
}

static void expect(struct roll_call *roll, struct tally *tally, const char *file) {
  char *place = format("%p %s", (void *)tally, file);
  tally->file_count += table_add(&roll->places, place);
  free(place);
  if (table_add(&roll->expected, file))
    strings_add_copy(&roll->expected_files, file);
}

static void count_build(struct roll_call *roll, const char *source, const struct job *job) {
  void **slot = table_slot(&roll->files, source);
  if (!*slot) {
    *slot = allocate(1, sizeof(struct builds));
    roll->weight += weight_of_name(source);
  }
  struct builds *builds = *slot;
  char *key = format("%zu %s", job->build, source);
  builds->present += table_add(&roll->builds, key);
  free(key);
  if (builds->expected < job->build_count)
    builds->expected = job->build_count;
}

void answer_roll_call(struct roll_call *roll, const char *origin, const char *source,
                      const struct job *job, const struct strings *next) {
  struct tally *tally = tally_of(roll, job, origin);
  count_build(roll, source, job);
  expect(roll, tally, source);
  for (size_t i = 0; i < next->count; i++)
    expect(roll, tally, next->items[i]);
}

static char *absence_of(struct roll_call *roll, const char *file) {
  const struct builds *builds = *table_slot(&roll->files, file);
  if (!builds)
    return format("its unit is missing");
  if (builds->present >= builds->expected)
    return NULL;
  return format("it is built %zu ways, and only %zu of their units can be found", builds->expected,
                builds->present);
}

static void close_plan(const struct roll_call *roll, const struct tally *tally,
                       struct units *units) {
  const struct job *job = &tally->job;
  if (job->rest == REST_UNSEEN || (job->rest == REST_OF_DATABASE && job->whole != roll->weight))
    units->has_unseen_code = true;
  /* The number of a plan is the weight of its files. */
  if (tally->file_count >= job->file_count || job->plan == roll->weight)
    return;
  size_t count = job->file_count - tally->file_count;
  add_unit(units, tally->origin, tally->origin)->failure =
      format("%zu more file%s of the same capture cannot be found (if this unit is left from an "
             "earlier one, remove it)",
             count, plural_ending(count));
}

void add_absent_units(struct roll_call *roll, struct units *units) {
  for (size_t i = 0; i < roll->expected_files.count; i++) {
    const char *file = roll->expected_files.items[i];
    char *absence = absence_of(roll, file);
    if (absence)
      add_unit(units, file, file)->failure = absence;
  }
  for (size_t i = 0; i < roll->tally_count; i++)
    close_plan(roll, roll->tallies[i], units);
}

static void tally_free(void *tally) {
  free(((struct tally *)tally)->origin);
  free(tally);
}

void roll_call_free(struct roll_call *roll) {
  table_free(&roll->files, free);
  table_free(&roll->builds, NULL);
  table_free(&roll->plans, tally_free);
  table_free(&roll->places, NULL);
  table_free(&roll->expected, NULL);
  strings_free_all(&roll->expected_files);
  free(roll->tallies);
}
