// What a call leaves in a writer goes back to the file's name, and is no setting for that.
#include <stdio.h>

struct writer {
  const char *name;
  int errors;
};

static void put(struct writer *writer, const char *text) {
  writer->errors += puts(text) < 0 ? *writer->name : 0;
}

void write_header(struct writer *writer) { put(writer, "HEAD"); }
void unfinished(struct writer *writer) {
  write_header(writer);
  printf("%d\n", writer->errors);
}

int main(int argc, char **argv) {
  struct writer writer = {argv[argc - 1], 0};
  write_header(&writer);
}

// RUN: %datause check --all %s > %t || true
// RUN: FileCheck %s --implicit-check-not="input 'writer->errors'" < %t
// CHECK: parameter
