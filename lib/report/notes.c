#include "report/notes.h"

#include <string.h>

struct limits {
  uint32_t steps, ends, passages;
};

enum end_kind {
  NO_END_HERE,
  END_NEVER_RUNS,
  END_LOGGED,
  END_OVERWRITTEN,
  END_BRANCH,
  END_UNREAD,
  END_DROPPED,
  END_CIRCULAR
};

/* What the story knows of one step of the trail. */
struct scene {
  const char *name; /* of the place that takes the data here, or null */
  du_id holder;     /* the last step with a name, or the start */
  bool loaded;      /* the data has been read since then */
  bool has_reader;  /* something reads the value that is here */
  bool has_next, told;
};

struct story {
  const struct claims *claims;
  struct claim *claim;
  const struct trail *trail;
  struct scene *scenes;
  uint32_t count;
  struct limits limits;
};

static du_id node_of(const struct story *story, du_id step) {
  return story->trail->steps.items[step].node;
}

static bool is_told_of(const struct story *story, du_id node) {
  du_id function = function_of(story->claims->graph, node);
  return function != DU_NONE && is_user_function(story->claims, function) &&
         range_of_node(story->claims->graph, node).line;
}

/* Data that only returns from the function where it began is still called what it was there. */
static bool is_filled_by_callee(const struct story *story, du_id id) {
  const struct graph *graph = story->claims->graph;
  if (node_at(graph, id)->kind != NODE_ACTUAL_OUT)
    return false;
  const struct link *link = link_of(graph, id);
  for (uint32_t input = 0; input < link->in_count; input++)
    if (step_at(story->trail, link->first_in + input) != DU_NONE)
      return place_of_actual(graph, id).symbol == DU_NONE;
  return false;
}

static const char *name_taken_at(const struct story *story, du_id node) {
  const struct graph *graph = story->claims->graph;
  const struct op *op = op_of_node(graph, node);
  bool writes = op ? (op->kind == OP_ASSIGN || op->kind == OP_STORE || op->kind == OP_PARAMETER) &&
                         !(op->flags & OP_SETS_UP)
                   : is_filled_by_callee(story, node);
  if (!writes || !is_told_of(story, node) || is_used(story->claims->usage, node))
    return NULL;
  struct place place = place_of_node(graph, node);
  const struct du_variable *variable = place_variable(graph, &place);
  bool received = variable && variable->kind == DU_PARAMETER_COPY && is_implicit(graph, node);
  bool bare_object = is_this(variable) && place.step_count && !place_is_named(graph, &place);
  if (received || bare_object || (variable ? !is_declared(variable) : place.symbol == DU_NONE))
    return NULL;
  return place_text(story->claims->arena, graph, &place);
}

static bool is_read(const struct story *story, du_id node) {
  const struct op *op = op_of_node(story->claims->graph, node);
  return op && (op->kind == OP_READ || op->kind == OP_LOAD) &&
         !is_implicit(story->claims->graph, node);
}

static bool passes_on(const struct story *story, du_id step) {
  return step >= story->count || is_read(story, node_of(story, step)) || story->scenes[step].name ||
         story->scenes[step].has_reader;
}

/* The trail is a tree, but a value may also reach a reader that another value got to first. */
static void find_readers(const struct story *story) {
  for (bool changed = true; changed;) {
    changed = false;
    for (du_id step = story->count; step-- > 0;) {
      struct scene *scene = &story->scenes[step];
      du_id node = node_of(story, step);
      FOR_EACH_DEPENDENT(story->claims->graph, node, user)
        if (!scene->has_reader && trail_takes_edge(story->claims->usage, node, user) &&
            passes_on(story, step_at(story->trail, user)))
          changed = scene->has_reader = true;
      du_id from = story->trail->steps.items[step].from;
      if (from != DU_NONE && !story->scenes[from].has_reader && passes_on(story, step))
        changed = story->scenes[from].has_reader = true;
    }
  }
}

static void set_scenes(const struct story *story) {
  for (du_id step = 0; step < story->count; step++) {
    struct scene *scene = &story->scenes[step];
    du_id from = story->trail->steps.items[step].from;
    scene->name = name_taken_at(story, node_of(story, step));
    if (from == DU_NONE && (!scene->name || !is_about_variable(story->claim)))
      scene->name = story->claim->subject;
    scene->holder = scene->name ? step : story->scenes[from].holder;
    if (from == DU_NONE)
      continue;
    story->scenes[from].has_next = true;
    scene->loaded =
        !scene->name && (is_read(story, node_of(story, step)) || story->scenes[from].loaded);
  }
  find_readers(story);
}

