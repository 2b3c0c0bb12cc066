// The text is grown and read again, and the file is flushed by being closed.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *name;
static FILE *out;

int main(int argc, char **argv) {
  name = strdup("");
  for (int letter; (letter = getopt(argc, argv, "n:o:")) != -1;) {
    if (letter == 'n')
      name = strdup(optarg); // used: name
    else if (letter == 'o')
      out = fdopen(atoi(optarg), "w"); // used: out
  }
  name = realloc(name, strlen(name) + 2);
  puts(name);
  if (out) {
    fputs("x", out);
    fclose(out);
  }
}

// RUN: %check-marks %s
