/* Why a value has an effect, or where it dies. The verdict is always that of the usage analysis. */
#include "graph/escaped.h"
#include "naming/obstacle.h"
#include "report/notes.h"
#include "trace/chain.h"
#include "trace/criterion.h"
#include "trace/names.h"

#include <string.h>

/* A sure output one step further is still a worse answer. */
enum { COST_OF_ASSUMING = 2, MAX_ESCAPES = 8 };

static bool may_pass(const void *context, du_id node) { return is_used(context, node); }

/* A test that rules out code is used for what that code would do. */
static bool may_pass_or_never_runs(const void *context, du_id node) {
  return is_used(context, node) || never_runs(context, node);
}

/* A function's result is an output by itself, but what becomes of it says more. */
static uint32_t cost_of_end(const void *context, du_id id, bool in_callee) {
  const struct graph *graph = ((const struct usage *)context)->graph;
  const struct node *node = node_at(graph, id);
  if (node->is_output)
    return is_assumed_output(graph, id) ? COST_OF_ASSUMING : 0;
  if (node->kind != NODE_FORMAL_OUT || in_callee)
    return DU_NONE;
  const struct memory *memory = memory_of(graph, node->function);
  bool is_global =
      node->index != RESULT_OUTPUT &&
      object_at(memory, output_cell(&graph->functions[node->function], node->index)->object)
              ->kind == OBJECT_GLOBAL;
  if (is_global)
    return DU_NONE;
  return graph->functions[node->function].incoming.count ? LAST_RESORT : 0;
}

static path find_way(struct du_tracer *tracer, const id_vector *starts) {
  const struct usage *usage = &tracer->analysis->usage;
  struct arcs *arcs = arcs_for(tracer, REACH_NOWHERE);
  path way = shortest_path(arcs, starts, &(struct goal){usage, may_pass, cost_of_end, false});
  if (!way.count && usage->never_runs)
    way = shortest_path(arcs, starts,
                        &(struct goal){usage, may_pass_or_never_runs, cost_of_end, false});
  return way;
}

/* The store whose value is in escaped memory where the way ends, or DU_NONE. */
static du_id escaping_store(const struct graph *graph, const path *way) {
  du_id last = LAST(*way).node;
  if (!is_assumed_output(graph, last) || is_unseen_call(graph, last) ||
      node_at(graph, last)->kind == NODE_FORMAL_OUT)
    return DU_NONE;
  for (uint32_t i = way->count; i-- > 0;) {
    const struct op *op = op_of_node(graph, way->items[i].node);
    if (op && op->kind == OP_STORE)
      return way->items[i].node;
  }
  return DU_NONE;
}

typedef VECTOR(struct du_step) step_vector;

static void add_step(struct du_tracer *tracer, step_vector *steps, struct du_range range,
                     const char *message) {
  struct du_step step = {LAST(*steps).note, DU_VIA_DATA, true};
  if (range.line)
    step.note = (struct du_note){program_of(tracer->graph)->files.items[range.file], range, NULL};
  step.note.message = message;
  PUSH(&tracer->arena, *steps, step);
}

/* Gives the used loads that may read the store, or says why it counts as used without one. */
static id_vector follow_escape(struct du_tracer *tracer, struct meeting *meeting, du_id store,
                               step_vector *steps) {
  const struct usage *usage = &tracer->analysis->usage;
  const struct graph *graph = tracer->graph;
  du_id function = function_of(graph, store);
  id_vector loads = {0};
  const struct cause *cause = add_loads(&tracer->arena, graph, meeting,
                                        access_of_write(graph, usage->shared, store), &loads);
  keep_used(usage, &loads, 0);
  if (cause) {
    const struct obstacle obstacle = obstacle_of(&tracer->arena, graph, cause);
    add_step(tracer, steps, obstacle.range, obstacle.text);
  } else if (!loads.count) {
    add_step(tracer, steps, (struct du_range){0},
             arena_format(&tracer->arena,
                          "'%s' may have callers that are not seen, or returns it by value",
                          function_name(graph, function)));
  }
  return loads;
}