static du_id overwriter_of(const struct story *story, du_id step) {
  du_id overwriter = map_get(&story->trail->overwriters, node_of(story, step));
  bool foreign = overwriter != DU_NONE && step_at(story->trail, overwriter) == DU_NONE;
  return foreign && is_told_of(story, overwriter) ? overwriter : DU_NONE;
}

/* That one value of a variable, or one field, is overwritten does not say why the others die. */
static bool dies_whole(const struct story *story, du_id step) {
  if (is_about_variable(story->claim) && story->trail->steps.items[step].from == DU_NONE)
    return true;
  const struct graph *graph = story->claims->graph;
  const struct op *op = op_of_node(graph, node_of(story, step));
  if (!op || op->kind != OP_PARAMETER)
    return false;
  struct place place = place_of_node(graph, node_of(story, step));
  return place_variable(graph, &place)->flags & DU_BY_ADDRESS;
}

/* As in `int n = 0`, where other values of n have more to say. */
static bool is_initial_constant(const struct story *story, du_id step) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, step);
  return step == 0 && is_about_variable(story->claim) && story->claim->starts.count > 1 &&
         !story->scenes[0].has_reader && stores_no_data(graph, node) &&
         (op_of_node(graph, node)->kind == OP_ASSIGN || story->claim->starts.count > 2);
}

static bool goes_on(const struct story *story, du_id node) {
  FOR_EACH_DEPENDENT(story->claims->graph, node, user)
    if (trail_takes_edge(story->claims->usage, node, user))
      return true;
  return false;
}

static enum end_kind end_at(const struct story *story, du_id step) {
  du_id node = node_of(story, step);
  const struct scene *scene = &story->scenes[step];
  const struct op *op = op_of_node(story->claims->graph, node);
  if (!story->trail->steps.items[step].direct || is_used(story->claims->usage, node))
    return NO_END_HERE;
  if (never_runs(story->claims->usage, node))
    return is_told_of(story, node) ? END_NEVER_RUNS : NO_END_HERE;
  if (op && op->flags & OP_LOGGED && is_told_of(story, node))
    return END_LOGGED;
  if (op && op->kind == OP_PRUNE)
    return is_told_of(story, node) && !is_implicit(story->claims->graph, node) ? END_BRANCH
                                                                               : NO_END_HERE;
  if (is_initial_constant(story, scene->holder))
    return NO_END_HERE;
  if (!scene->loaded && !story->scenes[scene->holder].has_reader) {
    if (overwriter_of(story, step) != DU_NONE && !dies_whole(story, scene->holder))
      return END_OVERWRITTEN;
    return scene->has_next ? NO_END_HERE : END_UNREAD;
  }
  bool last = scene->loaded && !scene->has_next && !goes_on(story, node);
  return last && op && op->instr != DU_NONE && is_told_of(story, node) && op->kind != OP_ASSIGN &&
                 op->kind != OP_STORE
             ? END_DROPPED
             : NO_END_HERE;
}

static void add_note(const struct story *story, struct du_range range, const char *message) {
  struct claim *claim = story->claim;
  for (uint32_t i = 0; i < claim->notes.count; i++)
    if (claim->notes.items[i].range.line == range.line &&
        strcmp(claim->notes.items[i].message, message) == 0)
      return;
  PUSH(story->claims->arena, claim->notes,
       (struct du_note){story->claims->program->files.items[range.file], range, message});
}

#define NOTE(story, node, ...)                                                                     \
  add_note(story, range_of_node((story)->claims->graph, node),                                     \
           arena_format((story)->claims->arena, __VA_ARGS__))

static const char *name_at(const struct story *story, du_id step) {
  return story->scenes[story->scenes[step].holder].name;
}

