/* The pipeline. When a function runs out of steps it becomes unseen code and everything starts
 * again, so that no stage has to cope with a function that is half done. */
#include "analysis/analysis.h"

#include "claims/claims.h"

#include <stdlib.h>

static uint32_t count_given_up(const struct du_analysis *analysis) {
  uint32_t count = 0;
  for (du_id id = 0; id < analysis->program->functions.count; id++)
    count += analysis->given_up[id];
  return count;
}

static void translate_bodies(struct du_analysis *analysis) {
  const struct du_program *program = analysis->program;
  analysis->bodies = NEW(&analysis->arena, struct body, program->functions.count);
  for (du_id id = 0; id < program->functions.count; id++) {
    arena_reset(&analysis->scratch);
    if (!analysis->given_up[id])
      analysis->given_up[id] = !body_of(&analysis->arena, &analysis->scratch, &analysis->linkage,
                                        &program->functions.items[id], &analysis->bodies[id]);
  }
}

static void free_scratches(struct du_analysis *analysis) {
  arena_free(&analysis->scratch);
  for (size_t i = 0; i < LENGTH(analysis->scratches); i++)
    arena_free(&analysis->scratches[i]);
}

static bool run_stages(struct du_analysis *analysis) {
  struct arena *arena = &analysis->arena;
  struct arena *scratch = &analysis->scratch;
  bool *given_up = analysis->given_up;
  uint32_t before = count_given_up(analysis);

  analysis->linkage = linkage_of(arena, analysis->program, analysis->config, given_up);
  translate_bodies(analysis);
  if (count_given_up(analysis) != before)
    return false;
  analysis->shared = shared_of(arena, scratch, &analysis->scratches[0], &analysis->linkage,
                               analysis->bodies, FROM_MAIN);
  free_scratches(analysis);
  analysis->points_to =
      points_to_of(arena, scratch, &analysis->linkage, analysis->bodies, given_up);
  if (count_given_up(analysis) != before)
    return false;
  analysis->graph =
      graph_of(arena, scratch, &analysis->scratches[0], &analysis->points_to, given_up);
  free_scratches(analysis);
  if (count_given_up(analysis) != before)
    return false;
  analysis->usage = usage_of(arena, scratch, &analysis->graph, &analysis->shared,
                             certain_runs(arena, analysis->scratches, &analysis->points_to));
  free_scratches(analysis);
  struct ranges ranges = ranges_new(&analysis->scratches[1], scratch, &analysis->usage);
  analysis->claims = claims_of(arena, &analysis->scratches[0], &ranges);
  arena_free(&analysis->scratches[0]);
  struct trail *trail =
      analysis->claims.all.count ? trail_new(&analysis->scratches[0], &analysis->usage) : NULL;
  find_logged(&analysis->claims, trail);
  const struct verdict *verdicts = judge_claims(&analysis->claims, &ranges, trail);
  analysis->report = report_of(&analysis->claims, verdicts, trail, given_up);
  free_scratches(analysis);
  return true;
}

static bool run_guarded(struct du_analysis *analysis) {
  if (setjmp(analysis->on_failure))
    return false;
  while (!run_stages(analysis))
    arena_free(&analysis->arena);
#ifdef DU_CHECK_INVARIANTS
  if (broken_invariant(analysis)) {
    (void)fprintf(stderr, "datause: broken invariant: %s\n", broken_invariant(analysis));
    abort();
  }
#endif
  return true;
}

struct du_analysis *du_analyse(const struct du_program *program) {
  return du_analyse_with(program, NULL);
}

struct du_analysis *du_analyse_with(const struct du_program *program,
                                    const struct du_config *config) {
  struct du_analysis *analysis = program->error ? NULL : calloc(1, sizeof *analysis);
  if (!analysis)
    return NULL;
  analysis->arena.on_failure = analysis->scratch.on_failure = &analysis->on_failure;
  for (size_t i = 0; i < LENGTH(analysis->scratches); i++)
    analysis->scratches[i].on_failure = &analysis->on_failure;
  analysis->program = program;
  analysis->config = config;
  analysis->given_up = calloc((size_t)program->functions.count + 1, sizeof(bool));
  if (analysis->given_up && run_guarded(analysis))
    return analysis;
  du_analysis_free(analysis);
  return NULL;
}

void du_analysis_free(struct du_analysis *analysis) {
  if (!analysis)
    return;
  arena_free(&analysis->arena);
  free_scratches(analysis);
  free(analysis->given_up);
  free(analysis);
}

const struct du_report *du_analysis_report(const struct du_analysis *analysis) {
  return &analysis->report;
}
