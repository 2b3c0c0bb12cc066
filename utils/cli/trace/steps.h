/* Prints a chain of steps. */
#ifndef DU_CLI_TRACE_STEPS_H
#define DU_CLI_TRACE_STEPS_H

#include "base/display.h"

#include <datause/trace.h>
#include <jansson.h>

/* A line like a compiler's, and then the source that it is about. */
void print_note(struct display display, const struct du_note *note, const char *label);
void print_steps(struct display display, struct du_chain chain);
json_t *note_to_json(const struct du_note *note);
json_t *steps_to_json(struct du_chain chain);

#endif