static void tell_argument(const struct story *story, du_id step) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, step);
  const struct link *link = link_of(graph, node);
  const struct du_variable *parameter =
      &body_at(graph, link->callee)
           ->function->variables[node - link->first_in - FIRST_PARAMETER_INPUT];
  const char *name = name_at(story, step);
  const char *callee = function_name(story->claims->graph, link->callee);
  if (is_this(parameter))
    NOTE(story, node, "'%s' is called on '%s' here", callee, name);
  else if (!is_user_function(story->claims, link->callee) || !*parameter->name ||
           parameter->kind == DU_RESULT_SLOT)
    NOTE(story, node, "'%s' is passed to '%s'", name, callee);
  else
    NOTE(story, node, "'%s' is passed to '%s' as '%s'", name, callee, parameter->name);
}

static void tell_passage(const struct story *story, du_id step) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, step);
  du_id from = story->trail->steps.items[step].from;
  const char *name = story->scenes[step].name;
  if (node_at(graph, node)->kind == NODE_ACTUAL_IN)
    tell_argument(story, step);
  else if (strcmp(name, name_at(story, from)) == 0)
    NOTE(story, node, "'%s' is updated here", name);
  else
    NOTE(story, node, "'%s' flows into '%s' here", name_at(story, from), name);
}

static bool is_passage(const struct story *story, du_id step) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, step);
  if (story->trail->steps.items[step].from == DU_NONE || !is_told_of(story, node) ||
      is_used(story->claims->usage, node) || never_runs(story->claims->usage, node))
    return false;
  if (node_at(graph, node)->kind != NODE_ACTUAL_IN)
    return story->scenes[step].name && op_of_node(graph, node) &&
           op_of_node(graph, node)->kind != OP_PARAMETER;
  const struct link *link = link_of(graph, node);
  return node - link->first_in - FIRST_PARAMETER_INPUT <
         body_at(graph, link->callee)->parameter_count;
}

/* Of a long way, the start and the last passage say the most. */
static void tell_way(const struct story *story, du_id end) {
  id_vector way = {0};
  for (du_id step = end; step != DU_NONE && !story->scenes[step].told;
       step = story->trail->steps.items[step].from) {
    story->scenes[step].told = true;
    if (is_passage(story, step))
      PUSH(story->claims->arena, way, step);
  }
  for (uint32_t i = way.count; i-- > 0;)
    if (i == 0 || way.count - i < story->limits.passages)
      tell_passage(story, way.items[i]);
}

static bool starts_together(struct du_range a, struct du_range b) {
  return a.line == b.line && a.column == b.column;
}

static void tell_unread(const struct story *story, du_id holder) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, holder);
  const char *name = story->scenes[holder].name;
  const struct op *op = op_of_node(graph, node);
  if (!is_told_of(story, node)) {
    add_note(story, story->claim->range,
             arena_format(story->claims->arena, "'%s' is never read", name));
    return;
  }
  struct place place = place_of_node(graph, node);
  const struct du_variable *variable = place_variable(graph, &place);
  if (op && op->kind == OP_PARAMETER && is_this(variable))
    NOTE(story, node, "'%s' never reads the object that it is called on",
         function_name(story->claims->graph, place.function));
  else if (op && op->kind == OP_PARAMETER && !*name)
    NOTE(story, node, "'%s' never reads this parameter",
         function_name(story->claims->graph, place.function));
  else if (op && op->kind == OP_PARAMETER)
    NOTE(story, node, "'%s' never reads '%s'", function_name(story->claims->graph, place.function),
         name);
  else if (node_at(graph, node)->kind == NODE_ACTUAL_OUT)
    NOTE(story, node, "'%s' is never read after this call", name);
  else if (variable && variable->flags & DU_COPIED && place_is_owned(graph, &place) &&
           !starts_together(range_of_node(graph, node), variable->range))
    NOTE(story, node, "'%s' is a copy, which is not read after this write", variable->name);
  else if (variable && place_is_owned(graph, &place) &&
           (variable->kind == DU_PARAMETER || variable->kind == DU_PARAMETER_COPY))
    NOTE(story, node, "this writes to the function's own copy of '%s', which is not read again",
         variable->name);
  else
    NOTE(story, node, "'%s' is never read after this", name);
}

static void tell_dropped(const struct story *story, du_id step) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, step);
  du_id from = node_of(story, story->trail->steps.items[step].from);
  if (node_at(graph, from)->kind == NODE_ACTUAL_OUT)
    NOTE(story, node, "the result of '%s' is dropped here",
         function_name(story->claims->graph, link_of(graph, from)->callee));
  else
    NOTE(story, node, "'%s' goes into a result that is dropped here", name_at(story, step));
}