static void find_chain(struct du_tracer *tracer, const id_vector *starts, const char *subject,
                       struct du_explanation *explanation) {
  const struct graph *graph = tracer->graph;
  struct meeting meeting = meeting_new(&tracer->arena, &tracer->analysis->shared);
  step_vector steps = {0};
  explanation->via = DU_VIA_DATA;
  path way = find_way(tracer, starts);
  for (uint32_t hops = 0; way.count; hops++) {
    const struct du_chain told = tell_chain(&tracer->arena, graph, &way, subject, true);
    for (uint32_t i = 0; i < told.step_count; i++)
      PUSH(&tracer->arena, steps, told.steps[i]);
    for (uint32_t i = 0; i < way.count; i++)
      explanation->via = way.items[i].by_control ? DU_VIA_CONTROL : explanation->via;
    du_id store = steps.count && hops < MAX_ESCAPES ? escaping_store(graph, &way) : DU_NONE;
    uint32_t before = steps.count;
    const id_vector loads =
        store == DU_NONE ? (id_vector){0} : follow_escape(tracer, &meeting, store, &steps);
    way = loads.count && steps.count == before ? find_way(tracer, &loads) : (path){0};
    du_id load = way.count ? way.items[0].node : DU_NONE;
    if (load == DU_NONE)
      break;
    const struct place place = place_of_node(graph, load);
    const char *name = known_name(&tracer->arena, graph, &place);
    subject = name ? arena_format(&tracer->arena, "'%s'", name) : "it";
    add_step(tracer, &steps,
             is_in_user_code(graph, load) ? range_of_node(graph, load) : (struct du_range){0},
             arena_format(&tracer->arena, "it may be read here%s%s", name ? ", as " : "",
                          name ? subject : ""));
  }
  explanation->chain = (struct du_chain){steps.items, steps.count};
  for (uint32_t i = 0; i < steps.count; i++)
    explanation->assumed |= steps.items[i].assumed;
}

static void assume_use(struct du_tracer *tracer, struct du_explanation *explanation,
                       const char *message) {
  struct du_step *step = NEW(&tracer->arena, struct du_step, 1);
  *step = (struct du_step){explanation->verdict, DU_VIA_DATA, true};
  step->note.message = message;
  explanation->chain = (struct du_chain){step, 1};
  explanation->via = DU_VIA_DATA;
  explanation->has_effect = explanation->assumed = true;
}

static struct du_chain find_deaths(struct du_tracer *tracer, struct claim claim) {
  if (has_trail(&claim) && claim.starts.count) {
    struct claims claims = tracer->analysis->claims;
    claims.arena = &tracer->arena;
    struct trail *trail = trail_new(&tracer->arena, claims.usage);
    follow_trail(trail, &claim.starts);
    memset(&claim.notes, 0, sizeof claim.notes);
    write_all_notes(&claims, &claim, trail);
  }
  struct du_step *steps = NEW(&tracer->arena, struct du_step, claim.notes.count);
  for (uint32_t i = 0; i < claim.notes.count; i++)
    steps[i].note = claim.notes.items[i];
  return (struct du_chain){steps, claim.notes.count};
}

static const struct claim *claim_at(const struct du_tracer *tracer, struct du_criterion criterion) {
  const struct claims *claims = &tracer->analysis->claims;
  FOR_EACH(claim, claims->all)
    if (!(claim->hints & HINT_UNPROVED) && claim->range.line == criterion.line &&
        name_matches(claim->subject, criterion.name) &&
        strcmp(claims->program->files.items[claim->range.file], criterion.path) == 0)
      return claim;
  return NULL;
}

static bool is_part_of(const char *part, const char *whole) {
  size_t length = strlen(whole);
  return strncmp(part, whole, length) == 0 && part[length] && strchr(".-[", part[length]);
}

static void find_parts(struct du_tracer *tracer, struct du_criterion criterion,
                       const id_vector *starts, struct du_explanation *explanation) {
  const struct du_report *report = &tracer->analysis->report;
  const char *function =
      starts->count ? function_name(tracer->graph, function_of(tracer->graph, starts->items[0]))
                    : "";
  VECTOR(const struct du_finding *) parts = {0};
  for (uint32_t i = 0; i < report->finding_count; i++) {
    const struct du_finding *finding = &report->findings[i];
    if (is_part_of(finding->subject, criterion.name) && strcmp(finding->function, function) == 0 &&
        strcmp(finding->path, criterion.path) == 0)
      PUSH(&tracer->arena, parts, finding);
  }
  explanation->findings = parts.items;
  explanation->finding_count = parts.count;
}

static bool any_is_used(const struct du_tracer *tracer, const id_vector *nodes) {
  for (uint32_t i = 0; i < nodes->count; i++)
    if (is_used(&tracer->analysis->usage, nodes->items[i]))
      return true;
  return false;
}

/* The value that the line gives the name, or else the one that it reads. A call may write more
 * than has a name, so there the argument counts as well. */
static id_vector choose_starts(struct du_tracer *tracer, const struct mentions *mentions) {
  id_vector starts = {0};
  bool is_set_here = false;
  FOR_EACH_ID(write, mentions->writes) {
    const struct place place = place_mentioned(tracer->graph, write);
    PUSH(&tracer->arena, starts, write);
    is_set_here |= op_of_node(tracer->graph, write) && !mentions->is_declaration &&
                   !place_shares_name(tracer->graph, &place);
  }
  if (is_set_here || any_is_used(tracer, &starts))
    return starts;
  for (uint32_t i = 0; i < mentions->reads.count; i++)
    PUSH(&tracer->arena, starts, mentions->reads.items[i]);
  return starts;
}

