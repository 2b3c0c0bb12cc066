/* One function's memory, cut into the pieces that its accesses tell apart. The cells that outlive a
 * call are its ports: what it reads comes in through them, and what it writes goes out. */
#ifndef DU_GRAPH_CELLS_H
#define DU_GRAPH_CELLS_H

#include "objects/memory.h"

struct cell {
  struct region region;
  du_id object;
  du_id in_port, out_port; /* DU_NONE where absent */
  bool strays;             /* it is reached by a pointer that may have left the caller's array */
  /* Both are known once the function's graph is built. */
  bool shadowed;    /* some read of it may not see the in port */
  bool overwritten; /* on every path that returns */
};

struct cells {
  VECTOR(struct cell) all;
  du_id *first; /* by object, and one more: its cells are adjacent */
  /* The cell of each port. Callers know the first `shown` ones; the rest are pooled globals. */
  id_vector in_ports, out_ports;
  uint32_t shown_in, shown_out;
};

/* The cell as a caller must measure it from its own pointer. */
struct region port_region(const struct cell *port);

struct cells cells_of(struct arena *arena, struct arena *scratch, const struct memory *memory);

#endif