static bool is_library_call(const struct story *story, du_id id) {
  const struct node *node = node_at(story->claims->graph, id);
  return node->kind == NODE_ACTUAL_IN && is_told_of(story, id) &&
         !is_user_function(story->claims, story->claims->graph->links.items[node->index].callee);
}

static void tell_end(const struct story *story, du_id step, enum end_kind end) {
  tell_way(story, step);
  const char *name = name_at(story, step);
  du_id from = story->trail->steps.items[step].from;
  if (end == END_NEVER_RUNS)
    NOTE(story, node_of(story, step), "'%s' would matter here, but this code never runs",
         from == DU_NONE ? name : name_at(story, from));
  else if (end == END_LOGGED)
    NOTE(story, node_of(story, step), "'%s' is only logged here", name);
  else if (end == END_OVERWRITTEN)
    NOTE(story, overwriter_of(story, step), "'%s' is overwritten here before it is read", name);
  else if (end == END_BRANCH)
    NOTE(story, node_of(story, step),
         "'%s' decides this branch, which changes nothing that is used", name);
  else if (end == END_DROPPED)
    tell_dropped(story, step);
  else if (end == END_UNREAD)
    tell_unread(story, story->scenes[step].holder);
  else if (step && is_library_call(story, node_of(story, step)))
    NOTE(story, node_of(story, step), "what this call makes of '%s' is never used", name);
  else if (step && is_told_of(story, node_of(story, step)))
    NOTE(story, node_of(story, step),
         "'%s' is read here, but only to feed itself or other values that are never used", name);
  else
    add_note(
        story, story->claim->range,
        arena_format(story->claims->arena, "'%s' only feeds values that are never used", name));
}

/* Where data only goes round, its furthest read stands for its end. */
static du_id furthest_read(const struct story *story) {
  du_id step = story->count - 1;
  for (; step > 0; step--) {
    du_id node = node_of(story, step);
    if (story->trail->steps.items[step].direct && !is_used(story->claims->usage, node) &&
        (is_library_call(story, node) || (is_read(story, node) && is_told_of(story, node))))
      break;
  }
  return step;
}

/* One statement may write many parts of a record or a container, and none of them is read. */
static bool repeats_unread(const struct story *story, const id_vector *unread, du_id holder) {
  const struct graph *graph = story->claims->graph;
  du_id node = node_of(story, holder);
  for (uint32_t i = 0; i < unread->count; i++) {
    du_id other = node_of(story, unread->items[i]);
    if (function_of(graph, other) == function_of(graph, node) &&
        starts_together(range_of_node(graph, other), range_of_node(graph, node)))
      return true;
  }
  return false;
}

static void tell_story(const struct claims *claims, struct claim *claim, const struct trail *trail,
                       struct limits limits) {
  struct story story = {claims,
                        claim,
                        trail,
                        NULL,
                        trail->steps.count < limits.steps ? trail->steps.count : limits.steps,
                        limits};
  story.scenes = NEW(claims->arena, struct scene, story.count);
  set_scenes(&story);
  bool *ended = NEW(claims->arena, bool, story.count);
  id_vector unread = {0};
  uint32_t ends = 0;
  /* The more telling kinds of end come first, and each holder has one. */
  for (enum end_kind kind = END_NEVER_RUNS; kind < END_CIRCULAR; kind++) {
    for (du_id step = 0; step < story.count && ends < limits.ends; step++) {
      du_id holder = story.scenes[step].holder;
      if (ended[holder] || end_at(&story, step) != kind ||
          (kind == END_UNREAD && repeats_unread(&story, &unread, holder)))
        continue;
      ended[holder] = true;
      if (kind == END_UNREAD)
        PUSH(claims->arena, unread, holder);
      tell_end(&story, step, kind);
      ends++;
    }
  }
  if (!ends)
    tell_end(&story, furthest_read(&story), END_CIRCULAR);
}

void write_notes(const struct claims *claims, struct claim *claim, const struct trail *trail) {
  tell_story(claims, claim, trail, (struct limits){.steps = 600, .ends = 3, .passages = 6});
}

void write_all_notes(const struct claims *claims, struct claim *claim, const struct trail *trail) {
  tell_story(claims, claim, trail, (struct limits){UINT32_MAX, UINT32_MAX, UINT32_MAX});
}
