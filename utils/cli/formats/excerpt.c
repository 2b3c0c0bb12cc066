#include "formats/excerpt.h"

#include <string.h>

enum { TAB_STOP = 8, MAX_WIDTH = 160, BYTES_BEFORE_CARET = 60 };

static struct span marked_part(struct span line, struct du_range range) {
  struct span part = {line.start + range.column - 1, line.end};
  if (range.end_line > range.line || range.end_column > (size_t)(line.end - line.start))
    return part;
  bool ordered = range.end_line == range.line && range.end_column > range.column;
  part.end = token_end(ordered ? line.start + range.end_column - 1 : part.start, line.end);
  return part;
}

static struct glyph glyph_in_line(const char *at, const char *end, int column) {
  if (*at != '\t')
    return glyph_at(at, end);
  struct glyph tab = {.bytes = 1, .width = TAB_STOP - (column % TAB_STOP)};
  memset(tab.text, ' ', (size_t)tab.width);
  return tab;
}

/* As much from `start` onwards as fits. */
static struct span fitting_part(const char *start, const char *end) {
  const char *at = start;
  for (int column = 0; at < end && column < MAX_WIDTH;) {
    struct glyph glyph = glyph_in_line(at, end, column);
    column += glyph.width;
    at += glyph.bytes;
  }
  return (struct span){start, at};
}

static struct span shown_part(struct span line, const char *caret) {
  struct span shown = fitting_part(line.start, line.end);
  if (shown.end == line.end)
    return shown;
  if (caret - line.start > BYTES_BEFORE_CARET)
    shown.start = caret - BYTES_BEFORE_CARET;
  /* Tabs and escapes are wide, so even this much context may push the caret out. */
  for (;; shown.start++) {
    bool inside_character = (*shown.start & 0xC0) == 0x80 && shown.start < caret;
    shown = fitting_part(shown.start, line.end);
    if (shown.end > caret && !inside_character)
      return shown;
  }
}

void print_source(FILE *out, struct span shown) {
  int column = 0;
  for (const char *at = shown.start; at < shown.end;) {
    struct glyph glyph = glyph_in_line(at, shown.end, column);
    fputs(glyph.text, out);
    column += glyph.width;
    at += glyph.bytes;
  }
}

static void print_underline(FILE *out, struct span shown, struct span marked) {
  int column = 0;
  char sign = '^';
  for (const char *at = shown.start; at < shown.end && at < marked.end;) {
    struct glyph glyph = glyph_in_line(at, shown.end, column);
    column += glyph.width;
    at += glyph.bytes;
    if (at <= marked.start) {
      fprintf(out, "%*s", glyph.width, "");
      continue;
    }
    for (int i = 0; i < glyph.width; i++, sign = '~')
      fputc(sign, out);
  }
}

void print_excerpt(struct display display, struct quoted_file *file, const char *path,
                   struct du_range range) {
  struct span line;
  if (!find_line(file, path, range.line, range.column, &line))
    return;
  struct span marked = marked_part(line, range);
  struct span shown = shown_part(line, marked.start);
  const char *lead = shown.start > line.start ? "..." : "";

  char number[16];
  int margin = snprintf(number, sizeof number, "%5u", range.line);
  fprintf(display.out, "%s | %s", number, lead);
  print_source(display.out, shown);
  fputs(shown.end < line.end ? "...\n" : "\n", display.out);

  fprintf(display.out, "%*s | %*s", margin, "", (int)strlen(lead), "");
  set_colour(display, COLOUR_CARET);
  print_underline(display.out, shown, marked);
  set_colour(display, COLOUR_RESET);
  fputc('\n', display.out);
}

void print_heading(struct display display, const struct du_note *note, const char *severity,
                   const char *colour) {
  set_colour(display, COLOUR_BOLD);
  print_escaped(display.out, note->path);
  fprintf(display.out, ":%u:%u: ", note->range.line, note->range.column);
  set_colour(display, colour);
  fprintf(display.out, "%s: ", severity);
  set_colour(display, COLOUR_RESET);
}
