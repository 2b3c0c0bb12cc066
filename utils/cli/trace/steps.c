#include "trace/steps.h"

#include "formats/excerpt.h"
#include "formats/report_values.h"

static void print_quoting(struct display display, struct quoted_file *file,
                          const struct du_note *note, const char *label) {
  print_heading(display, note, label, COLOUR_NOTE);
  print_escaped(display.out, note->message);
  fputc('\n', display.out);
  print_excerpt(display, file, note->path, note->range);
}

void print_note(struct display display, const struct du_note *note, const char *label) {
  struct quoted_file file = {0};
  print_quoting(display, &file, note, label);
  quoted_file_free(&file);
}

void print_steps(struct display display, struct du_chain chain) {
  static const char *const labels[][2] = {
      [DU_VIA_NOTHING] = {"note", "note"},
      [DU_VIA_CONTROL] = {"through a branch", "through a branch, assumed"},
      [DU_VIA_DATA] = {"directly", "directly, assumed"}};
  struct quoted_file file = {0};
  for (uint32_t i = 0; i < chain.step_count; i++)
    print_quoting(display, &file, &chain.steps[i].note,
                  labels[chain.steps[i].via][chain.steps[i].assumed]);
  quoted_file_free(&file);
}

json_t *note_to_json(const struct du_note *note) {
  return json_pack("{so sI sI so}", "file", text_to_json(note->path), "line",
                   (json_int_t)note->range.line, "column", (json_int_t)note->range.column,
                   "message", text_to_json(note->message));
}

json_t *steps_to_json(struct du_chain chain) {
  json_t *steps = json_array();
  for (uint32_t i = 0; i < chain.step_count; i++) {
    const struct du_step *step = &chain.steps[i];
    json_t *value = note_to_json(&step->note);
    set_json(value, "via", step->via ? json_string(du_via_name(step->via)) : json_null());
    set_json(value, "assumed", json_boolean(step->assumed));
    append_json(steps, value);
  }
  return steps;
}
