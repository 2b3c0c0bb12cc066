/* Any text is either refused with a cause, or can be linked, analysed, printed and read back. */
#include "fuzzer.h"

#include "support/arena.h"

#include <ctype.h>
#include <datause/analysis.h>
#include <stdlib.h>
#include <string.h>

struct slice {
  size_t start, length;
};

static bool is_digit(uint8_t byte) { return isdigit(byte); }
static bool is_in_name(uint8_t byte) { return isalpha(byte) || byte == '_'; }
static bool is_in_operand(uint8_t byte) { return byte && !strchr(" \n,()", byte); }
static bool is_in_line(uint8_t byte) { return byte != '\n'; }

static struct slice random_run(const uint8_t *data, size_t size, bool (*belongs)(uint8_t),
                               unsigned *seed) {
  size_t start = (size_t)rand_r(seed) % size;
  while (start < size && !belongs(data[start]))
    start++;
  size_t end = start;
  while (start && belongs(data[start - 1]))
    start--;
  while (end < size && belongs(data[end]))
    end++;
  return (struct slice){start, end - start};
}

static size_t replace(uint8_t *data, size_t size, size_t capacity, struct slice old,
                      const char *text) {
  size_t length = strlen(text);
  if (size - old.length + length > capacity)
    return size;
  memmove(data + old.start + length, data + old.start + old.length, size - old.start - old.length);
  for (size_t i = 0; i < length; i++)
    data[old.start + i] = (uint8_t)text[i];
  return size - old.length + length;
}

/* Changed bytes seldom get past the parser. So most mutations put one number, name, operand or line
 * in the place of another, or make a number extreme. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  static bool (*const kinds[])(uint8_t) = {is_digit, is_in_name, is_in_operand, is_in_line};
  static const char *const extremes[] = {"0",
                                         "1",
                                         "-1",
                                         "7",
                                         "65",
                                         "2147483648",
                                         "4294967295",
                                         "9223372036854775807",
                                         "-9223372036854775808"};
  size_t choice = (size_t)rand_r(&seed) % (LENGTH(kinds) + 2);
  if (!size || choice > LENGTH(kinds))
    return LLVMFuzzerMutate(data, size, capacity);
  if (choice == LENGTH(kinds)) {
    struct slice number = random_run(data, size, is_digit, &seed);
    return replace(data, size, capacity, number,
                   extremes[(size_t)rand_r(&seed) % LENGTH(extremes)]);
  }
  struct slice model = random_run(data, size, kinds[choice], &seed);
  char *text = strndup((const char *)data + model.start, model.length);
  size = replace(data, size, capacity, random_run(data, size, kinds[choice], &seed), text);
  free(text);
  return size;
}

static void read_back(const struct du_program *program) {
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  assert(out);
  bool printed = du_print_sil(program, out);
  fclose(out);
  struct du_program *copy = du_program_new();
  if (!printed || !du_parse_sil(copy, "printed", text, size)) {
    fprintf(stderr, "%s\n%s\n", text, printed ? du_program_error(copy) : "printing failed");
    abort();
  }
  du_program_free(copy);
  free(text);
}

/* Each line that starts with `sil` begins another unit. */
static bool link_units(struct du_program *program, const char *text, size_t size) {
  static const char start[] = "\nsil ";
  const char *next = memmem(text, size, start, strlen(start));
  size_t length = next ? (size_t)(next + 1 - text) : size;
  if (!du_parse_sil(program, "input", text, length))
    return false;
  return next ? link_units(program, text + length, size - length) : du_end_program(program);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct du_program *program = du_program_new();
  if (link_units(program, (const char *)data, size)) {
    du_analysis_free(du_analyse(program));
    read_back(program);
  } else {
    assert(du_program_error(program));
  }
  du_program_free(program);
  return 0;
}
