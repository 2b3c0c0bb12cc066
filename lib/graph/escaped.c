#include "graph/escaped.h"

du_id access_of_write(const struct graph *graph, const struct shared *shared, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_OP)
    return op_of_node(graph, id)->kind == OP_STORE ? access_at(shared, node->function, node->index)
                                                   : DU_NONE;
  const struct link *link = node->kind == NODE_ACTUAL_OUT ? &graph->links.items[node->index] : NULL;
  if (!link || id == link->first_out + RESULT_OUTPUT)
    return DU_NONE;
  const struct cell *port = output_cell(&graph->functions[link->callee], id - link->first_out);
  const struct object *object = object_at(memory_of(graph, link->callee), port->object);
  const struct body *caller = body_at(graph, link->caller);
  const struct op *call = &caller->ops[link->call];
  if (object->kind != OBJECT_PARAMETER || object->id >= call->number)
    return DU_NONE;
  du_id argument = caller->arguments[call->id + object->id];
  if (caller->ops[argument].kind != OP_FIELD)
    return DU_NONE;
  const struct region member =
      region_of_size(field_at(program_of(graph), caller->ops[argument].id)->bits);
  return region_covers(&member, &port->region) ? access_at(shared, link->caller, argument)
                                               : DU_NONE;
}

const struct cause *add_loads(struct arena *arena, const struct graph *graph,
                              struct meeting *meeting, du_id access, id_vector *loads) {
  if (access == DU_NONE)
    return NULL;
  const struct cause *cause = find_loads(meeting, access);
  FOR_EACH(load, meeting->found)
    PUSH(arena, *loads, node_of_site(graph, load->function, load->op));
  return cause;
}
