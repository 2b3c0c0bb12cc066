#include "html/graphviz.h"

#include "base/display.h"
#include "base/path.h"
#include "html/json.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define INPUT "graphs.dot"

static const char MISSING[] = "Graphviz was not found: install it so that 'dot' is on the PATH";
static const char FAILED[] = "Graphviz's 'dot' could not draw them";

/* Absolute, since it runs in another directory. Null if there is none. */
static char *find_dot(void) {
  const char *variable = getenv("PATH");
  char *folders = duplicate(variable ? variable : "");
  char *here = working_directory();
  char *found = NULL;
  for (char *rest = folders; rest && !found;) {
    char *folder = join_path(here, strsep(&rest, ":"));
    char *path = join_path(folder, "dot");
    struct stat status;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0)
      found = duplicate(path);
    free(path);
    free(folder);
  }
  free(here);
  free(folders);
  return found;
}

static bool write_input(const struct scratch *scratch, const struct du_analysis *analysis,
                        const struct chosen *chosen) {
  struct buffer text = {0};
  FILE *stream = open_buffer(&text);
  if (!du_list_cfgs(analysis, chosen->functions, chosen->count, stream))
    out_of_memory();
  close_buffer(stream);
  bool written = write_to_scratch(scratch, INPUT, &text);
  buffer_free(&text);
  return written;
}

/* With -o, dot would put only the first graph in the file. */
static bool start_dot(struct graphviz *graphviz) {
  static const char *const arguments[] = {"-Tsvg", "-Granksep=0.35", "-Gnslimit=4",
                                          "-Earrowsize=0.7", INPUT};
  graphviz->log = join_path(graphviz->scratch.path, "log");
  graphviz->output = join_path(graphviz->scratch.path, "graphs.svg");
  graphviz->dot = (struct process){
      .directory = graphviz->scratch.path, .log = graphviz->log, .output = graphviz->output};
  strings_add(&graphviz->dot.command, graphviz->program);
  for (size_t i = 0; i < LENGTH(arguments); i++)
    strings_add(&graphviz->dot.command, arguments[i]);
  return start_process(&graphviz->dot, &graphviz->scratch.signals);
}

void start_graphviz(struct graphviz *graphviz, const struct du_analysis *analysis,
                    const struct chosen *chosen) {
  *graphviz = (struct graphviz){.count = chosen->count};
  if (!chosen->count)
    return;
  graphviz->program = find_dot();
  graphviz->has_scratch = graphviz->program && open_scratch(&graphviz->scratch);
  if (!graphviz->has_scratch || !write_input(&graphviz->scratch, analysis, chosen) ||
      !start_dot(graphviz))
    graphviz->fault = graphviz->program ? FAILED : MISSING;
}

/* Empty if it failed. */
static struct buffer await_drawings(struct graphviz *graphviz) {
  int signal_number = await_process(&graphviz->dot, &graphviz->scratch.signals);
  if (signal_number)
    stop_process(&graphviz->dot, signal_number);
  struct buffer drawings = {0};
  if (graphviz->dot.wait_status == 0)
    read_file(graphviz->output, &drawings);
  return drawings;
}

/* Returns how many there were. */
static size_t write_drawings(FILE *out, const char *text) {
  static const char closing[] = "</svg>";
  size_t count = 0;
  for (const char *start; text && (start = strstr(text, "<svg")); count++) {
    text = strstr(start, closing);
    if (!text)
      break;
    fputs(comma_before(count), out);
    write_bytes(out, start, (size_t)(text - start) + strlen(closing));
  }
  return count;
}

void finish_graphviz(struct graphviz *graphviz, FILE *out) {
  struct buffer drawings = graphviz->dot.id ? await_drawings(graphviz) : (struct buffer){0};
  if (graphviz->has_scratch)
    close_scratch(&graphviz->scratch);
  fputs(",\n\"graphs\":[", out);
  if (write_drawings(out, drawings.bytes) != graphviz->count && !graphviz->fault)
    graphviz->fault = FAILED;
  write_text(out, "],\n\"graphFault\":", graphviz->fault);
  if (graphviz->fault)
    print_remark("the report has no control-flow graphs. %s", graphviz->fault);
  buffer_free(&drawings);
  strings_free(&graphviz->dot.command);
  free(graphviz->program);
  free(graphviz->log);
  free(graphviz->output);
}
