#include "units/plan.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

char *spell_job(const struct job *job) {
  return format("%" PRIx64 ":%zu:%zu:%zu:%zu:%d:%" PRIx64, job->plan, job->file, job->file_count,
                job->build, job->build_count, (int)job->rest, job->whole);
}

bool parse_job(const char *text, struct job *job) {
  uint64_t numbers[7];
  for (size_t i = 0; i < LENGTH(numbers); i++) {
    bool is_last = i == LENGTH(numbers) - 1;
    char *end = NULL;
    numbers[i] = strtoull(text, &end, i == 0 || is_last ? 16 : 10);
    if (!isxdigit((unsigned char)*text) || end == text || *end != (is_last ? 0 : ':'))
      return false;
    text = end + 1;
  }
  if (numbers[1] >= numbers[2] || numbers[3] >= numbers[4] || numbers[5] > REST_UNSEEN)
    return false;
  *job = (struct job){numbers[0], numbers[1], numbers[2],
                      numbers[3], numbers[4], (enum rest)numbers[5],
                      numbers[6]};
  return true;
}

static enum rest rest_of(const struct units *units) {
  if (units->has_unseen_code)
    return REST_UNSEEN;
  return units->is_selection ? REST_OF_DATABASE : REST_NOTHING;
}

struct plan make_plan(const struct units *units) {
  struct plan plan = {.jobs = allocate(units->count, sizeof *plan.jobs)};
  struct job job = {.rest = rest_of(units), .whole = units->is_selection ? units->whole : 0};
  for (size_t i = 0; i < units->count; i = end_of_file(units, i)) {
    strings_add(&plan.files, units->items[i].name);
    job.plan += weight_of_name(units->items[i].name);
  }
  job.file_count = plan.files.count;
  for (size_t first = 0; first < units->count; first += job.build_count, job.file++) {
    job.build_count = end_of_file(units, first) - first;
    for (job.build = 0; job.build < job.build_count; job.build++)
      plan.jobs[first + job.build] = job;
  }
  return plan;
}

struct strings next_files(const struct plan *plan, const struct job *job) {
  struct strings next = {0};
  for (size_t step = 1; step < job->file_count && step <= MAX_NEXT; step++)
    strings_add(&next, plan->files.items[(job->file + step) % job->file_count]);
  return next;
}

void plan_free(struct plan *plan) {
  free(plan->jobs);
  strings_free(&plan->files);
}
