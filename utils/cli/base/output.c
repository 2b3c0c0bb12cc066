#include "base/output.h"

#include "base/display.h"
#include "base/path.h"
#include "base/write.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_input(const struct stat *target, const struct strings *inputs) {
  struct stat input;
  for (size_t i = 0; i < inputs->count; i++)
    if (stat(inputs->items[i], &input) == 0 && same_file(&input, target))
      return true;
  return false;
}

static const char *creation_fault(const char *path) {
  char *folder = folder_of(path);
  const char *fault = access(folder, W_OK) == 0 ? NULL : strerror(errno);
  free(folder);
  return fault;
}

static const char *output_fault(const char *path, const struct strings *inputs) {
  struct stat target;
  if (stat(path, &target) != 0)
    return errno == ENOENT ? creation_fault(path) : strerror(errno);
  if (S_ISDIR(target.st_mode))
    return "it is a directory";
  if (is_input(&target, inputs))
    return "it is an input";
  /* An included header, or the first name that `-o *.c` expands to. */
  if (file_kind_of(path) == FILE_SOURCE || file_kind_of(path) == FILE_HEADER)
    return "it is a source file";
  return access(path, W_OK) == 0 ? NULL : strerror(errno);
}

bool check_output_path(const char *path, const struct strings *inputs) {
  const char *fault = path ? output_fault(path, inputs) : NULL;
  if (fault)
    print_error("cannot write %s: %s", path, fault);
  return !fault;
}

/* 0 or an errno. */
static int write_file(const char *path, const struct buffer *text) {
  struct stat target;
  if (stat(path, &target) != 0)
    return replace_file(path, text);
  struct stat standard;
  if (fstat(STDOUT_FILENO, &standard) == 0 && same_file(&standard, &target))
    return write_and_close(dup(STDOUT_FILENO), text);
  if (!S_ISREG(target.st_mode))
    return write_and_close(open(path, O_WRONLY | O_CLOEXEC), text);
  return replace_file(path, text);
}

void open_output(struct output *output, const char *path) {
  *output = (struct output){.path = path, .stream = stdout};
  if (path)
    output->stream = open_memstream(&output->pending.bytes, &output->pending.size);
  if (!output->stream)
    out_of_memory();
}

bool close_output(struct output *output) {
  if (!output->path)
    return flush_stdout();
  if (ferror(output->stream) || fclose(output->stream) != 0)
    out_of_memory();
  int error = write_file(output->path, &output->pending);
  buffer_free(&output->pending);
  if (error)
    print_error("cannot write %s: %s", output->path, strerror(error));
  return !error;
}

void abandon_output(struct output *output) {
  if (!output->path)
    return;
  fclose(output->stream);
  buffer_free(&output->pending);
}

bool flush_stdout(void) {
  if (fflush(stdout) == 0 && !ferror(stdout))
    return true;
  print_error("cannot write to standard output: %s", strerror(errno));
  return false;
}
