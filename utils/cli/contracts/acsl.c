#include "contracts/acsl.h"

#include "base/display.h"
#include "base/memory.h"
#include "base/path.h"
#include "contracts/annotation.h"

#include <stdlib.h>
#include <string.h>

/* The clauses of one function or one loop. */
struct group {
  const struct du_clause *clauses;
  uint32_t count;
};

struct groups {
  struct group *items;
  size_t count, capacity;
};

struct copier {
  FILE *out;
  struct quoted_file file;
  const char *copied; /* up to here */
  const char *line_break;
};

static int by_position(const void *left, const void *right) {
  const struct du_clause *a = ((const struct group *)left)->clauses;
  const struct du_clause *b = ((const struct group *)right)->clauses;
  return a->line != b->line ? (a->line > b->line) - (a->line < b->line)
                            : (a->column > b->column) - (a->column < b->column);
}

static void add_groups(struct groups *groups, const struct du_contract *contract) {
  for (uint32_t i = 0; i < contract->clause_count; i++) {
    const struct group group = {&contract->clauses[i], 0};
    if (i == 0 || by_position(&group, &groups->items[groups->count - 1]) != 0) {
      groups->items = grow(groups->items, groups->count, &groups->capacity, sizeof group);
      groups->items[groups->count++] = group;
    }
    groups->items[groups->count - 1].count++;
  }
}

static void copy_until(struct copier *copier, const char *end) {
  if (end <= copier->copied)
    return;
  fwrite(copier->copied, 1, (size_t)(end - copier->copied), copier->out);
  copier->copied = end;
}

static void add_comment(struct copier *copier, struct group group, const char *line,
                        const char *at) {
  copy_until(copier, at);
  int indent = (int)(at - line);
  bool starts_line = strspn(line, " \t") >= (size_t)indent;
  fputs("/*@", copier->out);
  for (uint32_t i = 0; i < group.count; i++) {
    if (i && starts_line)
      fprintf(copier->out, "%s%.*s   ", copier->line_break, indent, line);
    fprintf(copier->out, " %s", group.clauses[i].text);
  }
  fputs(starts_line ? " */" : " */ ", copier->out);
  if (starts_line)
    fprintf(copier->out, "%s%.*s", copier->line_break, indent, line);
}

/* ACSL wants `requires` first and a loop's variant last. Two `assigns` would be read as one that
 * allows more. */
static void add_to_annotation(struct copier *copier, struct group group, struct span annotation) {
  bool has_assigns = find_word(annotation, "assigns");
  for (const struct du_clause *clause = group.clauses; clause < group.clauses + group.count;
       clause++) {
    if ((has_assigns && (clause->kind == DU_ASSIGNS || clause->kind == DU_LOOP_ASSIGNS)) ||
        memmem(annotation.start, (size_t)(annotation.end - annotation.start), clause->text,
               strlen(clause->text)))
      continue;
    bool goes_last = clause->kind == DU_ASSIGNS || clause->kind == DU_ENSURES;
    copy_until(copier, goes_last ? end_of_clauses(annotation) : annotation.start);
    fprintf(copier->out, " %s", clause->text);
  }
}

static void copy_with_groups(struct copier *copier, const char *path, const struct groups *groups) {
  const char *text = copier->file.text.bytes;
  const char *first_break = strpbrk(text, "\r\n");
  copier->copied = text;
  copier->line_break = "\n";
  if (first_break && *first_break == '\r')
    copier->line_break = first_break[1] == '\n' ? "\r\n" : "\r";
  for (size_t i = 0; i < groups->count; i++) {
    const struct du_clause *first = groups->items[i].clauses;
    struct span line;
    if (!find_line(&copier->file, path, first->line, first->column, &line))
      continue;
    const char *at = line.start + first->column - 1;
    const struct span annotation = annotation_before(text, at, du_is_loop_clause(first->kind));
    if (annotation.start)
      add_to_annotation(copier, groups->items[i], annotation);
    else
      add_comment(copier, groups->items[i], line.start, at);
  }
  copy_until(copier, text + copier->file.text.size);
}

bool print_annotated(FILE *out, const char *path, const struct du_contract *contracts,
                     uint32_t count) {
  struct copier copier = {out, .file = {path}};
  const char *failure = read_file(path, &copier.file.text);
  if (failure) {
    print_error("%s: %s", path, failure);
    return false;
  }
  struct groups groups = {0};
  for (uint32_t i = 0; i < count; i++)
    if (is_same_path(contracts[i].path, path))
      add_groups(&groups, &contracts[i]);
  if (groups.count)
    qsort(groups.items, groups.count, sizeof *groups.items, by_position);
  copy_with_groups(&copier, path, &groups);
  free(groups.items);
  quoted_file_free(&copier.file);
  return true;
}