/* Null if no use can hide from the analysis. */
static const char *hidden_use(const struct du_tracer *tracer, const struct mentions *mentions,
                              const id_vector *starts) {
  if (mentions->flags & DU_CONSTANT)
    return "it is a constant, and the compiler may have folded its uses away";
  if (mentions->flags & DU_EXPOSED || (mentions->is_declaration && !mentions->is_local))
    return "it may be reached in ways that are not seen";
  const struct du_report *report = &tracer->analysis->report;
  for (uint32_t i = 0; starts->count && i < report->skipped_count; i++)
    if (strcmp(report->skipped[i].function,
               function_name(tracer->graph, function_of(tracer->graph, starts->items[0]))) == 0)
      return "another copy of its function was skipped";
  return NULL;
}

/* Null if a finding, quiet or not, speaks of the same variable. */
static const char *why_unlisted(struct du_tracer *tracer, const struct mentions *mentions,
                                const id_vector *starts) {
  const struct claims *claims = &tracer->analysis->claims;
  if (!starts->count)
    return "check does not list it, because it is never given a value";
  const struct place place = place_mentioned(tracer->graph, starts->items[0]);
  FOR_EACH(claim, claims->all)
    if (variable_key(tracer->graph, &claim->place) == variable_key(tracer->graph, &place))
      return NULL;
  if (!mentions->writes.count)
    return "check does not list it, because other reads of it, or of what it is part of, may be "
           "used";
  if (place_field(tracer->graph, &place) != DU_NONE)
    return "check does not list it, because this value is not known to be input, and the field may "
           "be used in other objects";
  return "check does not list it, because this value is not known to be input, and the variable's "
         "other values may be used, here or in another copy of this code";
}

static void explain_mentions(struct du_tracer *tracer, struct du_criterion criterion,
                             const struct mentions *mentions, struct du_explanation *explanation) {
  const id_vector starts = choose_starts(tracer, mentions);
  const char *subject = arena_format(&tracer->arena, "'%s'", criterion.name);
  explanation->verdict = (struct du_note){criterion.path, mentions->range, NULL};
  explanation->has_effect = any_is_used(tracer, &starts);
  if (explanation->has_effect)
    find_chain(tracer, &starts, subject, explanation);
  else if (hidden_use(tracer, mentions, &starts))
    assume_use(tracer, explanation, hidden_use(tracer, mentions, &starts));
  if (explanation->has_effect && !explanation->chain.step_count)
    assume_use(tracer, explanation, "a budget of the analysis ran out on the way to an output");
  if (explanation->has_effect) {
    find_parts(tracer, criterion, &starts, explanation);
    explanation->verdict.message =
        arena_format(&tracer->arena, "%s %s an effect, %s", subject,
                     explanation->assumed ? "is taken to have" : "has",
                     explanation->via == DU_VIA_DATA ? "directly" : "through a branch");
    return;
  }
  const char *which = mentions->writes.count ? "that is set here" : "that is read here";
  explanation->verdict.message =
      mentions->is_declaration
          ? arena_format(&tracer->arena, "%s has no effect on any output", subject)
          : arena_format(&tracer->arena, "the value of %s %s has no effect on any output", subject,
                         which);
  explanation->chain =
      find_deaths(tracer, (struct claim){CLAIM_COMPUTED_INPUT, .subject = criterion.name,
                                         .range = mentions->range, .starts = starts});
  const char *silence = why_unlisted(tracer, mentions, &starts);
  if (!silence)
    return;
  struct du_chain *chain = &explanation->chain;
  struct du_step *steps = NEW(&tracer->arena, struct du_step, chain->step_count + 1);
  memcpy(steps, chain->steps, chain->step_count * sizeof *steps);
  steps[chain->step_count].note = (struct du_note){criterion.path, mentions->range, silence};
  *chain = (struct du_chain){steps, chain->step_count + 1};
}

/* False if no finding is about that name on that line. */
static bool explain_claim(struct du_tracer *tracer, struct du_criterion criterion,
                          struct du_explanation *explanation) {
  const struct claim *claim = claim_at(tracer, criterion);
  if (!claim)
    return false;
  struct claims claims = tracer->analysis->claims;
  claims.arena = &tracer->arena;
  explanation->verdict =
      (struct du_note){criterion.path, claim->range, finding_of(&claims, claim).message};
  explanation->chain = find_deaths(tracer, *claim);
  return true;
}

const struct du_explanation *du_explain(struct du_tracer *tracer, struct du_criterion criterion) {
  GUARD(tracer, NULL);
  struct du_explanation *explanation = NEW(&tracer->arena, struct du_explanation, 1);
  if (explain_claim(tracer, criterion, explanation))
    return explanation;
  const struct mentions mentions = find_mentions(tracer, criterion);
  const struct du_criterion in_full = {criterion.path, criterion.line, mentions.name};
  if (!explain_claim(tracer, in_full, explanation))
    explain_mentions(tracer, in_full, &mentions, explanation);
  return explanation;
}
