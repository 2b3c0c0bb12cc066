/* Lengauer and Tarjan's algorithm, in the form with path compression alone. */
#include "flow/dominators.h"

#include "flow/cfg.h"

/* Vertices are nodes numbered in depth-first order, and all links are such numbers. */
struct vertex {
  du_id node;
  uint32_t edges_followed;
  uint32_t parent, semidominator, dominator;
  uint32_t ancestor; /* in the forest of finished vertices */
  uint32_t lowest;   /* has the least semidominator on the way from here to `ancestor` */
  uint32_t bucket, next_in_bucket;
};

struct search {
  struct vertex *vertices;
  uint32_t count;
  uint32_t *numbers; /* by node */
  uint32_t *path;
};

static uint32_t discover(struct search *search, du_id node, uint32_t parent) {
  uint32_t number = search->count++;
  search->numbers[node] = number;
  search->vertices[number] = (struct vertex){.node = node,
                                             .parent = parent,
                                             .semidominator = number,
                                             .ancestor = DU_NONE,
                                             .lowest = number,
                                             .bucket = DU_NONE};
  return number;
}

static void number_depth_first(struct search *search, const struct graph *graph) {
  for (uint32_t at = discover(search, graph->root, DU_NONE); at != DU_NONE;) {
    struct vertex *vertex = &search->vertices[at];
    struct id_list successors = related(&graph->successors, vertex->node);
    if (vertex->edges_followed == successors.count) {
      at = vertex->parent;
      continue;
    }
    du_id next = successors.items[vertex->edges_followed++];
    if (search->numbers[next] == DU_NONE)
      at = discover(search, next, at);
  }
}

/* The vertex with the least semidominator between `from` and its root in the forest. */
static uint32_t lowest_above(const struct search *search, uint32_t from) {
  struct vertex *vertices = search->vertices;
  if (vertices[from].ancestor == DU_NONE)
    return from;
  uint32_t length = 0;
  for (uint32_t at = from; vertices[vertices[at].ancestor].ancestor != DU_NONE;
       at = vertices[at].ancestor)
    search->path[length++] = at;
  while (length) {
    struct vertex *vertex = &vertices[search->path[--length]];
    const struct vertex *above = &vertices[vertex->ancestor];
    if (vertices[above->lowest].semidominator < vertices[vertex->lowest].semidominator)
      vertex->lowest = above->lowest;
    vertex->ancestor = above->ancestor;
  }
  return vertices[from].lowest;
}

static void find_semidominator(const struct search *search, const struct graph *graph,
                               uint32_t number) {
  struct vertex *vertices = search->vertices;
  struct vertex *vertex = &vertices[number];
  FOR_EACH_RELATED(&graph->predecessors, vertex->node, predecessor) {
    uint32_t lowest = lowest_above(search, search->numbers[predecessor]);
    if (vertices[lowest].semidominator < vertex->semidominator)
      vertex->semidominator = vertices[lowest].semidominator;
  }
  vertex->next_in_bucket = vertices[vertex->semidominator].bucket;
  vertices[vertex->semidominator].bucket = number;
  vertex->ancestor = vertex->parent;
}

/* Gives each vertex that `owner` semidominates its dominator, or a vertex with the same one. */
static void empty_bucket(const struct search *search, uint32_t owner) {
  struct vertex *vertices = search->vertices;
  for (uint32_t at = vertices[owner].bucket; at != DU_NONE; at = vertices[at].next_in_bucket) {
    uint32_t lowest = lowest_above(search, at);
    vertices[at].dominator = vertices[lowest].semidominator < owner ? lowest : owner;
  }
  vertices[owner].bucket = DU_NONE;
}

/* False if the graph has a join, and so is no tree. */
static bool take_parents(const struct graph *graph, du_id *dominators) {
  for (du_id node = 0; node < graph->predecessors.size; node++) {
    struct id_list predecessors = related(&graph->predecessors, node);
    if (predecessors.count > 1)
      return false;
    if (predecessors.count)
      dominators[node] = predecessors.items[0];
  }
  return true;
}

du_id *immediate_dominators(struct arena *arena, const struct graph *graph) {
  uint32_t size = graph->successors.size;
  du_id *dominators = arena_ids(arena, size);
  if (take_parents(graph, dominators))
    return dominators;

  struct search search = {.vertices = NEW(arena, struct vertex, size),
                          .numbers = arena_ids(arena, size),
                          .path = NEW(arena, uint32_t, size)};
  number_depth_first(&search, graph);
  for (uint32_t number = search.count - 1; number > 0; number--) {
    find_semidominator(&search, graph, number);
    empty_bucket(&search, search.vertices[number].parent);
  }
  for (uint32_t number = 1; number < search.count; number++) {
    struct vertex *vertex = &search.vertices[number];
    if (vertex->dominator != vertex->semidominator)
      vertex->dominator = search.vertices[vertex->dominator].dominator;
    dominators[vertex->node] = search.vertices[vertex->dominator].node;
  }
  return dominators;
}

struct relation dominance_frontiers(struct arena *arena, const struct graph *graph,
                                    const du_id *dominators, struct budget *budget) {
  uint32_t size = graph->successors.size;
  /* A walk up the tree stops where an earlier one for the same join has been. */
  du_id *last_join = arena_ids(arena, size);
  pair_vector pairs = {0};
  for (du_id join = 0; join < size && !exhausted(budget); join++) {
    FOR_EACH_RELATED(&graph->predecessors, join, predecessor) {
      for (du_id at = predecessor;
           at != dominators[join] && last_join[at] != join && spend(budget, 1);
           at = dominators[at]) {
        last_join[at] = join;
        PUSH(arena, pairs, (struct pair){at, join});
      }
    }
  }
  return relation_of(arena, size, &pairs);
}

const du_id *dominators_of(struct arena *arena, const struct cfg *cfg) {
  return immediate_dominators(arena,
                              &(struct graph){cfg->successors, cfg->predecessors, DU_ENTRY_BLOCK});
}
