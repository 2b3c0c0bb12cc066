/* The inputs or the outputs of a flow table, each with the nodes that it stands for. */
#ifndef DU_TRACE_TERMINALS_H
#define DU_TRACE_TERMINALS_H

#include "datause/trace.h"
#include "trace/closure.h"

struct terminal {
  struct du_terminal shown;
  id_vector nodes;
  uint32_t rank;     /* in the order of sighting */
  du_id root;        /* the variable that it is, or lies behind; else DU_NONE */
  bool is_parameter; /* and nothing that a parameter points to */
  bool is_optional;  /* it is left out unless it has a flow */
  bool has_flow;
};

struct terminals {
  struct arena *arena;
  const struct graph *graph;
  VECTOR(struct terminal) all;
  struct text_map ids;
};

struct sighting {
  const char *name; /* null adds nothing */
  du_id point;
  du_id node; /* that says where it is */
  du_id root;
  bool is_call, is_parameter, is_optional;
};

/* Sightings of one name in one function are one terminal, if calls then those on one line. */
void add_terminal(struct terminals *terminals, struct sighting sighting);
/* Fills in all but the table's own name and position. */
struct du_flow_table table_of(struct closure *closure, struct terminals *inputs,
                              struct terminals *outputs);

#endif
