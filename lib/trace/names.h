/* What the source calls the calls, ports and accesses of a graph. */
#ifndef DU_TRACE_NAMES_H
#define DU_TRACE_NAMES_H

#include "naming/spelling.h"

struct port_names {
  struct arena *arena;
  struct map ids; /* by cell */
  VECTOR(struct place) places;
};

/* A shallow copy that remembers the places of its ports, since finding one takes a search. */
const struct graph *graph_with_names(struct arena *arena, const struct graph *graph);

/* The function that the operation's instruction calls by name, without the prefixes that compilers
 * and libraries add. Null if it is no such call. */
const char *called_name(struct arena *arena, const struct graph *graph, du_id node);
/* `name` is the full name, or its end after a `::`. */
bool name_matches(const char *full, const char *name);

/* The memory behind a port, as its function would spell it. It has no root if it is fresh. */
struct place place_of_port(const struct graph *graph, du_id function, const struct cell *port);
/* The same for a node that stands for a port, in the words of the node's own function. */
struct place place_of_passage(const struct graph *graph, du_id id);
/* What the node reads, writes or takes the address of. */
struct place place_mentioned(const struct graph *graph, du_id id);
/* Null if a reader would not know it by any name. */
const char *known_name(struct arena *arena, const struct graph *graph, const struct place *place);

bool is_in_user_code(const struct graph *graph, du_id node);
/* Whether the operation is the load or the store by which a C++ stream takes a value. */
bool feeds_stream(const struct graph *graph, du_id node);
/* Whether it is one by which a stream gives a value. */
bool drains_stream(const struct graph *graph, du_id node);
/* The node of the result of the call that the operation belongs to, or DU_NONE. */
du_id result_of_call(const struct graph *graph, du_id id);

static inline bool is_port_input(const struct graph *graph, du_id function, uint32_t input) {
  return input >= first_port_input(body_at(graph, function));
}

#endif
